// What a retaining wall gives beside its checks: its quantities, its stem's diagrams and its outline.
import { estimated } from "../../../core/bars/estimates";
import type { Quantities } from "../../../core/bars/quantities";
import { STATIONS } from "../../../core/slabs/deflection";
import { text } from "../../../core/text";
import { thrustTo, type RetainingShape } from "../../../core/walls/retaining-stability";
import type { RetainingCheck } from "../../../core/walls/retaining-wall";
import { mechanics } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { step, type Result } from "../../define";
import { outlines } from "../parts/drawings";
import { quantityResults } from "../parts/quantities";

export interface Built extends RetainingCheck {
  shape: RetainingShape;
  As_h: number;
  /** Its length in plan. */
  L?: number;
}

const CONCRETE = "((t + t_c)·H/2 + B·h_z)·L";

/** The designed bars run the stem's height and the base's width. The front face and the base's length take as,h. */
export function wallQuantities({ shape, stem, toe, heel, As_h, L }: Built, w?: Working): Quantities | undefined {
  if (!L) return undefined;
  const { H, t, t_top, h } = shape;
  const B = shape.toe + t + shape.heel;
  return estimated(
    [(((t + t_top) * H) / 2 + B * h) * L, t_top === t ? "(t·H + B·h_z)·L" : CONCRETE],
    [
      [(stem.strip.As_placed + 3 * As_h) * H * L, "(as,prov@s + 3·as,h)·H·L"],
      toe && [toe.strip.As_placed * B * L, "as,prov@p·B·L"],
      heel && [heel.strip.As_placed * B * L, "as,prov@t·B·L"],
      [2 * As_h * B * L, "2·as,h·B·L"],
    ],
    w,
  );
}

export const RETAINING_FIGURES: Record<string, Result<Built>> = {
  ...quantityResults<Built>("Vol_s", (r) => wallQuantities(r), CONCRETE),
  curve: [
    step(
      term(
        "",
        ["span", "force", "moment"],
        "Rows of depth, and of the stem's service shear and moment",
        "Filas de profundidad, y de cortante y momento de servicio del alzado",
        text("Diagrams", "Diagramas"),
      ),
      mechanics("V(z), M(z)"),
    ),
    ({ shape }) =>
      STATIONS.map((s) => {
        const { V, M } = thrustTo(shape, s * shape.H);
        return [s * shape.H, V, M];
      }),
  ],
  drawing: outlines(text("the wall and the fill", "el muro y el relleno"), ({ shape }) => {
    const { H, t, t_top, toe, heel, h, slope } = shape;
    const [back, B, beyond] = [toe + t, toe + t + heel, heel + H / 10];
    // prettier-ignore
    return [
      [[0, 0], [0, -h], [B, -h], [B, 0], [back, 0], [back, H], [back - t_top, H], [toe, 0], [0, 0]],
      [[back, H], [back + beyond, H + beyond * Math.tan(slope)]],
    ];
  }),
};
