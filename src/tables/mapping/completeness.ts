// What a mapping must satisfy before any row is read. A doubt that could hide a force is a refusal.
import { text } from "../../core/text";
import type { MemberKind } from "../choices";
import { wordsOf } from "../grid";
import { startsAsNumber } from "../numbers";
import { refuse, type Faults } from "../problems";
import { NO_FORCE, measures } from "./context";
import { DEFINITIONS, isForce } from "./fields";
import type { Header } from "./header";
import { keyOf } from "./headings";
import { hasField, hasStations, labelOf, subjectIn, subjectOf, type Column, type Mapping } from "./mapping";

const BEAM_FORCES = ["M_left", "M_mid", "M_right", "V_left", "V_right"];

/** The forces that belong to a place of the member. */
export const END_FORCES: Readonly<Record<MemberKind, readonly string[]>> = {
  beam: BEAM_FORCES,
  column: ["Mx_top", "Mx_bottom", "My_top", "My_bottom"],
  punching: [],
  footing: [],
};

/** Fields that each give the arguments listed. */
const STANDS_FOR: Readonly<Record<string, readonly string[]>> = {
  section: ["b", "h"],
  levels: ["L"],
  M_ends: ["M_left", "M_right"],
  V: ["V_left", "V_right"],
  Mx: ["Mx_top", "Mx_bottom"],
  My: ["My_top", "My_bottom"],
  N_top: ["N"],
  N_bottom: ["N"],
};

/** Whether the table has an argument, under its own name or another. */
export const gives = (mapping: Mapping, argument: string): boolean =>
  hasField(mapping, argument, ...Object.keys(STANDS_FOR).filter((name) => STANDS_FOR[name].includes(argument)));

const KIND_WORDS: Readonly<Record<MemberKind, readonly [string, string]>> = {
  beam: ["beams", "vigas"],
  column: ["columns", "pilares"],
  punching: ["punching", "punzonamiento"],
  footing: ["footings", "zapatas"],
};

/** The kind of member that a program's table holds, if it holds only one. */
export function kindIn(header: Header): MemberKind | undefined {
  const { id } = header.layout;
  if (id === "cypecad") return "column";
  const subject = id === "csi" ? subjectIn(header) : undefined;
  if (subject === "beam" || subject === "spandrel") return "beam";
  return subject && subject !== "frame" ? "column" : undefined;
}

export function requireRightKind({ kind, header }: Mapping): void {
  const { id, name } = header.layout;
  if (kind === "punching" && id !== "plain" && id !== "reactions") {
    refuse(
      `This is a table of frame forces (${name.en}). A column's axial force is not the force that one slab puts on it: give a plain table with id, N, position, c1, c2 and d.`,
      `Es una tabla de esfuerzos en barras (${name.es}). El axil de un pilar no es la fuerza que le transmite una losa: dé una tabla simple con id, N, position, c1, c2 y d.`,
    );
  }
  if (kind === "footing" && id !== "plain" && id !== "reactions") {
    refuse(
      `This is a table of frame forces (${name.en}). For footings, export the joint reactions by load case.`,
      `Es una tabla de esfuerzos en barras (${name.es}). Para zapatas, exporte las reacciones por hipótesis.`,
    );
  }
  const held = id === "reactions" && kind !== "footing" ? "punching" : (kindIn(header) ?? kind);
  if (held !== kind) {
    refuse(
      `This table (${name.en}) holds ${KIND_WORDS[held][0]}, not ${KIND_WORDS[kind][0]}.`,
      `Esta tabla (${name.es}) contiene ${KIND_WORDS[held][1]}, no ${KIND_WORDS[kind][1]}.`,
    );
  }
}

function findClashes({ columns }: Mapping, faults: Faults): void {
  for (const one of columns) {
    const name = one.field?.name ?? "";
    const clashes = ({ field, index }: Column): boolean =>
      field?.name === name ? index > one.index && !field.many : STANDS_FOR[name]?.includes(field?.name ?? "");
    const other = one.field && columns.find(clashes);
    if (other) {
      const [a, b, what] = [labelOf(one), labelOf(other), other.field?.name];
      faults.add(
        `The columns ${a} and ${b} both give ${what}: change or ignore one in {map}.`,
        `Las columnas ${a} y ${b} dan ambas ${what}: cambie o ignore una en {map}.`,
      );
    }
  }
}

/** Headings of forces, and of strengths, which would be lost to the basis's. */
const WEIGHTY =
  /^[mnvqfp][a-z]?[a-z\d]?$|^[mnv][a-z]?(m[ai][xn]|neg|pos)|mom|cort[ae]|shear|axi[al]|force|fuerza|esfuerzo|balanc|desequil/;
const MATERIAL = /^f[cy][kd]?(mpa|nmm|k[gp]|$)|^(concret[eo]|hormigon)(grade|strength)?(mpa)?$/;
const GRADE = /^(H[AP]?|C)[- ]?\d{2}/i;

