import type { Quantities } from "../../../core/bars/quantities";
import { text } from "../../../core/text";
import { step, type Result } from "../../define";

const ESTIMATE = text("Estimate", "Estimación");

export function quantityResults<Out>(
  steelFormula: string,
  of: (out: Out) => Quantities,
): Record<keyof Quantities, Result<Out>> {
  return {
    concrete: [
      step("volume", "Volume of concrete", "Volumen de hormigón", { formula: "b·h·L", clause: ESTIMATE }),
      (out) => of(out).concrete,
    ],
    steel: [
      step("mass", "Steel, without laps or anchorages", "Acero, sin solapes ni anclajes", {
        formula: `7850 kg/m³·${steelFormula}`,
        clause: ESTIMATE,
      }),
      (out) => of(out).steel,
    ],
  };
}
