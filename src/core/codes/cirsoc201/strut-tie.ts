import { citing } from "../../working/citation";
import { strutsAndNodes } from "../methods/aci-struts";
import { SI } from "../methods/coefficients";
import { NAME } from "./cite";
import { stirrupStrength, writePhi } from "./shear";

const CORBEL_STRESS = "min(0.2·fck; 5.5 MPa)";

export const strutTie = strutsAndNodes(SI, {
  // These rules were read in the 2025 edition, and not in that of 2005.
  cite: citing("CIRSOC 201-2025"),
  clauses: { tie: `${NAME} 9.3.2.6, A.4`, bearing: `${NAME} 10.17`, corbel: `${NAME} 11.9` },
  corbelStress: ({ fck }) => ({ value: Math.min(0.2 * fck, 5.5), text: CORBEL_STRESS }),
  corbelFormula: CORBEL_STRESS,
  frictionLambda: ({ lambda }) => ({ value: lambda, text: "λ" }),
  stirrupStrength,
  writePhi,
});
