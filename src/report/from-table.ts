// An imported table as a chapter.
import { text, type Language, type Text } from "../core/text";
import type { Basis } from "../functions/basis";
import type { MemberKind } from "../tables/choices";
import { describeSigns } from "../tables/describe";
import type { Imported } from "../tables/import";
import { DEFINITIONS } from "../tables/mapping/fields";
import type { Member } from "../tables/members/member";
import { forPane } from "../tables/problems";
import { argumentsOf, withOwnMaterials } from "../tables/results";
import { numbersStand } from "../tables/verdicts";
import { signatureOf } from "../functions/signature";
import type { Chapter, ReportMember } from "./report";

const TITLES: Readonly<Record<MemberKind, Text>> = {
  beam: text("Beams", "Vigas"),
  column: text("Columns", "Pilares"),
  punching: text("Punching", "Punzonamiento"),
};

/** `origin` is the file's name, if there is one. */
export function chapterOfTable(imported: Imported, basis: Basis, language: Language, origin = ""): Chapter {
  const { mapping, members, warnings, notices } = imported;
  const definition = DEFINITIONS[mapping.kind];
  const names = new Set(signatureOf(definition).map(({ name }) => name));
  const say = (words: Text): string => forPane(words)[language];

  function objectionTo(member: Member): ReportMember["objection"] {
    const { problem, withheld } = member;
    if (problem) return { why: say(problem), outcome: "badInput", numbersStand: false };
    return withheld && { why: say(withheld.why), outcome: "fails", numbersStand: numbersStand(member) };
  }

  const source = origin ? text(`The inputs are from ${origin}.`, `Los datos proceden de ${origin}.`) : text("", "");
  return {
    title: TITLES[mapping.kind][language],
    definition,
    basis: basis.text,
    remarks: [`${source[language]} ${say(describeSigns(imported))}`.trim(), ...[...warnings, ...notices].map(say)],
    members: members.map((member) => ({
      name: member.name,
      key: member.key,
      args: {
        ...Object.fromEntries(Object.entries(argumentsOf(member, basis)).filter(([name]) => names.has(name))),
        basis: withOwnMaterials(basis.text, member),
      },
      notes: member.notes.map(say),
      unchecked: member.unchecked?.map(say),
      objection: objectionTo(member),
    })),
  };
}
