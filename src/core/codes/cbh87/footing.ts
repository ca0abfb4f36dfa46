import { footing as ehe08 } from "../ehe08/footing";
import { linearStress } from "../methods/footing-punching";
import type { FootingRules } from "../rules/footing";
import { NAME } from "./cite";

/** No rule of this code for footings is confirmed. EHE-08's are taken, with this code's own punching. */
export const footing: FootingRules = {
  ...ehe08,
  punching: { corners: "square", distance: 0.5, stress: linearStress(`${NAME} 9.4`) },
  clauses: { ...ehe08.clauses, punching: `${NAME} 9.4` },
};
