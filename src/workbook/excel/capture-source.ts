import type { Text } from "../../core/text";
import { areaAt } from "../../sheets/area";
import type { Area } from "../../sheets/model";

/** A sheet that is being captured. */
export interface Source {
  context: Excel.RequestContext;
  worksheet: Excel.Worksheet;
  name: string;
  /** From its first cell to its last, and the range of that. */
  extent: Area;
  range: Excel.Range;
  /** Where each part says what it cannot keep. */
  leftOut: Text[];
}

/** The rectangles of each set; none for a null one. A set's own address is cut short when it is long. */
export async function areasOf(context: Excel.RequestContext, sets: readonly Excel.RangeAreas[]): Promise<Area[][]> {
  await context.sync();
  const found = sets.map((set) => (set.isNullObject ? undefined : set.areas.load("items/address")));
  await context.sync();
  return found.map((ranges) => ranges?.items.flatMap(({ address }) => areaAt(address) ?? []) ?? []);
}

/** Excel may give a colour by name, or none. */
export const colourOf = (colour: string | undefined): string | undefined =>
  /^#[\dA-F]{6}$/i.test(colour ?? "") ? colour?.toUpperCase() : undefined;
