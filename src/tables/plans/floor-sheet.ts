// What starts a Floor sheet from a plan.
import { text, type Text } from "../../core/text";
import type { BasisSpec } from "../../functions/call";
import type { SheetData } from "../../sheets/kind";
import { members, table } from "../../sheets/toolkit/example-data";
import type { FloorTables } from "./floor-tables";

const LETTERS: Readonly<Record<string, Text>> = { column: text("C", "P"), wall: text("W", "M"), beam: text("B", "V") };

/** The tables are in the units of `basis`. The loads have no values, so the sheet gives no verdict until they are typed. */
export function floorData({ outline, supports }: FloorTables, basis: BasisSpec, remarks = ""): SheetData {
  const counts = new Map<unknown, number>();
  const named = supports.map((row) => {
    const [kind] = row;
    const [{ en, es }, n] = [LETTERS[kind as string], (counts.get(kind) ?? 0) + 1];
    counts.set(kind, n);
    return [text(`${en}${n}`, `${es}${n}`), ...row.map((cell) => cell ?? undefined)];
  });
  return {
    basis,
    project: "",
    member: "",
    remarks,
    shared: { ...table("outline", "ring x y", outline), ...table("load", "case", [["self"], ["G"], ["Q"]]) },
    members: members("name kind x1 y1 x2 y2 b h below above", named),
  };
}