function findLostForces(mapping: Mapping, faults: Faults): void {
  const { grid, firstRow, columns, kind } = mapping;
  const lacksForce =
    kind === "beam" && !hasStations(mapping)
      ? BEAM_FORCES.some((name) => !gives(mapping, name))
      : kind === "column" && !columns.some(({ field }) => field?.kind === "moment" && !field.many);
  for (const column of columns) {
    const { field, heading, unit, index, counts } = column;
    if (field || counts || NO_FORCE.some((each) => measures(unit, each))) continue;
    const isMaterial = MATERIAL.test(keyOf(heading));
    const forceUnit = measures(unit, "force") || measures(unit, "moment");
    const named = WEIGHTY.test(keyOf(heading)) || /^[MNV][a-z]?[ _.(+-]/i.test(heading);
    const holdsValue = (words: string): boolean => startsAsNumber(words) || (isMaterial && GRADE.test(words));
    const weighty = lacksForce || forceUnit || named || isMaterial;
    if (!weighty || !grid.rows.some((cells, row) => row >= firstRow && holdsValue(wordsOf(cells[index])))) continue;
    const remedy = isMaterial
      ? text(
          "RC takes the strengths from the basis, so set it to ignore in {map} only if none is under the basis's",
          "RC toma las resistencias de las bases: márquela como ignore en {map} solo si ninguna es menor que la de las bases",
        )
      : text(
          "in {map}, say what it is, or set it to ignore if it is neither",
          "en {map}, indique qué es, o márquela como ignore si no es ninguna de las dos cosas",
        );
    faults.add(
      `The column ${labelOf(column)} is not known, and may hold a force or a strength: ${remedy.en}.`,
      `La columna ${labelOf(column)} no se reconoce, y puede contener un esfuerzo o una resistencia: ${remedy.es}.`,
    );
  }
}

function findMisplaced(mapping: Mapping, faults: Faults): void {
  const misplaced = hasStations(mapping) ? [...END_FORCES[mapping.kind], "M_ends", "N_top", "N_bottom"] : ["M"];
  for (const column of mapping.columns) {
    const [label, name] = [labelOf(column), column.field?.name ?? ""];
    if (!misplaced.includes(name)) continue;
    if (name === "M") {
      faults.add(
        `The column ${label} does not say where its moment acts: in {map}, make it M_mid if it sags, M_ends if it hogs at both ends, M_left or M_right; or name a column as the station.`,
        `La columna ${label} no indica dónde actúa su momento: en {map}, asígnela a M_mid si es positivo, a M_ends si es negativo en ambos extremos, a M_left o a M_right; o indique una columna como station.`,
      );
    } else {
      faults.add(
        `The column ${label} is read as ${name}, which needs a table without stations: change it in {map}.`,
        `La columna ${label} se lee como ${name}, que requiere una tabla sin estaciones: cámbiela en {map}.`,
      );
    }
  }
}

const FOUND_OR_SUMMED = ["B1", "B2", "h", "d", "N_g", "N_q"];
const OF_A_CASE = ["N", "M1", "M2", "H1", "H2"];

/** A footing's loads come by load case, or each action in columns of its own. */
function findMixedLoads(mapping: Mapping, faults: Faults): void {
  if (!hasField(mapping, ...OF_A_CASE)) return;
  const hasActions = mapping.columns.some(({ field }) => field?.parameter && isForce(field));
  if (hasActions || !hasField(mapping, "combination", "load_case", "joint_case"))
    faults.add(
      "A footing needs its permanent and imposed loads apart: either in the columns N_g, N_q, M1_g…, or in N, M1… with a column of load cases.",
      "Una zapata necesita separadas la carga permanente y la sobrecarga: en las columnas N_g, N_q, M1_g…, o en N, M1… con una columna de hipótesis.",
    );
}

function findLacking(mapping: Mapping, given: ReadonlySet<string>, faults: Faults): void {
  const { kind } = mapping;
  const stations = hasStations(mapping);
  const isCsi = mapping.header.layout.id === "csi";
  const isByAction = kind === "footing" && !hasField(mapping, ...OF_A_CASE);
  const forces = isByAction ? ["N_g", "N_q"] : kind !== "beam" ? ["N"] : stations ? ["M", "V"] : [];
  const lacking = [
    ...((stations || (kind === "footing" && !isByAction)) && !hasField(mapping, "unique", "locator", "joint_case")
      ? ["id"]
      : []),
    ...forces,
  ].filter((name) => !gives(mapping, name));
  if (kind === "beam" && !stations && !["M", ...BEAM_FORCES].some((name) => gives(mapping, name)))
    lacking.push(...BEAM_FORCES);
  if (isCsi && !stations) lacking.push("station");
  if (lacking.length) {
    faults.add(
      `The table has no column for ${lacking.join(", ")}: add it, or name it in {map}.`,
      `La tabla no tiene columna para ${lacking.join(", ")}: agréguela, o indíquela en {map}.`,
    );
  }
  const isWall = isCsi && ["pier", "spandrel"].includes(subjectOf(mapping) ?? "");
  const isMeasured = hasField(mapping, "station", "locator") && !isWall && mapping.header.layout.id !== "midas";
  const needed = Object.entries(DEFINITIONS[kind].required)
    .filter(([name, { whenBlank }]) => whenBlank === undefined && !gives(mapping, name) && !given.has(name))
    .map(([name]) => name)
    .filter((name) => !lacking.includes(name) && (name !== "L" || !isMeasured))
    .filter((name) => kind !== "footing" || !FOUND_OR_SUMMED.includes(name));
  if (!needed.length) return;
  const remedy = isCsi
    ? text("export the section tables in the same file", "exporte las tablas de secciones en el mismo archivo")
    : text("add it, name it in {map}", "agréguela, indíquela en {map}");
  faults.add(
    `The table has no column for ${needed.join(", ")}: ${remedy.en} or, if all the members have the same, give it in {given}.`,
    `La tabla no tiene columna para ${needed.join(", ")}: ${remedy.es} o, si es igual en todos los elementos, dé el valor en {given}.`,
  );
}

/** `given` names the arguments that come from elsewhere. */
export function findGaps(mapping: Mapping, given: readonly string[], faults: Faults): void {
  findClashes(mapping, faults);
  findLostForces(mapping, faults);
  findMisplaced(mapping, faults);
  if (mapping.kind === "footing") findMixedLoads(mapping, faults);
  findLacking(mapping, new Set(given), faults);
}
