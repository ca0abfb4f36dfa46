// The net quantities of one-way slabs and of strips.
import { estimated, symbolOf, type Volume } from "../../../core/bars/estimates";
import type { Quantities } from "../../../core/bars/quantities";
import type { OneWayDesign } from "../../../core/slabs/one-way-slab";
import { STRIP_STEEL } from "../../../core/slabs/strip-terms";
import { concreteDepth } from "../../../core/slabs/waffle";
import type { Working } from "../../../core/working/working";
import type { Strip } from "./strip-span";

type SlabShape = Record<"L" | "h", number> & Partial<Record<"width" | "riser" | "tread", number>>;

/** A stair's slab and bars follow its slope. */
export function slabQuantities(
  { L, h, width, riser = 0, tread = 1 }: SlabShape,
  { strip, As_dist }: OneWayDesign,
  w?: Working,
): Quantities | undefined {
  if (!width) return undefined;
  const [slope, along] = [Math.hypot(1, riser / tread), riser ? "·√(1 + (h_e/l_e)²)" : ""];
  return estimated(
    [(h * slope + riser / 2) * L * width, riser ? `(h${along} + h_e/2)·L·B` : "h·L·B"],
    [[(strip.As_placed + As_dist) * slope * L * width, `(as,prov + as,dist)${along}·L·B`]],
    w,
  );
}

/** Half of the concrete, since the strips across count the other half, as they do their own bars. No drop panels. */
export function stripQuantities({ args, span }: Strip, w?: Working): Quantities {
  const { ln, l2, h, L = ln } = args;
  const length = args.L ? "L" : "ln";
  const depth: Volume = span.waffle ? [concreteDepth(span.waffle), "(h − (h − hf)·(1 − b_n/s_n)²)"] : [h, "h"];
  const bars = [span.As, span.As_middle ?? []].flatMap((areas, strip) =>
    areas.map((As, i): Volume | undefined => {
      const symbol = symbolOf(STRIP_STEEL[strip ? "middle" : "column"][i]);
      return As ? [(As * L) / (i === 1 ? 1 : 3), `${symbol}·${length}${i === 1 ? "" : "/3"}`] : undefined;
    }),
  );
  return estimated([(depth[0] * l2 * L) / 2, `${depth[1]}·l2·${length}/2`], bars, w);
}
