// The least steel of a wall's web, which every edition of ACI 318 and of CIRSOC 201 has alike.
import { atMost } from "../../numeric";
import { text } from "../../text";
import type { Materials } from "../rules/materials";
import type { WallShape, WallWeb, WebLimits } from "../rules/wall";

/** Each way, where the shear sets the least steel. */
export const SHEAR_RATIO = 0.0025;

export const BY_BAR = text("for the bar's diameter, and {fyk}", "según el diámetro de la barra, y {fyk}");

/** Under a low shear. The lower ratios are for bars no thicker, and no weaker, than `thin`. */
export function leastWebRatios(
  { fyk }: Materials,
  web: WallWeb,
  thin: Record<"diameter" | "fyk", number>,
): Pick<WebLimits, "rho_h_min" | "rho_v_min"> {
  const isThin = (diameter: number): boolean => atMost(diameter, thin.diameter) && fyk >= 0.98 * thin.fyk;
  return {
    rho_h_min: isThin(web.horizontalDiameter) ? 0.002 : 0.0025,
    rho_v_min: isThin(web.verticalDiameter) ? 0.0012 : 0.0015,
  };
}

export const VERTICAL_FOR_SHEAR = "max(min(0.0025 + 0.5·max(2.5 − hw/lw; 0)·(ρ_h − 0.0025); ρ_h,calc); 0.0025)";

/** The vertical steel follows the horizontal steel placed, up to that which the shear needs. */
export function verticalForShear({ length, height }: WallShape, placed: number, needed: number): number {
  const rho_v = SHEAR_RATIO + 0.5 * Math.max(2.5 - height / length, 0) * (placed - SHEAR_RATIO);
  return Math.max(Math.min(rho_v, needed), SHEAR_RATIO);
}
