import { STRUT_TIE } from "../../foundations/terms";
import { plasticStress } from "../methods/footing-punching";
import { written } from "../methods/written";
import type { FootingRules } from "../rules/footing";
import { NAME, cite } from "./cite";
import { BETA } from "./punching";
import { strutStrength } from "./shear";

const DEPTH = cite("58.8.1", "250 mm/h");
const AT_FACE = cite("46.4.3", "0.5·f1cd");

export const footing: FootingRules = {
  inset: 0.15,
  rigid: { overhang: 2, clause: `${NAME} 58.2.1`, tie: `${NAME} 58.4.1.1` },
  banding: `${NAME} 58.4.2.1.1`,
  punching: {
    corners: "round",
    distance: 2,
    stress: plasticStress(`${NAME} 46.3; CE A19 6.4.4`, BETA),
    crushing: { stress: (m, w) => written(w, STRUT_TIE.tau_max, AT_FACE, strutStrength(m, w) / 2), ...AT_FACE },
  },
  spread: 1,
  inclinedCracks: "CE A19 9.8.2.2",
  legsCount: true,
  shallowness: { source: DEPTH, ratio: (h, _, w) => written(w, STRUT_TIE.shallowness, DEPTH, 250 / h) },
  groundCover: ({ onSoil }) => (onSoil ? 70 : 0),
  clauses: {
    moment: `${NAME} 58.4.2.1.1`,
    shear: `${NAME} 58.4.2.1`,
    punching: `${NAME} 46.3`,
    cover: `${NAME} 37.2.4`,
  },
};
