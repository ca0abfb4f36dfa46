// What the rows of one member have in common, and where each lies along it.
import { text, type Text } from "../../core/text";
import type { Units } from "../../functions/units/units";
import { END_FORCES } from "../mapping/completeness";
import { FIELDS, isForce } from "../mapping/fields";
import type { Mapping } from "../mapping/mapping";
import { atRow } from "../problems";
import { slotOf } from "./cells";
import { caseOf, copyOf, largest, least, memberKey, numberIn, type Entry, type Values } from "./member";

export interface Build {
  mapping: Mapping;
  /** Arguments for the members that lack them. */
  given: Values;
  /** In the unit of its stations and lengths. */
  metre: number;
  /** The arguments that are no design forces, and so hold for the whole member. */
  properties: readonly string[];
  /** The forces that need no rule of their own. */
  direct: readonly string[];
}

export function buildOf(mapping: Mapping, given: Values, units: Units): Build {
  const mapped = new Set(["b", "h", "L", "bf", "hf", ...mapping.columns.map(({ field }) => field?.name)]);
  const ruled = [...END_FORCES[mapping.kind], "N", "Ns"];
  const properties = [...FIELDS[mapping.kind].values()].filter(
    (field) => field.parameter && mapped.has(field.name) && (!isForce(field) || field.name === "Ns"),
  );
  const direct = [...FIELDS[mapping.kind].values()].filter(
    (field) => field.parameter && isForce(field) && mapped.has(field.name) && !ruled.includes(field.name),
  );
  return {
    mapping,
    given,
    metre: 1000 / units.factor.span,
    properties: properties.map(({ name }) => name),
    direct: direct.map(({ name }) => name),
  };
}

/** A member's own reason for not being checked. */
export class BadMember extends Error {
  constructor(readonly problem: Text) {
    super(problem.en);
  }
}

export function reject({ row }: Entry, en: string, es: string): never {
  throw new BadMember(atRow(row, text(en, es)));
}

/** For a force whose empty cell is no zero. */
export function requireForce(rows: readonly Entry[], name: string): void {
  const lacking = rows.find(({ values }) => values[name] === undefined);
  if (lacking)
    reject(lacking, `${name} is empty: write 0 if there is none`, `${name} está vacío: escriba 0 si no lo hay`);
}

/** The member's properties, from whichever of its rows have them. */
export function propertiesOf({ properties, given }: Build, rows: readonly Entry[]): Values {
  const broken = rows.find(({ problem }) => problem)?.problem;
  if (broken) throw new BadMember(broken);
  const values = copyOf(given);
  for (const name of properties) {
    const first = rows.find((entry) => entry.values[name] !== undefined);
    if (!first) continue;
    const value = (values[name] = first.values[name]);
    const other = rows.find((entry) => (entry.values[name] ?? value) !== value);
    if (other) {
      reject(
        other,
        `${name} differs from that of row ${first.row + 1}, which is the same member`,
        `${name} difiere del de la fila ${first.row + 1}, que es el mismo elemento`,
      );
    }
  }
  return values;
}

/** What is built, and so cannot change from one combination to the next. */
const BUILT = "b h L bars ties cover position c1 c2 d rho links perimeters s openings".split(" ");

/** A table of combinations may give a member's section and steel on its first row only. */
export function withOwnSection({ mapping, properties }: Build, entries: readonly Entry[]): readonly Entry[] {
  if (mapping.header.layout.id !== "plain") return entries;
  const names = properties.filter((name) => BUILT.includes(name));
  const latest = new Map<string, Values>();
  return entries.map((entry) => {
    if (!caseOf(entry)) return entry;
    const key = memberKey(entry);
    const above = latest.get(key);
    const lacking = above ? names.filter((name) => entry.values[name] === undefined && above[name] !== undefined) : [];
    const values = lacking.length ? copyOf(entry.values) : entry.values;
    for (const name of lacking) values[name] = above?.[name];
    latest.set(key, values);
    return lacking.length ? { ...entry, values } : entry;
  });
}

