// An imported table as a chapter.
import { text, type Language, type Text } from "../core/text";
import type { Basis } from "../functions/basis";
import { CellError } from "../functions/cells";
import { signatureOf } from "../functions/signature";
import { describeSigns } from "../tables/describe";
import { missingSizes } from "../tables/footings/sizes";
import type { Imported } from "../tables/import";
import { DEFINITIONS } from "../tables/mapping/fields";
import type { Member } from "../tables/members/member";
import { forPane } from "../tables/problems";
import { argumentsOf, withOwnMaterials } from "../tables/results";
import { numbersStand } from "../tables/verdicts";
import { KIND_NAMES } from "../tables/whole-file";
import type { Chapter, ReportMember } from "./report";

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

  function reported(member: Member): ReportMember {
    const found = mapping.kind === "footing" && !member.problem ? missingSizes(member, basis, language) : undefined;
    const [sizes, fault] = found instanceof CellError ? [undefined, found] : [found];
    const given = Object.entries({ ...argumentsOf(member, basis), ...sizes }).filter(([name]) => names.has(name));
    return {
      name: member.name,
      key: member.key,
      args: { ...Object.fromEntries(given), basis: withOwnMaterials(basis.text, member) },
      notes: member.notes.map(say),
      unchecked: member.unchecked?.map(say),
      objection: fault
        ? { why: fault.message, outcome: fault.code === "#N/A" ? "fails" : "badInput", numbersStand: false }
        : objectionTo(member),
    };
  }

  const source = origin ? text(`The inputs are from ${origin}.`, `Los datos proceden de ${origin}.`) : text("", "");
  return {
    title: KIND_NAMES[mapping.kind][language],
    definition,
    basis: basis.text,
    remarks: [`${source[language]} ${say(describeSigns(imported))}`.trim(), ...[...warnings, ...notices].map(say)],
    members: members.map(reported),
  };
}
