import type { InputValue, SheetData } from "../kind";
import { rowsIn } from "./contents";

/** Names the one row of a table whose inputs format 1 had as loose cells. With no values, the row is dropped. */
export function withRowNamed(data: SheetData, id: string, name: InputValue): SheetData {
  const [row = {}] = rowsIn(data, { id });
  const others = Object.entries(data.shared).filter(([key]) => key !== `${id}.0.name`);
  const isFilled = Object.keys(row).some((key) => key !== "name");
  return { ...data, shared: Object.fromEntries(isFilled ? [...others, [`${id}.0.name`, name]] : others) };
}
