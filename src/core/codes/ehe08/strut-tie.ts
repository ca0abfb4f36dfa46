import type { Materials } from "../rules/materials";
import type { StrutTieRules } from "../rules/strut-tie";
import { cite } from "./cite";
import { strutStrength } from "./shear";

const confined = ({ fcd }: Materials, spread: number): number => Math.min(spread, 3.3) * fcd;
const cracked = ({ fcd }: Materials): number => 0.7 * fcd;

export const capLinks = (b: number, h: number): number => 0.004 * Math.min(b, h / 2);

export const strutTie: StrutTieRules = {
  tieStrength: ({ fyd }) => Math.min(fyd, 400),
  bearingStress: confined,
  strutStress: confined,
  nodeStress: cracked,
  chordStress: ({ fcd }) => fcd,
  capLinks: (b, h) => ({ As: capLinks(b, h), s_max: 300 }),
  shallowness: (h, _, pile) => Math.max(400, pile) / h,
  corbel: {
    shearStress: (m) => strutStrength(m) / 2,
    bearingStress: cracked,
    pull: { bearing: 0.15 },
    links: (m, { F }) => (0.2 * F) / strutTie.tieStrength(m),
    sources: {
      shear: cite("44.2.3.1", "F/(0.5·f1cd·d)"),
      bearing: cite("64.1.2.1.2", "σ_b/(0.70·fcd)"),
      links: cite("64.1.2.1", "0.2·F/fyd"),
      edge: cite("64.1", "0.5·d"),
    },
  },
  sources: {
    tie: cite("40.2", "T/min(fyd, 400 MPa)"),
    bearing: cite("61.2", "σ_b/(min(√(Ac/Ac1), 3.3)·fcd)"),
    strut: cite("40.4, 61.2", "σ/(min(√(Ac/Ac1), 3.3)·fcd)"),
    node: cite("40.4", "σ/(0.70·fcd)"),
    chord: cite("40.3", "M/(0.85·d·0.3·d·b·fcd)"),
    links: cite("58.4.1.2.1.2", "0.004·min(b, h/2)"),
    depth: cite("58.8", "h ≥ max(400 mm, Ø)"),
  },
};
