import type { Language, Text } from "../../core/text";
import { quoted } from "../../functions/call";
import type { Definition } from "../../functions/define";
import { addressOf, area, nth, ref } from "../area";
import type { Draft, Verdicts } from "../kind";
import type { Area, Captioned, Content } from "../model";
import { COLOURS } from "../styles";
import { WORDS } from "../words";
import type { Page, Span } from "./page";
import { ownLists, type Unchecked } from "./unchecked";

/** The keys that close every member's call, after those that are printed. */
export const CLOSING_KEYS = ["ok", "status", "notes", "unchecked"] as const;

/** Where one member's outcome is. */
export interface Outcome extends Record<(typeof CLOSING_KEYS)[number], Area> {
  definition: Definition;
  name: Content;
  ratio?: Area;
}

/** The outcome of the i-th column of a step table that has the closing keys. */
export function outcomeIn(definition: Definition, name: Content, values: Record<string, Area>, i = 0): Outcome {
  const [ok, status, notes, unchecked] = CLOSING_KEYS.map((key) => nth(values[key], i));
  return {
    definition,
    name,
    ratio: "ratio" in values ? nth(values.ratio, i) : undefined,
    ok,
    status,
    notes,
    unchecked,
  };
}

/** The outcome of a row whose call spills the closing keys into the first hidden columns. */
export function outcomeBeside(page: Page, definition: Definition, name: Content, ratio: Area): Outcome {
  const [ok, status, notes, unchecked] = CLOSING_KEYS.map((_, offset) => page.helper(ratio.row, offset));
  return { definition, name, ratio, ok, status, notes, unchecked };
}

const VERDICT_LOOKS = [
  { words: WORDS.pass, colour: COLOURS.green, fill: "#DFF3E3" },
  { words: WORDS.fail, colour: COLOURS.red, fill: "#FDE3E0" },
  { words: WORDS.error, colour: "#7A4100", fill: "#FFE2B8" },
];

export function highlightVerdicts(page: Page, cells: Area, language: Language): void {
  page.sheet.highlights.push(
    ...VERDICT_LOOKS.map(({ words, ...look }) => ({ area: cells, words: words[language], ...look })),
  );
}

/** Whether a cell holds some words. A shared basis may speak the other language. */
export const holdsWords = ({ row, column }: Area, { en, es }: Text): string =>
  `OR(${[en, es].map((words) => `$${addressOf(area(row, column))}=${quoted(words)}`).join(",")})`;

/** The preview's rules see a spill only through a formula. */
export function highlightSpilledVerdicts(page: Page, cells: Area): void {
  page.sheet.highlights.push(
    ...VERDICT_LOOKS.map(({ words, ...look }) => ({ area: cells, formula: holdsWords(cells, words), ...look })),
  );
}

/** An empty `ok` cell means that the call did not spill, which must not read as a row left empty. */
export function verdictOf(ok: Area, language: Language): Content {
  const [cell, pass, fail, error] = [
    ref(ok),
    ...[WORDS.pass, WORDS.fail, WORDS.error].map((words) => quoted(words[language])),
  ];
  return { formula: `IF(ISLOGICAL(${cell}),IF(${cell},${pass},${fail}),IF(ISTEXT(${cell}),"",${error}))` };
}

export interface VerdictTable extends Verdicts {
  /** `covered` names the rules that a function never checks, but another part of the sheet does. */
  fill(outcomes: readonly Outcome[], covered?: readonly Text[]): void;
}

