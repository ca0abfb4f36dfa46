import { atMost } from "../../numeric";
import type { ColumnDetailing } from "../rules/column";
import { cite } from "./cite";
import { shear } from "./shear";

export const column: ColumnDetailing = {
  side: 250,
  bar: 12,
  spacing: 350,
  barsInCircle: 6,
  holdsAlternate: ({ spacing }) => atMost(spacing, 150),
  plainShear: 1,
  limitsLegs: true,
  sources: {
    size: cite("54", "min(b, h) ≥ 250 mm, Ø ≥ 12 mm"),
    spacing: cite("54", "s ≤ 350 mm"),
    count: cite("54", "n ≥ 4 | 6"),
    V_c: shear.sources.V_c,
    V_max: cite("44.2.3.1", "K·f1cd·bw·d/2, σ′cd = (N − A′s·fyc,d)/Ac"),
    crossTies: cite("54", "s ≤ 15 cm: ⌊(n − 2)/2⌋; s > 15 cm: n − 2"),
    wallSpacing: cite("42.3.1", "min(3·t; 300 mm)"),
  },
};
