import { CORBEL, STRUT_TIE } from "../../foundations/terms";
import { written } from "../methods/written";
import type { Materials } from "../rules/materials";
import type { StrutTieRules } from "../rules/strut-tie";
import { cite } from "./cite";
import { strutStrength } from "./shear";

const confined = ({ fcd }: Materials, spread: number): number => Math.min(spread, 3.3) * fcd;
const cracked = ({ fcd }: Materials): number => 0.7 * fcd;

export const capLinks = (b: number, h: number): number => 0.004 * Math.min(b, h / 2);

const SOURCES = {
  tie: cite("40.2", "min(fyd; 400 MPa)"),
  bearing: cite("61.2", "min(k_A; 3.3)·fcd"),
  strut: cite("40.4, 61.2", "min(k_A; 3.3)·fcd"),
  node: cite("40.4", "0.70·fcd"),
  chord: cite("40.3", "fcd"),
  links: cite("58.4.1.2.1.2", "0.004·min(b; h/2)"),
  depth: cite("58.8", "max(400 mm; Ø_p)/h"),
};

const OF_CORBEL = {
  shear: cite("44.2.3.1", "0.5·f1cd"),
  bearing: cite("64.1.2.1.2", "0.70·fcd"),
  links: cite("64.1.2.1", "0.2·F_Ed/f_td"),
  edge: cite("64.1", "0.5·d/h_e"),
};

const ANY_PILE = cite("58.8", "400 mm/h");

export const strutTie: StrutTieRules = {
  tieStrength: ({ fyd }, w) => written(w, STRUT_TIE.f_tie, SOURCES.tie, Math.min(fyd, 400)),
  bearingStress: (m, spread, w) => written(w, STRUT_TIE.f_bearing, SOURCES.bearing, confined(m, spread)),
  strutStress: (m, spread, w) => written(w, STRUT_TIE.f_strut, SOURCES.strut, confined(m, spread)),
  nodeStress: (m, _, w) => written(w, STRUT_TIE.f_node, SOURCES.node, cracked(m)),
  chordStress: ({ fcd }, w) => written(w, STRUT_TIE.f_chord, SOURCES.chord, fcd),
  capLinks(b, h, w) {
    const [As, s_max] = [capLinks(b, h), 300];
    w?.line(STRUT_TIE.As_web, SOURCES.links, As);
    w?.ifUsed().given(STRUT_TIE.s_max, s_max, SOURCES.links.clause);
    return { As, s_max };
  },
  shallowness: (h, _, pile, w) =>
    written(w, STRUT_TIE.shallowness, pile ? SOURCES.depth : ANY_PILE, Math.max(400, pile) / h),
  corbel: {
    shearStress: (m, _, w) => written(w, STRUT_TIE.tau_max, OF_CORBEL.shear, strutStrength(m, w) / 2),
    bearingStress: (m, w) => written(w, STRUT_TIE.f_bearing, OF_CORBEL.bearing, cracked(m)),
    pull: { bearing: 0.15 },
    links: (m, { F }, _As, _b, w) => written(w, CORBEL.As_links, OF_CORBEL.links, (0.2 * F) / strutTie.tieStrength(m)),
    sources: OF_CORBEL,
  },
  sources: SOURCES,
};
