// One member, worked in full.
import type { Language } from "../core/text";
import { workingOf, type Assessment } from "./assessment";
import { toned, type Block, type Table } from "./blocks";
import { portraitOf } from "./figures";
import { givenTables, resultTables } from "./record-tables";
import type { Chapter } from "./report";
import { ratioInWords, toneOf, verdictInWords } from "./verdicts";
import { WORDS } from "./words";
import { inputsTable, stepsTable } from "./working";

const sentence = (words: string): string => words && words.replace(/\.?$/, ".");

function conclusion(assessed: Assessment, language: Language): Block[] {
  const { outcome, ratio, finding, notes } = assessed;
  const governing =
    ratio === undefined ? "" : `${WORDS.governing[language]}: ${ratioInWords(ratio, outcome === "passes", language)}.`;
  const paragraphs = [
    outcome !== "calculated" && {
      lead: `${verdictInWords(assessed, language)}. `,
      text: governing,
      tone: toneOf(assessed),
    },
    finding && { lead: `${WORDS.finding[language]}: `, text: sentence(finding) },
    notes && { lead: `${WORDS.notes[language]}: `, text: sentence(notes) },
  ];
  return paragraphs.flatMap((each): Block[] => (each ? [{ type: "paragraph", ...each }] : []));
}

const checksTable = ({ made, member }: Assessment, language: Language): Table => ({
  type: "table",
  columns: [
    { heading: `${WORDS.check[language]}: ${member.name}`, share: 0.5 },
    { heading: WORDS.ratio[language], share: 0.08, isNumeric: true },
    { heading: WORDS.outcome[language], share: 0.13 },
    { heading: WORDS.clause[language], share: 0.29 },
  ],
  rows: () =>
    made.map(({ name, ratio, state, clause }) => [
      name,
      ratioInWords(ratio, state === "holds", language),
      state === "holds" ? toned(WORDS.pass[language], "pass") : toned(WORDS.fail[language], "fail"),
      toned(clause, "aside"),
    ]),
});

const uncheckedTable = ({ unchecked }: Assessment, language: Language): Table => ({
  type: "table",
  columns: [
    { heading: WORDS.check[language], share: 0.36 },
    { heading: WORDS.reason[language], share: 0.35 },
    { heading: WORDS.clause[language], share: 0.29 },
  ],
  rows: () => unchecked.map(({ name, why, clause }) => [name, why, toned(clause, "aside")]),
});

/** What follows the member's heading. */
export function memberBlocks(chapter: Chapter, assessed: Assessment, language: Language): Block[] {
  const { member, solved, made, unchecked } = assessed;
  if (!solved) return conclusion(assessed, language);
  const { inputs, steps } = workingOf(chapter, member, language);
  const part = (title: keyof typeof WORDS, count: number, table: Table): Block[] =>
    count ? [{ type: "heading", level: 3, text: WORDS[title][language] }, table] : [];
  const portrait = portraitOf(chapter.definition);
  const [figures, tables] = [portrait?.figures(solved) ?? [], portrait?.tables];
  return [
    ...conclusion(assessed, language),
    ...figures.map((figure): Block => ({ type: "figure", ...figure })),
    ...part("inputs", inputs.length, inputsTable(inputs, solved)),
    ...(tables
      ? [...givenTables(chapter.definition, member, solved), ...resultTables(chapter.definition, tables, solved)]
      : []),
    ...part("working", steps.length, stepsTable(member.name, steps, solved)),
    ...part("checks", made.length, checksTable(assessed, language)),
    ...part("unchecked", unchecked.length, uncheckedTable(assessed, language)),
  ];
}
