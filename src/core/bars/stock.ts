import type { Design } from "../codes/code";
import { Refusal } from "../refusal";
import { rankOf } from "./numbered";

/** The diameters to choose from for a job: the firm's, within the range that is usual for it, or else the usual ones. */
export function inStock({ stock }: Design, usual: readonly number[]): readonly number[] {
  if (!stock) return usual;
  const [least, most] = [usual[0], usual[usual.length - 1]];
  const stocked = stock.filter((diameter) => rankOf(diameter) >= least && rankOf(diameter) <= most);
  if (!stocked.length) throw new Refusal("noneInStock", { least, most });
  return stocked;
}