/** Takes room for a row a member, to be filled when the results have their places. */
export function verdictTable(draft: Draft, rows: number): VerdictTable {
  const { page, language } = draft;
  page.heading(WORDS.findings[language]);
  const third = Math.round((page.columns - 5) / 3);
  const spans: Span[] = [[0, 1], [1, 1], [2, 1], [3, 2], [5, third], [5 + third, third], page.rest(5 + 2 * third)];
  const header = page.take();
  [WORDS.number, WORDS.member, WORDS.ratio, WORDS.verdict, WORDS.finding, WORDS.alsoUnchecked, WORDS.notes].forEach(
    (words, i) => {
      page.put(header, spans[i], words[language], i === 2 ? "headerRight" : i === 3 ? "headerCentre" : "header");
    },
  );
  const first = page.take(rows);
  const [, names, ratios, verdicts, findings, own, notes] = spans.map(([column]) => area(first, column, rows));
  highlightVerdicts(page, verdicts, language);
  page.fixedSize.push(names);
  const orEmpty = (cell: Area): Content => ({ formula: `IFERROR(${ref(cell)}&"","")` });
  const unchecked: Unchecked = { own, never: [] };
  return {
    names,
    ratios,
    verdicts,
    findings,
    notes,
    unchecked,
    fill(outcomes, covered = []) {
      const { formulas, never } = ownLists(page, own, outcomes, covered, language);
      unchecked.never = never;
      outcomes.forEach(({ name, ratio, ok, status, notes }, i) => {
        const row = first + i;
        page.put(row, spans[0], i + 1, "smallCentre");
        page.put(row, spans[1], name, "text");
        page.put(
          row,
          spans[2],
          ratio ? { formula: `IF(ISNUMBER(${ref(ratio)}),${ref(ratio)},"")` } : "",
          "key",
          "0.00",
        );
        page.put(row, spans[3], verdictOf(ok, language), "verdict");
        page.put(row, spans[4], orEmpty(status), "small");
        page.put(row, spans[5], { formula: formulas[i] }, "small");
        page.put(row, spans[6], orEmpty(notes), "small");
        page.lines(row, 3);
        fitName(draft, row, i);
      });
    },
  };
}

/** A member's name, or nothing, for a cell that repeats it. */
export const nameAt = (names: Area, i: number): Content => ({ formula: `${ref(nth(names, i))}&""` });

/** Makes room for a long name, as imported ones are, in a row that gives it. */
export function fitName({ page, data }: Draft, row: number, member: number): void {
  const name = data.members.at(member)?.name;
  if (typeof name === "string") page.fit(row, [1, 1], name, "text");
}

/** Characters that two columns hold. */
const SHORT_NAME = 16;

/** An input that picks the member to show in detail. Gives the reference to its number, and to its name. */
export function memberPicker(
  { page, language, size, data }: Draft,
  { ratios, names }: Pick<Verdicts, "ratios" | "names">,
): { index: string; name: string } {
  const row = page.take();
  page.put(row, [0, 2], WORDS.shown[language], "label");
  const typed = ref(page.put(row, [2, 1], "", "input"));
  const index = page.helper(row, 0);
  page.set(index, {
    formula: `IF(N(${typed})>=1,MIN(INT(${typed}),${size}),IFERROR(MATCH(MAX(${ref(ratios)}),${ref(ratios)},0),1))`,
  });
  const span = data.members.some(({ name }) => typeof name === "string" && name.length > SHORT_NAME) ? 6 : 2;
  const name = page.put(row, [3, span], { formula: `INDEX(${ref(names)},${ref(index)})&""` }, "key");
  page.put(row, page.rest(3 + span), `  ${WORDS.shownHint[language]}`, "label");
  return { index: ref(index), name: ref(name) };
}

export const numberOrZero = (cell: Area): string => `IF(ISNUMBER(${ref(cell)}),${ref(cell)},0)`;

export function ratioChart({ page, language, size }: Draft, { names, ratios }: Verdicts, xTitle: string): Captioned {
  const [ratio, limit] = page.dataColumns([WORDS.ratio[language], WORDS.limit[language]], size);
  page.fill(ratio, (i) => numberOrZero(nth(ratios, i)));
  page.fill(limit, () => "1");
  const x = { ...names, rows: size };
  return {
    name: "Ratios",
    caption: WORDS.governing[language],
    categories: true,
    xTitle,
    yTitle: WORDS.ratio[language],
    yFormat: "0.0",
    series: [
      { name: WORDS.ratio[language], mark: "bars", colour: COLOURS.blue, x, y: ratio },
      { name: WORDS.limit[language], mark: "line", colour: COLOURS.red, x, y: limit },
    ],
  };
}