export interface Station {
  /** From 0 at the start to 1 at the end. */
  at: number;
  entry: Entry;
}

/** Stations are rounded by the program that prints them. */
const OVERRUN = 1.02;

/** What the stations cover of L. Either may run between the supports' faces, and the other between their centres. */
const REACH = { least: 0.6, most: 1.25 };

/** In m. The columns at a short beam's ends may take most of the length that the model gives it. */
const LONGEST_OFFSETS = 1.5;

/**
 * The rows in order along the member. Its length, unless `inputs` has one, is taken from them: a first station past
 * zero is a support's face, and the far end is given as much.
 */
export function stationsOf({ metre }: Build, rows: readonly Entry[], inputs: Values): Station[] {
  const distances = rows.flatMap(({ values }) => (values.station === undefined ? [] : [values.station as number]));
  const [first, last] = [least(distances), largest(distances)];
  const allMeasured = distances.length === rows.length;
  if (first < 0) reject(rows[0], "a station of this member is negative", "una estación de este elemento es negativa");
  if (allMeasured) inputs.L ??= first + last;
  const length = inputs.L as number | undefined;
  const areShares = first === 0 && last === 1;
  const reach = (last - first) / Number(length);
  const { modelled } = rows[0];
  const isOffset =
    (modelled?.length ?? modelled?.farOffset) !== undefined && Number(length) - last + first <= LONGEST_OFFSETS * metre;
  if (allMeasured && !areShares && last > first && ((reach < REACH.least && !isOffset) || reach > REACH.most)) {
    reject(
      rows[0],
      "the stations of this member do not match its length L: some may be missing",
      "las estaciones de este elemento no coinciden con su longitud L: pueden faltar algunas",
    );
  }
  const nodes = [...new Set(rows.map(({ values }) => values.node))].filter((node) => node !== undefined);

  const stations = rows.map((entry): Station => {
    const { station, share, node } = entry.values;
    if (station === undefined && share === undefined && node === undefined)
      reject(entry, "it has no station", "no tiene estación");
    if (length === undefined) {
      reject(
        entry,
        "its stations do not give its length: add a column L or, if all the members have one length, give it in {given}",
        "sus estaciones no dan su longitud: agregue una columna L o, si todos los elementos miden lo mismo, indíquela en {given}",
      );
    }
    if (allMeasured) return { at: ((station as number) - first) / (last - first || 1), entry };
    const at =
      station !== undefined ? (station as number) / length : ((share as number) ?? nodes.indexOf(node as string));
    if (at > OVERRUN) reject(entry, "it lies beyond the member's end", "queda más allá del extremo del elemento");
    return { at: Math.min(at, 1), entry };
  });
  return stations.sort((a, b) => a.at - b.at);
}

export const placesOf = (stations: readonly Station[]): number => new Set(stations.map(({ at }) => at)).size;

export const largestSize = (rows: readonly Entry[], name: string): number =>
  rows.reduce((most, entry) => Math.max(most, Math.abs(numberIn(entry, name))), 0);

/** The largest size of a force in the columns that are read as `name`. */
export const largestUnder = ({ columns }: Mapping, rows: readonly Entry[], name: string): number =>
  columns.reduce(
    (most, column) => (column.field?.name === name ? Math.max(most, largestSize(rows, slotOf(column))) : most),
    0,
  );

/** Whether a moment that no function takes is over a tenth of the bending that is checked. */
export const twists = ({ mapping }: Build, rows: readonly Entry[], bending: number, torsion = 0): boolean =>
  Math.max(torsion, largestUnder(mapping, rows, "unchecked_M")) > 0.1 * bending;

/** The largest size of each force in the table that the member's function takes as it is, such as a column's shears. */
export function directForces({ mapping, direct }: Build, rows: readonly Entry[]): Values {
  const values: Values = {};
  for (const name of direct) values[name] = largestUnder(mapping, rows, name);
  return values;
}
