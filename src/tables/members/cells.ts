// Reads one cell into the values of its row.
import { text, type Text } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { BadInput } from "../../functions/cells";
import { barsInUnits } from "../../functions/parameters/designation";
import type { Context, Parameter } from "../../functions/parameters/parameter";
import { factorOf } from "../../functions/units/symbols";
import { feetAndInches } from "../../functions/units/typed";
import type { Units } from "../../functions/units/units";
import { Unreadable, wordsOf } from "../grid";
import { AXIAL_FIELDS, isForce, type Field } from "../mapping/fields";
import { keyOf } from "../mapping/headings";
import { scaleOf, type Column, type Mapping } from "../mapping/mapping";
import { startsAsNumber, type NumberReader } from "../numbers";
import type { Values } from "./member";

/** Gets a cell that is not empty. Throws BadInput. */
export type CellReader = (cell: unknown, values: Values) => void;

/** A force that is only reported is kept by its column, as several may have one field. */
export const slotOf = ({ field, index }: Column): string =>
  field?.many && field.kind ? `${field.name} ${index}` : (field?.name ?? "");

/** The fields that have a unit, and whose cells hold more than a number. */
export const COMPOUND: readonly string[] = ["locator", "section", "levels"];

const HOLDS_ERROR = text("is an error", "es un error");
/** Feet with inches, or a fraction. A plain 1.234 in goes by the table's decimal mark. */
const NOT_ONE_NUMBER = /['′’/]|ft/;
const DASH = /^[-–—]+$/;
const NONE = /^(no|none|n\/a|ningun[oa]|no hay)$/i;
/** The arguments for which an empty cell does not make RC choose one, so that "none" is an empty cell. */
const MAY_BE_NONE: readonly string[] = ["openings", "skin"];

/** A place as a share of the length. */
const PLACES = new Map([
  ...["bottom", "base", "pie", "origin", "origen", "start", "inicio", "left", "izquierda"].map(
    (key) => [key, 0] as const,
  ),
  ...["mid", "middle", "centro", "vano"].map((key) => [key, 0.5] as const),
  ...["top", "cabeza", "end", "fin", "final", "extremo", "right", "derecha"].map((key) => [key, 1] as const),
]);

const DECIMAL = String.raw`-?\d+(?:[.,]\d+)?`;
const SIDES = new RegExp(`^(?:[a-z]+[ -]?)?(${DECIMAL})(?:"| ?in)? ?[x×*] ?(${DECIMAL}) ?(mm|cm|m|in|")?$`, "i");
const LEVELS = new RegExp(`^(?:(.*?) ?\\()?(${DECIMAL}) ?(?:/|-) ?(${DECIMAL}) ?(m|ft)?\\)?$`);
const POINT = new RegExp(`^(?:[^/]*|\\+/-[^/]*)x ?= ?(${DECIMAL})[^/]*`, "i");
/** Midas's "I[11]" and "J[12]" at the nodes, and "2/4" between. */
const MIDAS_PART = /^(?:([IJ])(?: ?\[ ?(\w+) ?\])?|(\d) ?\/ ?([1-9]))$/i;
const LONGEST_COMPOUND = 200;

function fail(problem: Text): never {
  throw new BadInput(problem);
}

/** Sides, levels and stations never reach a thousand with a separator, so either mark is decimal. */
const decimal = (digits: string): number => Number(digits.replace(",", "."));

/** Windows-1252 has no φ, and Excel saves it as "?" or "f". */
const restoreDiameters = (words: string): string => words.replace(/(^|[\d+] ?)[?f](?= ?\d)/gi, "$1Ø");

export function cellReader(mapping: Mapping, column: Column, numbers: NumberReader, context: Context): CellReader {
  const field = column.field as Field;
  const { name, kind, parameter } = field;
  const { units } = context;
  const slot = slotOf(column);
  const scale = scaleOf(column, units);
  const sign = mapping.axial === "tension" && AXIAL_FIELDS.includes(name) ? -1 : 1;
  const byPoints = /point|punto/.test(keyOf(column.heading));
  const inLengths = /[[(]/.test(column.heading);

  function scaleFor(unit?: string): number {
    if (!unit) return scale;
    const factor = factorOf(unit, kind as Kind, units.g);
    if (factor === undefined) fail(text(`is not a number for ${name}`, `no es un número para ${name}`));
    (column.cellUnits ??= new Set()).add(unit);
    return factor / units.factor[kind as Kind];
  }

  function numberOf(cell: unknown): number {
    if (typeof cell === "number" && Number.isFinite(cell)) return cell * scale;
    const words = wordsOf(cell);
    const reading = (NOT_ONE_NUMBER.test(words) && feetAndInches(words)) || numbers.read(words);
    return "problem" in reading ? fail(reading.problem) : reading.value * scaleFor(reading.unit);
  }

  /** Robot's "12/ 7/ 3 (C)", where the middle is a node, "origin (7)", "x=1,20", "2/5" or "0,50". */
  function readLocator(words: string, values: Values): void {
    const [, id, rest = ""] = /^([^/]+?) ?\/ ?(.*)$/.exec(words) ?? [];
    const point = POINT.exec(rest);
    const fraction = byPoints ? /^(\d+) ?\/ ?(\d+)(?= ?\/)/.exec(rest) : null;
    const place = (point ?? fraction)?.[0] ?? rest.split("/")[0];
    const combination = rest.slice(place.length).replace(/^ ?\/ ?/, "");
    // Unless the heading gives the points a unit, a bare decimal is a share of the length.
    const bare = /^\d*[.,]\d+ ?$/.test(place) ? decimal(place) : undefined;
    const distance = point ? decimal(point[1]) : inLengths ? bare : undefined;
    const share = fraction
      ? (+fraction[1] - 1) / (+fraction[2] - 1)
      : (bare ?? PLACES.get(keyOf(place.replace(/\(.*/, ""))));
    const isNode = /^\d+ ?$/.test(place);
    if (!id || !combination || !(distance !== undefined || isNode || (share !== undefined && share >= 0 && share <= 1)))
      fail(
        text(
          'is not a member, a place and a case, as in "12/ 7/ 3 (C)"',
          'no es barra, punto y caso, como "12/ 7/ 3 (C)"',
        ),
      );
    Object.assign(values, { unique: id, id: values.id ? `${id} ${values.id}` : id, combination });
    if (distance !== undefined) values.station = distance * scale;
    else if (isNode) values.node = place.trim();
    else Object.assign(values, { share, node: /\((\d+)\)/.exec(place)?.[1] });
  }

  /** Robot's "7/ 3 (C)". */
  function readJointCase(words: string, values: Values): void {
    const [, id, combination] =
      /^(\d+) ?\/ ?(.+)$/.exec(words) ??
      fail(text('is not a node and a case, as in "7/ 3 (C)"', 'no es nudo y caso, como "7/ 3 (C)"'));
    Object.assign(values, { id, combination });
  }

  function readPart([, end, node, step, steps]: RegExpExecArray, values: Values): void {
    Object.assign(values, { share: end ? +(end.toUpperCase() === "J") : +step / +steps, node });
  }

  function readWords(words: string, values: Values): void {
    if (name === "locator") return readLocator(words.slice(0, LONGEST_COMPOUND), values);
    if (name === "section") {
      const [, b, h, unit] =
        SIDES.exec(words) ?? fail(text("is not a section such as 30x50", "no es una sección como 30x50"));
      [values.b, values.h] = [b, h].map((side) => decimal(side) * scaleFor(unit));
    } else {
      const [, storey, from, to, unit] = LEVELS.exec(words.slice(0, LONGEST_COMPOUND)) ?? [words, words];
      if (storey) values.storey ??= storey;
      if (from) values.L = Math.abs(decimal(to) - decimal(from)) * scaleFor(unit);
    }
  }

  const isAmount = kind !== undefined && !COMPOUND.includes(name);
  return (cell, values) => {
    if (isAmount && typeof cell === "number") return void (values[slot] = sign * numberOf(cell) + 0);
    if (typeof cell === "object" && (kind || parameter || !(cell instanceof Unreadable)))
      fail(cell instanceof Unreadable ? cell.why : HOLDS_ERROR);
    if (name === "joint_case") return readJointCase(wordsOf(cell), values);
    if (!kind && !parameter) {
      values[slot] = values[slot] === undefined ? wordsOf(cell) : `${values[slot]} ${wordsOf(cell)}`;
      return;
    }
    if (kind && !isAmount) return readWords(wordsOf(cell), values);
    const words = typeof cell === "number" ? "0" : wordsOf(cell);
    if (DASH.test(words) || (MAY_BE_NONE.includes(name) && NONE.test(words))) return;
    const part = name === "station" && typeof cell === "string" ? MIDAS_PART.exec(words) : null;
    if (part) readPart(part, values);
    else if (kind && (isForce(field) || startsAsNumber(words))) values[slot] = sign * numberOf(cell) + 0;
    else if (!parameter)
      values.share = PLACES.get(keyOf(words)) ?? fail(text("is not a station", "no es una estación"));
    else values[slot] = choiceOf(wordsOf(cell), parameter, context, mapping.barUnits);
  };
}

/** Bars or a word, checked here so that the message can name the cell. A flag's 0 is no; any other is an empty cell. */
function choiceOf(words: string, parameter: Parameter<unknown>, context: Context, barUnits: Units): string | undefined {
  if (words === "0" && !parameter.takesZero) return undefined;
  const restored = barsInUnits(restoreDiameters(words), barUnits, context.units);
  const value = parameter.read(restored, context);
  return typeof value === "boolean" ? (value ? "yes" : "no") : restored;
}
