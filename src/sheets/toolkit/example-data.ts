import { text, type Text } from "../../core/text";
import type { InputValue, SheetData } from "../kind";

/** An empty cell. */
export const _ = undefined;

/** Members from a table whose columns are named once. */
export function rowsOf(
  names: readonly string[],
  rows: readonly (readonly (InputValue | undefined)[])[],
): SheetData["members"] {
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])));
}

/** The materials of the Citadino Prado building (Laborde, Bruno and Yozzi, 2015). */
export const PRADO = {
  project: "Edificio Citadino Prado",
  basis: { code: "EHE-08", units: "kgf", fck: 250, fyk: 5000, overrides: "Es=2100000" },
};

type Rows = (InputValue | undefined)[][];

export const members = (names: string, rows: Rows): SheetData["members"] => rowsOf(names.split(" "), rows);

/** A further table of a sheet, as shared inputs. */
export const table = (id: string, names: string, rows: Rows): SheetData["shared"] =>
  Object.fromEntries(
    members(names, rows).flatMap((row, i) =>
      Object.entries(row).flatMap(([key, value]) =>
        value === undefined ? [] : [[`${id}.${i}.${key}`, value] as const],
      ),
    ),
  );

export const floor = (name: number | string): Text => text(`Floor ${name}`, `Planta ${name}`);
