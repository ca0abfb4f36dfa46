import { estimate, type Quantities } from "../../../core/bars/quantities";
import { QUANTITY } from "../../../core/bars/terms";
import { step, type Result } from "../../define";

export function quantityResults<Out>(
  steelFormula: string,
  of: (out: Out) => Quantities,
): Record<keyof Quantities, Result<Out>> {
  return {
    concrete: [step(QUANTITY.concrete, estimate("b·h·L")), (out) => of(out).concrete],
    steel: [step(QUANTITY.steel, estimate(`7850 kg/m³·${steelFormula}`)), (out) => of(out).steel],
  };
}
