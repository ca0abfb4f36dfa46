import { strutsAndNodes } from "../methods/aci-struts";
import type { Measure } from "../methods/coefficients";
import type { Materials } from "../rules/materials";
import type { StrutTieRules } from "../rules/strut-tie";
import type { Edition } from "./edition";
import { stirrupStrength, writePhi } from "./shear";

/** Table 22.9.4.2 holds a lightweight concrete's λ to 0.85. */
export const frictionLambda = ({ lambda }: Materials): Measure =>
  lambda > 0.85 && lambda < 1 ? { value: 0.85, text: "0.85" } : { value: lambda, text: "λ" };

/** The largest nominal stress across a plane, table 22.9.4.4. A monolithic plane counts as rough. */
export function frictionLimit(e: Edition, { fck, lambda }: Pick<Materials, "fck" | "lambda">, rough: boolean): Measure {
  const [smooth, base, most] = [e.stress(5.5, 800), e.stress(3.3, 480), e.stress(11, 1600)];
  return rough && lambda === 1
    ? {
        value: Math.min(0.2 * fck, base.value + 0.08 * fck, most.value),
        text: `min(0.2·fck; ${base.text} + 0.08·fck; ${most.text})`,
      }
    : { value: Math.min(0.2 * fck, smooth.value), text: `min(0.2·fck; ${smooth.text})` };
}

export const strutTieRules = (e: Edition): StrutTieRules =>
  strutsAndNodes(e, {
    cite: e.cite,
    clauses: { tie: `${e.name} 21.2.1, 23.7.2`, bearing: `${e.name} 22.8.3`, corbel: `${e.name} 16.5` },
    corbelStress: (m, { friction }) => frictionLimit(e, m, friction >= 1),
    corbelFormula: frictionLimit(e, { fck: NaN, lambda: 1 }, true).text,
    jointClause: `${e.name} 22.9.4.2`,
    frictionLambda,
    stirrupStrength: (m, w) => stirrupStrength(e, m, w),
    writePhi: (w) => writePhi(e, w),
  });
