// What a footing gives beside its checks: its quantities and its plan.
import { estimated, type Volume } from "../../../core/bars/estimates";
import type { Quantities } from "../../../core/bars/quantities";
import type { FootingCheck } from "../../../core/foundations/footing/footing";
import type { Pair } from "../../../core/foundations/footing/plan";
import { inLanguage, text } from "../../../core/text";
import type { Working } from "../../../core/working/working";
import type { Result } from "../../define";
import { outlines, type Corner } from "../parts/drawings";
import { quantityResults } from "../parts/quantities";
import { BOTTOM_LAYERS, TOP_LAYERS } from "./footing-checks";

/** Each layer runs the whole side. A footing that overturns has no bars to count. */
export function footingQuantities(check: FootingCheck, w?: Working): Quantities | undefined {
  if (!check.structure) return undefined;
  const { B, h } = check.footing;
  const layers = [...BOTTOM_LAYERS, ...TOP_LAYERS].map(([{ mark }, layerOf]): Volume | undefined => {
    const layer = layerOf(check);
    return layer && [layer.As_placed * B[layer.axis], `As,prov@${inLanguage(mark, "en")}·B${layer.axis + 1}`];
  });
  return estimated([B[0] * B[1] * h, "B1·B2·h"], layers, w);
}

const rectangle = ([a, b]: Pair, [x, y]: Pair): Corner[] =>
  [-1, 1, 1, -1, -1].map((side, i) => [x + (side * a) / 2, y + (i === 2 || i === 3 ? b : -b) / 2]);

export const FOOTING_FIGURES: Record<string, Result<FootingCheck>> = {
  ...quantityResults<FootingCheck>("Σ As,prov·B", (r) => footingQuantities(r), "B1·B2·h"),
  drawing: outlines(text("the footing and the column", "la zapata y el pilar"), ({ footing: { B, c, offset } }) => [
    rectangle(B, [0, 0]),
    rectangle(c, offset),
  ]),
};
