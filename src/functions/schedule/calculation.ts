// RC.SCHEDULE as one broadcast call of the function that it names.
import { fold, text, type Language } from "../../core/text";
import { labelOf } from "../../core/working/term";
import { Argument } from "../adapter/argument";
import { calculateWith, keyOf, languageOfBasis, type Calculation } from "../adapter/evaluate";
import { printedColumns, printedTable } from "../adapter/printed-table";
import { describeStep } from "../adapter/results";
import { BASIS } from "../basis";
import { BadInput, CellError, NOT_APPLICABLE, isBlank, maybeBlank, type Cell, type Matrix } from "../cells";
import type { Definition, Delegated } from "../define";
import type { Context } from "../parameters/parameter";
import { signatureOf, type Slot } from "../signature";
import { symbolsOf } from "../units/systems";
import { Units } from "../units/units";
import { argumentsOf } from "./headings";
import { callOfRow, rowOf, rowsCalled } from "./one-row";
import { NO_VALUES, VERDICTS, answersOf, filledRows, nameOf, verdictKeys, verdictOf, type Answers } from "./rows";
import { ratioKey, type Schedule } from "./schedule";
import { SUMMARY_KEYS, USUAL_SUMMARY_KEYS, WHOLE_SUMMARY, governingOf, summaryOf, type Summary } from "./summary";
import { asNumberIn, shareUnits, unitsIn } from "./columns";
import { workingRows } from "./working";

const RESERVED_LABELS: Readonly<Partial<Record<string, Record<Language, string>>>> = {
  ok: text("Passes", "Cumple"),
  status: text("Status", "Estado"),
  notes: text("Notes", "Notas"),
  unchecked: text("Not checked", "Sin comprobar"),
  verdict: text("Verdict", "Veredicto"),
  id: text("Member", "Elemento"),
};

export const GOVERNING = text("governing", "determinante");

/** A key of the function, one that the schedule adds, or an argument, whose value is given back. */
type Key = string | CellError | { own: "id" | "verdict" } | Slot;

const isTheFunctions = (key: Key): key is string | CellError => typeof key === "string" || key instanceof CellError;

function keyIn(definition: Definition, cell: unknown, language: Language): Key {
  const key = keyOf(definition, cell, true, language);
  if (!(key instanceof CellError) || typeof cell !== "string") return key;
  const own = (["id", "verdict"] as const).find((each) => each === fold(cell));
  return own ? { own } : (argumentsOf(definition).find(({ name }) => name === cell.trim()) ?? key);
}

/** A row of keys, from a row, a column or a list in one text. */
function keysOf({ definition, show }: Schedule, language: Language): Key[] {
  const cells = show.flat();
  if (cells.every(maybeBlank)) return [definition.headline, ...(definition.checks ? ["ok"] : []), "status"];
  const [first] = cells;
  const written = cells.length === 1 && typeof first === "string" ? first.trim().split(/[\s,;]+/) : cells;
  return written.map((cell) => keyIn(definition, cell, language));
}

const says = (show: Matrix, words: string): boolean =>
  show.flat().length === 1 && typeof show[0][0] === "string" && fold(show[0][0]) === fold(words);

/** Whether `show` asks for this alone. */
export const asks = (show: Matrix, word: "summary" | "working"): boolean =>
  says(show, word) || (word === "summary" && says(show, WHOLE_SUMMARY));

const NO_UNITS = new Units("kN", undefined, Object.fromEntries(Object.keys(symbolsOf("kN")).map((kind) => [kind, ""])));

/** For the headings: that of the rows' own bases. Rows in different units have no unit in common. */
function contextOf(schedule: Schedule): Context {
  const { definition, basis, table } = schedule;
  const bases = filledRows(schedule).map((row) => table.columns.get("basis")?.[row][0]);
  if (definition.takesBasis && !shareUnits(bases)) return { units: NO_UNITS };
  const none = { units: new Units("kN", undefined, { moment: "", inertia: "" }) };
  try {
    return definition.takesBasis ? BASIS.read(bases.at(0) ?? basis[basis.length - 1][0], none) : none;
  } catch {
    return none;
  }
}

function headingOf(schedule: Schedule, key: Key, keys: readonly Key[], language: Language): Cell {
  const { definition, headings } = schedule;
  if (key instanceof CellError) return key;
  const name = typeof key === "string" ? key : "own" in key ? key.own : key.name;
  if (headings === "keys") return name;
  const context = contextOf(schedule);
  const withUnit = (words: string, unit = ""): string => `${words}${unit && ` [${unit}]`}`;
  if (typeof key === "object" && "parameter" in key) {
    const { term, kind } = key.parameter;
    return withUnit(term ? labelOf(term)[language] : name, kind && context.units.symbol(kind, language));
  }
  if (!(name in definition.results)) return RESERVED_LABELS[name]?.[language] ?? name;
  // Beside a verdict, it needs no more words.
  if (name === ratioKey(definition) && keys.some(isVerdict)) return "Ratio";
  const { symbol, label, unit } = describeStep(definition.results[name][0], context, language);
  return withUnit((headings === "symbols" && symbol) || label, unit);
}

