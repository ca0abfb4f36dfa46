// Readings that are possible, but so unlikely that the user must confirm them. Each would let members pass.
import { labelOf, type Mapping } from "./mapping/mapping";
import { largest, least, type Entry } from "./members/member";
import { refuse } from "./problems";

const SIDES = ["b", "h", "c1", "c2"];
/** Few sections are over 1 m by 2 m, and fewer are under 100 mm by 200 mm. */
const likeMillimetres = (sides: readonly number[]): boolean => least(sides) >= 100 && largest(sides) >= 200;

/** Millimetres read as centimetres make members so large that they all pass. */
export function requireLikelySizes({ columns: all }: Mapping, entries: readonly Entry[]): void {
  const unstated = all.find(
    ({ field, unit, unitStated }) =>
      !unitStated && ["cm", "in"].includes(unit) && [...SIDES, "section"].includes(field?.name ?? ""),
  );
  if (!unstated) return;
  const sized = entries
    .map(({ values }) => SIDES.flatMap((name) => (values[name] as number | undefined) ?? []))
    .filter((sides) => sides.length);
  if (sized.filter(likeMillimetres).length > sized.length / 2) {
    refuse(
      `The sizes in the column ${labelOf(unstated)} would be read as ${unstated.unit}, but look like mm: state their unit in the header, or in {fileUnits}.`,
      `Las dimensiones de la columna ${labelOf(unstated)} se leerían en ${unstated.unit}, pero parecen mm: indique su unidad en el encabezado, o en {fileUnits}.`,
    );
  }
}

/** A column read as a tie is spared its buckling check, so the wrong sign would pass. */
export function requireLikelyAxial({ header }: Mapping, entries: readonly Entry[]): void {
  const signs = entries.map(({ values }) => Math.sign(Number(values.N ?? values.N_bottom ?? values.N_top ?? 0)));
  if (signs.reduce((sum, sign) => sum + (sign || 0), 0) >= 0) return;
  // A program's sign is known, so the other one is no remedy.
  const usual = header.layout.id === "plain" ? undefined : header.layout;
  const sign = usual?.axial === "tension" ? ["tension", "tracción"] : ["compression", "compresión"];
  refuse(
    `Most of these columns would be in tension: state what a positive axial force is in {axial}.${usual ? ` Unless the table was edited, it is ${sign[0]}.` : ""}`,
    `Casi todos estos pilares quedarían en tracción: indique qué es un axil positivo en {axial}.${usual ? ` Si la tabla no se editó, es ${sign[1]}.` : ""}`,
  );
}
