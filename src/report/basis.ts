// The codes, units and materials that a report's members were calculated under.
import type { Language } from "../core/text";
import type { Kind } from "../core/working/kind";
import { material } from "../functions/catalogue/materials/basis";
import { assess, workingOf } from "./assessment";
import { toned, type Block } from "./blocks";
import type { Chapter, ReportMember } from "./report";
import { WORDS } from "./words";
import { inputsTable, stepsTable } from "./working";

const UNITS_NAMED: readonly Kind[] = ["force", "moment", "stress", "size", "span", "area"];

/** Without its language, which changes no number. */
export function basisOf(chapter: Chapter, { args }: ReportMember): string | undefined {
  const given = [args.basis ?? chapter.basis].flat(2)[0];
  return chapter.definition.takesBasis && typeof given === "string" ? given.replace(/; lang=\w+/, "") : undefined;
}

/** Each basis, with the chapters that use it, and the members where only some of a chapter's do. */
function usersOf(chapters: readonly Chapter[]): Map<string, string[]> {
  const users = new Map<string, string[]>();
  for (const chapter of chapters) {
    const bases = chapter.members.map((member) => basisOf(chapter, member));
    for (const basis of new Set(bases)) {
      const names = chapter.members.filter((_, i) => bases[i] === basis).map(({ name }) => name);
      const some = names.length < bases.length ? ` (${names.join(", ")})` : "";
      if (basis) users.set(basis, [...(users.get(basis) ?? []), chapter.title + some]);
    }
  }
  return users;
}

export function basisBlocks(chapters: readonly Chapter[], language: Language): Block[] {
  const users = usersOf(chapters);
  return [...users].flatMap(([basis, titles]): Block[] => {
    const member = { name: "", args: {} };
    const chapter = { title: "", definition: material, basis, members: [member] };
    const { solved, notes } = assess(chapter, member, language);
    if (!solved?.code) return [];
    const facts = [
      [WORDS.code, solved.code.name],
      [WORDS.units, UNITS_NAMED.map((kind) => solved.units.symbol(kind, language)).join(", ")],
      [WORDS.basis, basis],
      [WORDS.appliesTo, users.size > 1 ? titles.join("; ") : ""],
      [WORDS.notes, notes],
    ] as const;
    const { inputs, steps } = workingOf(chapter, member, language);
    return [
      { type: "heading", level: 3, text: basis.split("; ").slice(0, 4).join("; ") },
      {
        type: "table",
        columns: [{ share: 0.2 }, { share: 0.8 }],
        rows: () => facts.filter(([, value]) => value).map(([name, value]) => [toned(name[language], "strong"), value]),
      },
      inputsTable(inputs, solved),
      stepsTable(WORDS.materials[language], steps, solved),
    ];
  });
}