const isVerdict = (key: Key): boolean => typeof key === "object" && "own" in key && key.own === "verdict";

/** The language of the schedule's own words, and the one that replaces each basis's. */
interface Speech {
  speaking: Language;
  spoken?: Language;
}

function speechOf({ definition, basis }: Schedule, language?: Language): Speech {
  const speaking = language ?? languageOfBasis({ matrix: basis.slice(-1) });
  return { speaking, spoken: definition.takesBasis ? language : speaking };
}

const verdictsOf = (schedule: Schedule, { spoken }: Speech): Generator<void, Answers[]> =>
  answersOf(schedule, verdictKeys(schedule.definition), filledRows(schedule), spoken);

/** Undefined for the governing row of a table that has none. */
function* rowWanted(schedule: Schedule, speech: Speech): Generator<void, number | undefined> {
  const { table, only = GOVERNING.en } = schedule;
  const isGoverning = Object.values(GOVERNING).includes(String(only).toLowerCase()) && !rowsCalled(table, only).length;
  if (!isGoverning) return rowOf({ table, only });
  return filledRows(schedule).at(governingOf(schedule, yield* verdictsOf(schedule, speech)));
}

function atOnce<T>(work: Generator<void, T>): T {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

export function delegatedAt(schedule: Schedule, row: number, column: number): Delegated | undefined {
  const { definition, table, only, show, headings } = schedule;
  const speech = speechOf(schedule);
  const isWhole = asks(show, "summary") || asks(show, "working");
  if (headings === "chained" && !isWhole && only === undefined) return undefined;
  if (headings === "across" && !isWhole && only === undefined) {
    const member = filledRows(schedule).at(column);
    return member === undefined || !row
      ? undefined
      : { definition, args: callOfRow(schedule, member, show), row: row - 1, column: 0 };
  }
  const keys = isWhole ? [] : keysOf(schedule, speech.speaking);
  const member =
    isWhole || only !== undefined ? atOnce(rowWanted(schedule, speech)) : row - Number(headings !== "none");
  if (member === undefined || table.isEmpty[member] !== false) return undefined;
  if (!isWhole && only !== undefined && keys.every(isTheFunctions))
    return { definition, args: callOfRow(schedule, member, show), row, column };
  const key = keys.at(column);
  const asked = typeof key === "string" ? key : key instanceof CellError ? show.flat()[column] : ratioKey(definition);
  return { definition, args: callOfRow(schedule, member, [[asked ?? null]]), row: 0, column: 0 };
}

function givenFor({ table }: Schedule, { name, parameter }: Slot, row: number): Cell {
  const cell = (table.columns.get(name)?.[row] ?? table.shared.get(name)?.[0])?.[0];
  const value = asNumberIn(unitsIn(table.columns.get("basis")?.[row][0]), cell, parameter);
  return isBlank(value) || typeof value === "object" ? NOT_APPLICABLE : (value as Cell);
}

function* linesOf(schedule: Schedule, keys: readonly Key[], rows: readonly number[], speech: Speech): Calculation {
  const { definition, exact } = schedule;
  const { speaking, spoken } = speech;
  const asked = keys.filter((key): key is string => typeof key === "string" && key !== "");
  if ("judged" in definition.results) asked.push("judged");
  const all = yield* answersOf(
    schedule,
    keys.some(isVerdict) ? [...asked, ...verdictKeys(definition)] : asked,
    rows,
    spoken,
  );
  return all.map((answers, i) =>
    keys.map((key) => {
      if (key === "" || key instanceof CellError) return key;
      if (typeof key === "object" && "parameter" in key) return givenFor(schedule, key, rows[i]);
      if (typeof key === "object")
        return key.own === "id" ? nameOf(schedule, rows[i], speaking) : VERDICTS[verdictOf(answers)][speaking];
      if (key === "status" && answers.judged === false) return NOT_APPLICABLE;
      if (!exact || verdictOf(answers) !== "error") return answers[key] as Cell;
      // On a sheet the verdict and the status tell of a bad row, and a line of errors would add nothing.
      return key === "status" ? answers.status || NO_VALUES[speaking] : NOT_APPLICABLE;
    }),
  );
}

function ownCall(schedule: Schedule, row: number, keys: Matrix, { spoken }: Speech): Calculation {
  const slots = signatureOf(schedule.definition);
  const args = callOfRow(schedule, row, keys).map((cells, i) => new Argument(slots[i], cells));
  return calculateWith(schedule.definition, args, spoken);
}

const ONE_COLUMN = text(
  "with headings across, must be the key of one result that is a column",
  "con encabezados en columnas, debe ser la clave de un resultado que sea una columna",
);

/** One result that is a column, for each filled row, under that row's name. */
function* sideBySide(schedule: Schedule, speech: Speech): Calculation {
  const { definition, exact } = schedule;
  const [key, ...others] = keysOf(schedule, speech.speaking);
  const step = typeof key === "string" && key in definition.results ? definition.results[key][0] : undefined;
  if (!step || others.length || typeof step.kind === "string" || step.kind.length > 1)
    throw new BadInput(ONE_COLUMN, "show");
  const unit = contextOf(schedule).units.symbol(step.kind[0], speech.speaking);
  const columns: Cell[][] = [];
  for (const row of filledRows(schedule)) {
    const cells = (yield* ownCall(schedule, row, [[key]], speech)).flat();
    const shown = cells.map((cell) => (exact && cell instanceof CellError ? NOT_APPLICABLE : cell));
    // A result for each entry of the lists stands beside its row, past any empty ones.
    const { entries } = schedule.table;
    const placed = entries.at(-1) === shown.length ? entries.map((entry) => (entry ? shown[entry - 1] : "")) : shown;
    columns.push([`${nameOf(schedule, row, speech.speaking)}${unit && ` [${unit}]`}`, ...placed]);
  }
  const height = Math.max(0, ...columns.map(({ length }) => length));
  return height ? Array.from({ length: height }, (_, i) => columns.map((cells) => cells[i] ?? "")) : [[""]];
}

const A_CURVE = text(
  "with chained headings, must be the key of a curve, and then any single results",
  "con encabezados encadenados, debe ser la clave de una curva, y después resultados simples",
);

/** Each row's curve starts at the x where the last one ends, with its single results beside every point. */
function* endToEnd(schedule: Schedule, speech: Speech): Calculation {
  const { results } = schedule.definition;
  const [key, ...others] = keysOf(schedule, speech.speaking);
  if (typeof key !== "string" || !(key in results) || typeof results[key][0].kind === "string")
    throw new BadInput(A_CURVE, "show");
  const rows = filledRows(schedule);
  const singles = yield* linesOf(schedule, others, others.length ? rows : [], speech);
  const points: Cell[][] = [];
  for (const [i, row] of rows.entries()) {
    const [start, curve] = [Number(points.at(-1)?.[0] ?? 0), yield* ownCall(schedule, row, [[key]], speech)];
    // The curve stops at a row that has none, since those after it would be out of place.
    if (typeof curve[0][0] !== "number") {
      if (!schedule.exact) return curve;
      break;
    }
    points.push(...curve.map(([x, ...values]) => [start + Number(x), ...values, ...(singles.at(i) ?? [])]));
  }
  return points.length ? points : [[""]];
}

function* ofOneRow(schedule: Schedule, speech: Speech): Calculation {
  const { definition, table, show } = schedule;
  const row = yield* rowWanted(schedule, speech);
  if (row === undefined || table.isEmpty[row]) return [[""]];
  const call = (keys: Matrix): Calculation => ownCall(schedule, row, keys, speech);
  if (asks(show, "working"))
    return workingRows(yield* call([["steps"]]), definition.checks ? yield* call([["checks"]]) : [], speech.speaking);
  const keys = keysOf(schedule, speech.speaking);
  if (!keys.every(isTheFunctions)) return yield* linesOf(schedule, keys, [row], speech);
  const [cells, [key]] = [yield* call(show), keys];
  const step = typeof key === "string" && key in definition.results ? definition.results[key][0] : undefined;
  return schedule.headings === "labels" && step?.headings?.length === cells[0].length && keys.length === 1
    ? printedTable(printedColumns(step, contextOf(schedule).units, speech.speaking), cells)
    : cells;
}

export function summaryRows(summary: Summary, show: Matrix): Cell[][] {
  const keys = says(show, WHOLE_SUMMARY) ? SUMMARY_KEYS : USUAL_SUMMARY_KEYS;
  return [[...keys], keys.map((key) => summary[key])];
}

export function* calculateSchedule(schedule: Schedule, language?: Language): Calculation {
  const { table, only, show, headings } = schedule;
  const speech = speechOf(schedule, language);
  if (asks(show, "summary"))
    return summaryRows(summaryOf(schedule, yield* verdictsOf(schedule, speech), speech.speaking), show);
  if (only !== undefined || asks(show, "working")) return yield* ofOneRow(schedule, speech);
  if (headings === "across") return yield* sideBySide(schedule, speech);
  if (headings === "chained") return yield* endToEnd(schedule, speech);

  const [keys, filled] = [keysOf(schedule, speech.speaking), filledRows(schedule)];
  const lines = yield* linesOf(schedule, keys, filled, speech);
  const rows = table.isEmpty.map((): Cell[] => keys.map(() => ""));
  filled.forEach((row, i) => (rows[row] = lines[i]));
  if (headings === "none") return rows.length ? rows : [[""]];
  return [keys.map((key) => headingOf(schedule, key, keys, speech.speaking)), ...rows];
}
