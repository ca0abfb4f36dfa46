// Headings whose meaning depends on their unit, on the values under them, or on the other headings.
import type { Kind } from "../../core/working/kind";
import { factorOf } from "../../functions/units/symbols";
import { DEFAULT_G } from "../../functions/units/systems";
import type { MemberKind } from "../choices";
import { wordsOf } from "../grid";
import { looksLikeCases } from "../members/case-names";
import { startsAsNumber } from "../numbers";
import { FIELDS, isForce, type Field } from "./fields";
import type { Heading } from "./header";
import { RESULT_HEADINGS, headingTable } from "./headings";
import type { Column, Mapping } from "./mapping";

export const measures = (unit: string, kind: Kind): boolean =>
  unit !== "" && factorOf(unit, kind, DEFAULT_G) !== undefined;

export const NO_FORCE: readonly Kind[] = ["size", "area", "inertia", "volume"];

/** Words that name a place or a load, with the fields that they may be: the unit tells which. */
const BY_UNIT: Readonly<Record<MemberKind, readonly (readonly [keys: string, fields: string])[]>> = {
  beam: [
    ["span vano tramo", "L M_mid"],
    ["mid midspan centro", "M_mid"],
    ["support supports apoyo apoyos", "M_ends"],
    ["left izq izquierda", "M_left V_left"],
    ["right der derecha", "M_right V_right"],
  ],
  column: [["load carga", "N"]],
  punching: [["load", "N"]],
  footing: [["load carga", "N"]],
};

interface Reading {
  field: Field;
  unit: string;
}

/** A heading's unit overrules its word: "Span (m)" is a length, though "Span M" is a moment. */
export function readingOf(
  { words, readings }: Heading,
  unitUnder: string,
  kind: MemberKind,
  table: ReadonlyMap<string, string>,
): Reading | undefined {
  const endsInMoment = /[^[(]M$/.test(words) && words !== words.toUpperCase();
  const all = readings.flatMap(({ key, unit }) => {
    const byUnit = BY_UNIT[kind].find(([keys]) => keys.split(" ").includes(key))?.[1].split(" ") ?? [];
    return [table.get(key), ...byUnit].flatMap((name, i) => {
      const field = FIELDS[kind].get(name ?? "");
      const fits = field?.kind !== undefined && measures(unit || unitUnder, field.kind) && !(unit && endsInMoment);
      return field && (fits || i === 0) ? [{ field, unit, fits }] : [];
    });
  });
  return all.find(({ fits }) => fits) ?? all.at(0);
}

const POSITION = /^(interior|edge|corner|borde|esquina|medianer)/i;
const ONLY_A_NUMBER = /^[\d.,]+ ?(%|[a-z]{2}[2²].*)?$/;
const SAMPLE = 500;
const COUNT = /^([12]?\d|-)$/;
const COUNTED = /^(pieces|pcs|nos?|ea|uds?|u|unidades|bars|barras|legs|ramas)\.?$/i;

/** `columns` are those that the user has not assigned. */
export function readInContext(mapping: Mapping, columns: readonly Column[]): void {
  const { kind, header, grid, firstRow } = mapping;
  const has = (...names: string[]): boolean => mapping.columns.some(({ field }) => names.includes(field?.name ?? ""));
  const headed = (keys: string): Column | undefined =>
    columns.find(({ index }) => header.headings[index]?.readings.some(({ key }) => keys.split(" ").includes(key)));
  const read = (column: Column | undefined, name: string): void => {
    if (column && !has(name)) column.field = FIELDS[kind].get(name);
  };
  const valuesOf = (column?: Column): string[] =>
    grid.rows.slice(firstRow, firstRow + SAMPLE).flatMap((cells) => (column && wordsOf(cells[column.index])) || []);
  const unknown = (column?: Column): Column | undefined => (column?.field ? undefined : column);

  // A force with no unit, among forces that have theirs or are written in capitals, is a number of something.
  const forces = mapping.columns.filter(({ field }) => isForce(field));
  const hasUnits = forces.some(({ unit }) => unit);
  const hasCapitals = forces.some(({ heading }) => /^[MNV]/.test(heading));
  for (const column of columns) {
    const isNeeded = kind !== "beam" && column.field?.name === "N";
    const isMarkedApart = hasUnits || (hasCapitals && column.heading.startsWith("n"));
    const mayCount = /^n([a-z_ ]|$)/i.test(column.heading) && !column.unit && isMarkedApart && !isNeeded;
    // "V (m³)" is a volume and "T (mm)" a thickness.
    if (
      isForce(column.field) &&
      /^[a-z] ?[[(_]/i.test(column.heading) &&
      NO_FORCE.some((each) => measures(column.unit, each))
    )
      column.field = undefined;
    const isSpare = !column.field || isForce(column.field);
    if (isSpare && (COUNTED.test(column.unit) || (mayCount && valuesOf(column).every((each) => COUNT.test(each)))))
      Object.assign(column, { field: undefined, counts: true });
  }

  // Under an unknown heading, load cases would pass as so many design forces.
  if (!has("combination", "load_case", "locator", "joint_case"))
    read(
      columns.find((column) => !column.field && looksLikeCases(valuesOf(column), column.heading)),
      "combination",
    );
  if (!has("id", "locator", "joint_case")) {
    // With no member for them to be the ends of, nodes are names.
    if (header.layout.id === "plain" && !has("unique", "station"))
      read(
        columns.find(({ field }) => field?.name === "node"),
        "id",
      );
    read(unknown(headed("joint node point nudo nodo punto col pier wall muro")), "id");
    // Cases and stations mean nothing without a name to gather them by, and names come first.
    const first = unknown(columns.find(({ index }) => index === mapping.columns[0].index));
    const isWords = first && !valuesOf(first).some(startsAsNumber);
    if (isWords && !has("unique") && has("combination", "load_case", "station")) read(first, "id");
  }
  if (header.layout.id === "plain" && !has("station", "node", "locator")) {
    const results = headingTable(kind, RESULT_HEADINGS);
    for (const column of columns.filter(({ field }) => !field)) {
      const reading = header.headings.at(column.index)?.readings.find(({ key }) => results.has(key));
      const field = FIELDS[kind].get(results.get(reading?.key ?? "") ?? "");
      if (!field?.own || (column.unit && !measures(column.unit, field.own.kind))) continue;
      // Under "As", people also write the bars.
      if (valuesOf(column).some((words) => ONLY_A_NUMBER.test(words))) read(column, field.name);
    }
  }
  if (header.layout.id === "csi") read(headed("location"), "station");
  if (kind === "punching" && valuesOf(headed("tipo type")).some((each) => POSITION.test(each)))
    read(headed("tipo type"), "position");
  if (kind !== "beam") return;

  // Beside Mi and Vi, d is for "derecha" and not for "design".
  if (headed("mi")) read(headed("md"), "M_right");
  if (headed("mi")) read(headed("mc mv"), "M_mid");
  if (headed("vi")) read(headed("vd"), "V_right");
  const hasStations = has("station", "node", "locator");
  if (!hasStations)
    read(
      columns.find(
        ({ field, heading }) => field?.name === "M" && /^[a-z]+ ?(\([-−]\)|[-−⁻])( ?[[(].*)?$/i.test(heading),
      ),
      "M_ends",
    );
  const span = unknown(headed("tramo vano"));
  if (!span || span.unit) return;
  const lengths = valuesOf(span);
  if (!has("L") && lengths.some((each) => /^\d+[.,]\d+$/.test(each))) read(span, "L");
  else if (hasStations || has("M_mid")) read(span, "part");
}
