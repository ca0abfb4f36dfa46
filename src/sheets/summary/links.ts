import { text } from "../../core/text";
import { quoted } from "../../functions/call";
import { area, refOn } from "../area";
import type { Content, Sheet } from "../model";

/** An RC sheet of the same workbook, with its names where they are now. */
export type Linked = Pick<Sheet, "name" | "names">;

export const SHEET = text("Sheet", "Hoja");

export const linkTo = (sheet: string): Content => ({
  formula: `HYPERLINK(${quoted(`#${refOn(sheet, area(0, 0))}`)},${quoted(sheet)})`,
});
