import { atMost } from "../../numeric";
import type { ColumnDetailing } from "../rules/column";
import { cite } from "./cite";
import { shear } from "./shear";

export const column: ColumnDetailing = {
  side: 200,
  bar: 12,
  spacing: Infinity,
  barsInCircle: 4,
  holdsAlternate: ({ clear }, tie) => atMost(clear, Math.min(15 * tie, 150)),
  plainShear: 0.5,
  limitsLegs: false,
  sources: {
    size: cite("10.8", "min(b, h) ≥ 200 mm, db ≥ 12 mm"),
    spacing: cite("7.10.5.3", "–"),
    count: cite("10.9.2", "n ≥ 4"),
    V_c: shear.sources.V_c,
    V_max: shear.sources.V_max,
    crossTies: cite("7.10.5.3", "s − db ≤ min(15·dbe, 150 mm): ⌊(n − 2)/2⌋ | n − 2"),
    wallSpacing: cite("14.3.5", "min(3·t; 300 mm)"),
  },
};
