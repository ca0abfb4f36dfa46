// The columns under a row of headings, in the units of the basis.
import { text } from "../../core/text";
import { isLikeQuantity } from "../adapter/members";
import { BASIS } from "../basis";
import { BadInput, isBlank, type Matrix } from "../cells";
import type { Definition } from "../define";
import type { Parameter } from "../parameters/parameter";
import { factorOf } from "../units/symbols";
import { readTyped } from "../units/typed";
import { Units } from "../units/units";
import { headingsOf, type Heading } from "./headings";

const PLAIN = new Units("kN");

/** A basis at fault is reported by its own row. */
export function unitsIn(basis: unknown): Units {
  try {
    return BASIS.read(basis, { units: PLAIN }).units;
  } catch {
    return PLAIN;
  }
}

export const shareUnits = (bases: readonly unknown[]): boolean =>
  new Set([...new Set(bases)].map(unitsIn).map(({ system, g }) => `${system} ${/kgf|tf/.test(system) && g}`)).size < 2;

/** A 0 stays as it is, since it may be an empty cell, and a text that has its own unit keeps it. */
export function withUnit(cell: unknown, unit: string): unknown {
  if (typeof cell === "string") return readTyped(cell)?.unit === "" ? `${cell} ${unit}` : cell;
  if (typeof cell !== "number" || cell === 0) return cell;
  // Three decimals might be read as thousands.
  return `${/\.\d{3}$/.test(String(cell)) ? `${cell}0` : cell} ${unit}`;
}

/** Numbers are scaled, since reading each as text would be slow. */
export function converter(definition: Definition, { slot, unit }: Heading): (cell: unknown, basis: unknown) => unknown {
  const { kind } = slot.parameter;
  if (!unit || !kind) return (cell) => cell;
  const scales = new Map<unknown, number>();
  const scaleUnder = (basis: unknown): number => {
    const units = definition.takesBasis ? unitsIn(basis) : PLAIN;
    const scale = (factorOf(unit, kind, units.g) ?? NaN) / units.factor[kind];
    scales.set(basis, scale);
    return scale;
  };
  return (cell, basis) => {
    if (typeof cell !== "number" || isLikeQuantity(definition, kind)) return withUnit(cell, unit);
    return cell * (scales.get(basis) ?? scaleUnder(basis));
  };
}

type Column = Heading & { column: number };

/** On a sheet, a column that was filled before it was headed must not be passed over. */
export function columnsOf(definition: Definition, [first, ...rows]: Matrix, exact: boolean): Column[] {
  const bare = first.findIndex((cell, i) => exact && isBlank(cell) && rows.some((row) => !isBlank(row[i])));
  if (bare >= 0)
    throw new BadInput(
      text(
        `its column ${bare + 1} has values and no heading: pick one, or start it with # for your own notes`,
        `su columna ${bare + 1} tiene valores sin encabezado: elija uno, o empiécelo con # si son notas suyas`,
      ),
      "table",
    );
  return headingsOf(definition, first).flatMap((heading, column) => (heading ? [{ ...heading, column }] : []));
}

/** As text, the 0 of a required argument is taken by no function for a forgotten cell. */
export const asTyped = (cell: unknown, { slot }: Heading): unknown => (cell === 0 && !slot.optional ? "0" : cell);

/** A quantity that was typed as text, as a number in these units. Any other cell stays as it is. */
export function asNumberIn(units: Units, cell: unknown, { kind }: Parameter<unknown>): unknown {
  const typed = kind && typeof cell === "string" ? readTyped(cell) : undefined;
  if (!kind || !typed) return cell;
  const factor = typed.unit ? factorOf(typed.unit, kind, units.g) : units.factor[kind];
  return factor === undefined ? cell : (typed.value * factor) / units.factor[kind];
}
