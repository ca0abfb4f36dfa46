// The Cellular concrete sheet's specimens: a row each, with a batch's results on its first row.
import { text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { batch, specimen } from "../../../functions/catalogue/cellular/specimens";
import { area, nth, ref } from "../../area";
import type { Draft } from "../../kind";
import type { Area, Captioned, Series } from "../../model";
import { COLOURS } from "../../styles";
import { inputsWithLegend, symbols } from "../../toolkit/checked-section";
import { resultsBeside } from "../../toolkit/results-beside";
import { scheduleArguments, type InputTable } from "../../toolkit/schedule";
import { headNames, holdsError, points, resultLegend, spilled, withUnit } from "../../toolkit/spills";
import { CLOSING_KEYS, type Outcome } from "../../toolkit/verdicts";
import { WORDS } from "../../words";

const OF_SPECIMEN = symbols("f density");
const OF_BATCH = { ...symbols("f_m f_m3"), class_strength: text("class", "clase"), ...symbols("lambda ratio") };

const BATCH = text("Batch", "Pastón");
const SPECIMENS = text("Specimens", "Probetas");

/** The hidden columns after the closing keys. */
const HELPERS = { fault: 4, test: 5, batch: 6, noteLength: 7 };

/** Each batch's name and test on its first row only, so that one call gives each batch once. */
function firstOfEach({ page, size }: Draft, { names, cells: { test: tests } }: InputTable): Record<string, string> {
  const [test, name] = [HELPERS.test, HELPERS.batch].map((offset) => page.helper(names.row, offset, size));
  const same = (cells: Area, i: number): string => `(${ref({ ...cells, rows: i + 1 })}=${ref(nth(cells, i))})`;
  page.fill(test, (i) => `IF(SUMPRODUCT(${same(names, i)}*${same(tests, i)})=1,${ref(nth(tests, i))}&"","")`);
  page.fill(name, (i) => `IF(${ref(nth(test, i))}="","",${ref(nth(names, i))}&"")`);
  return { test: ref(test), batch: ref(name) };
}

/** One outcome for all batches: the first specimen at fault, or else the batch with the highest ratio, unless only another fails. */
function worstBatch(draft: Draft, table: InputTable, strengths: Area, batches: Area): Outcome {
  const { page, language, basis, size } = draft;
  const { names } = table;
  const column = (index: number): string => spilled(batches, 0, index);
  const ratioAt = Object.keys(OF_BATCH).indexOf("ratio");
  const [okAt, statusAt, notesAt, uncheckedAt] = CLOSING_KEYS.map((_, i) => page.helper(0, i).column - batches.column);
  const [faults, lengths] = [HELPERS.fault, HELPERS.noteLength].map((offset) => page.helper(names.row, offset, size));
  page.set(faults, { formula: callOf(specimen, { basis, ...scheduleArguments(table), show: quoted("status") }) });
  page.fill(lengths, (i) => `IFERROR(LEN(${spilled(batches, i + 1, notesAt)}),0)`);

  const row = page.take();
  page.hide(row);
  const [ratio, ok, status, notes, unchecked, governing] = [0, 1, 2, 3, 4, 5].map((offset) => page.helper(row, offset));
  const ofBatch = (at: string, index: number): string =>
    `TRIM(${quoted(`${BATCH[language]} `)}&INDEX(${ref(names)},${at}))&" ("&INDEX(${ref(table.cells.test)},${at})&"): "&${spilled(batches, at, index)}`;
  const faulty = `MATCH(1,INDEX(--ISERROR(${spilled(strengths, 0, 0)}),0),0)`;
  const highest = `MATCH(${ref(ratio)},${column(ratioAt)},0)`;
  const longest = `MATCH(MAX(${ref(lengths)}),${ref(lengths)},0)`;
  const unjudged = quoted(text("no compression test to judge", "no hay ensayos a compresión que juzgar")[language]);
  const [failing, shown] = [`MATCH(FALSE,${column(okAt)},0)`, ref(governing)];
  const formulas = [
    [governing, `IFERROR(IF(${spilled(batches, highest, okAt)},IFERROR(${failing},${highest}),${highest}),0)`],
    [ratio, `IF(COUNT(${column(ratioAt)})=0,"",MAX(${column(ratioAt)}))`],
    [ok, `IF(${holdsError(batches)},NA(),IF(${ref(ratio)}="","",${spilled(batches, shown, okAt)}))`],
    [
      status,
      `IF(${holdsError(strengths)},${quoted(`${WORDS.number[language]} `)}&${faulty}&": "&INDEX(${ref(faults)},${faulty}),IF(${ref(ratio)}="",${unjudged},${ofBatch(shown, statusAt)}))`,
    ],
    [notes, `IF(MAX(${ref(lengths)})=0,"",${ofBatch(longest, notesAt)})`],
    [unchecked, `IF(${ref(ratio)}="","",${spilled(batches, shown, uncheckedAt)})`],
  ] as const;
  for (const [cell, formula] of formulas) page.set(cell, { formula });
  return { definition: batch, name: SPECIMENS[language], ratio, ok, status, notes, unchecked };
}

function strengthChart(draft: Draft, tests: Area, strengths: Area, curve: Series): Captioned {
  const { language, size } = draft;
  const valid = (i: number): string => {
    const isCompression = ["compression", "compresión", "compresion"].map(
      (word) => `${ref(nth(tests, i))}=${quoted(word)}`,
    );
    return `AND(ISNUMBER(${spilled(strengths, i + 1, 1)}),OR(${isCompression.join(",")}))`;
  };
  const [y, x] = ["f", "ρ"].map((label, at) => points(draft, label, size, (i) => spilled(strengths, i + 1, at), valid));
  return {
    name: "Specimens",
    caption: withUnit(
      text(
        "Compression tests beside the table for the mix's cement",
        "Ensayos a compresión y tabla para el cemento de la mezcla",
      )[language],
      area(strengths.row - 1, strengths.column),
    ),
    categories: false,
    xTitle: `${text("Density, as tested or wet", "Densidad, al ensayar o húmeda")[language]} (${draft.units.symbol("density")})`,
    yTitle: "f",
    yFormat: "0",
    series: [curve, { name: SPECIMENS[language], mark: "points", colour: COLOURS.orange, size: 6, x, y }],
  };
}

export function specimenSection(draft: Draft, curve: Series): Outcome {
  const { page, language } = draft;
  page.heading(SPECIMENS[language]);
  page.remark(
    text(
      "Name each specimen by its batch. A batch's results stand on its first row of each test. Compression results, at 28 days and in the order cast, are checked against fck, and splitting results against a lightweight basis's lambda; the other tests are only reported.",
      "Nombre cada probeta por su pastón. Los resultados de un pastón van en su primera fila de cada ensayo. Los de compresión, a 28 días y en orden de colado, se comprueban contra fck, y los de compresión diametral, contra el lambda de un hormigón liviano; los demás ensayos solo se informan.",
    )[language],
  );
  const table = inputsWithLegend(draft, specimen, "test P a b W");
  headNames(draft, table, BATCH);
  const strengths = resultsBeside(draft, specimen, table, {
    column: 7,
    labels: OF_SPECIMEN,
    args: scheduleArguments(table),
  });
  const lists = { f: spilled(strengths, 0, 0), batches: ref(table.names), tests: ref(table.cells.test) };
  const batches = resultsBeside(draft, batch, table, {
    column: 9,
    labels: OF_BATCH,
    args: { ...firstOfEach(draft, table), ...lists },
    closing: true,
  });
  resultLegend(draft, specimen, OF_SPECIMEN);
  resultLegend(draft, batch, OF_BATCH);
  const outcome = worstBatch(draft, table, strengths, batches);
  page.charts([strengthChart(draft, table.cells.test, strengths, curve)]);
  return outcome;
}
