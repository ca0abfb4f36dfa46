import { CORBEL, MAIN, STRUT_TIE } from "../../foundations/terms";
import { cases, citing } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { capLinks } from "../ehe08/strut-tie";
import { LEVER } from "../methods/lever";
import { written } from "../methods/written";
import type { Materials } from "../rules/materials";
import type { CorbelLoad, StrutTieRules } from "../rules/strut-tie";
import { cite } from "./cite";
import { reducedRoot } from "./materials";
import { PHI_SHEAR, stirrupStrength, writePhi } from "./shear";

const PHI_BEARING = 0.65;
const PHI_STRUT = 0.75;

const confinement = (spread: number): number => Math.min(spread, 2);
const bearingStress = ({ fck }: Materials, spread: number): number => PHI_BEARING * 0.85 * fck * confinement(spread);
const effective = ({ fck, lambda }: Materials, beta: number): number => PHI_STRUT * 0.85 * beta * lambda * fck;

const sizeFactor = (d: number): number => Math.min(Math.sqrt(2 / (1 + 0.004 * d)), 1);

/** An. A corbel is designed for a pull of at least a fifth of its load. */
const pullSteel = ({ fyk }: Materials, { F, H }: CorbelLoad): number => Math.max(H, 0.2 * F) / (PHI_SHEAR * fyk);

const crackingSteel = ({ fck, fyk }: Materials, b: number, d: number): number => (0.04 * fck * b * d) / fyk;

const cite2025 = citing("CIRSOC 201-2025");

const TERMS = {
  An: term("An", "area", "Steel for the pull", "Armadura para la tracción horizontal"),
  Af: term("Af", "area", "Steel for the moment", "Armadura para el momento"),
  Avf: term("Avf", "area", "Steel for shear friction", "Armadura de corte por fricción"),
  size: term("λs", "ratio", "Size factor", "Factor de tamaño"),
};

const NODE = { 1: cite2025("23.4.3", "0.75·0.85·0.75·λ·fck"), 2: cite2025("23.9.2", "0.75·0.85·0.60·λ·fck") };

const SOURCES = {
  tie: cite("9.3.2.6, A.4", "0.75·fyk"),
  bearing: cite("10.17", "0.65·0.85·fck·min(k_A; 2)"),
  strut: cite2025("23.4.3", "0.75·0.85·0.75·λ·fck·min(k_A; 2)"),
  node: cases(NODE),
  chord: cite2025("23.4.3", "0.75·0.85·λ·fck"),
  links: cite2025("23.5.1", "max(0.0025·b; 0.004·min(b; h/2))"),
  depth: cite2025("13.4.6.2", "300 mm/d"),
};

const SPLITTING = cite2025("13.4.6.5, 23.4.4", "0.75·0.42·tan(θ)·λ·λs·√fck[MPa] MPa");

const CORBEL_SHEAR = {
  normal: cite("11.9", "φv·min(0.2·fck; 5.5 MPa)"),
  light: cite("11.9", "φv·min((0.2 − 0.07·a/d)·fck; 5.5 MPa − 1.9 MPa·a/d)"),
};

const CRACKING = "0.04·fck/fyk·b·d";

/** With the width, and without it. */
const LEAST_TIE = [cite("11.9", `max(Af + An; 2/3·Avf + An; ${CRACKING})`), cite("11.9", "max(Af; 2/3·Avf) + An")];
const LINKS = [
  cite("11.9", `0.5·max(As,calc − An; Af; 2/3·Avf; ${CRACKING})`),
  cite("11.9", "0.5·max(As,calc − An; Af; 2/3·Avf)"),
];

const OF_CORBEL = {
  shear: cases(CORBEL_SHEAR),
  bearing: cite("10.17", "0.65·0.85·fck"),
  links: LINKS[0],
  edge: cite("11.9", "0.5·d/h_e"),
};

function leastTie(m: Materials, load: CorbelLoad, b: number, w?: Working): number {
  const { F, a, d, h, friction } = load;
  const An = pullSteel(m, load);
  if (w) writePhi(w);
  w?.line(TERMS.An, cite("11.9", "max(H_Ed; 0.2·F_Ed)/(φv·fyk)"), An);
  const Af = ((F * a) / (PHI_SHEAR * m.fyk) + An * (h - d)) / (LEVER * d);
  w?.line(TERMS.Af, cite("11.9", `(F_Ed·a/(φv·fyk) + An·(h − d))/(${LEVER}·d)`), Af);
  const Avf = F / (PHI_SHEAR * m.lambda * friction * stirrupStrength(m, w));
  w?.line(TERMS.Avf, cite("11.9", "F_Ed/(φv·λ·cotθ·fywd)"), Avf);
  return written(w, MAIN.As_min, LEAST_TIE[b ? 0 : 1], Math.max(Af + An, (2 / 3) * Avf + An, crackingSteel(m, b, d)));
}

export const strutTie: StrutTieRules = {
  tieStrength: ({ fyk }, w) => written(w, STRUT_TIE.f_tie, SOURCES.tie, 0.75 * fyk),
  bearingStress: (m, spread, w) => written(w, STRUT_TIE.f_bearing, SOURCES.bearing, bearingStress(m, spread)),
  strutStress: (m, spread, w) => written(w, STRUT_TIE.f_strut, SOURCES.strut, effective(m, 0.75) * confinement(spread)),
  // With one tie the strut's 0.75 governs over the node's 0.80.
  nodeStress: (m, ties, w) => written(w, STRUT_TIE.f_node, NODE[ties], effective(m, ties === 1 ? 0.75 : 0.6)),
  chordStress: (m, w) => written(w, STRUT_TIE.f_chord, SOURCES.chord, effective(m, 1)),
  splitting: {
    stress(m, theta, d, w) {
      const size = sizeFactor(d);
      w?.line(TERMS.size, cite2025("23.4.4", "min(√(2/(1 + 0.004·d[mm])); 1)"), size);
      return written(w, STRUT_TIE.tau_max, SPLITTING, PHI_STRUT * 0.42 * Math.tan(theta) * size * reducedRoot(m));
    },
    source: SPLITTING,
  },
  leastAngle: { angle: (25 * Math.PI) / 180, source: cite2025("23.2.7", "θ ≥ 25°") },
  // The tie is sized on EHE-08's model, so that model's links are kept too.
  capLinks(b, h, w) {
    const [As, s_max] = [Math.max(0.0025 * b, capLinks(b, h)), 300];
    w?.line(STRUT_TIE.As_web, SOURCES.links, As);
    w?.ifUsed().given(STRUT_TIE.s_max, s_max, SOURCES.links.clause);
    return { As, s_max };
  },
  shallowness: (_h, d, _pile, w) => written(w, STRUT_TIE.shallowness, SOURCES.depth, 300 / d),
  corbel: {
    shearStress({ fck, lambda }, { a, d }, w) {
      const arm = lambda < 1 ? a / d : 0;
      const stress = PHI_SHEAR * Math.min((0.2 - 0.07 * arm) * fck, 5.5 - 1.9 * arm);
      if (w) writePhi(w);
      return written(w, STRUT_TIE.tau_max, CORBEL_SHEAR[lambda < 1 ? "light" : "normal"], stress);
    },
    bearingStress: (m, w) => written(w, STRUT_TIE.f_bearing, OF_CORBEL.bearing, bearingStress(m, 1)),
    pull: { method: 1 },
    leastTie: { area: leastTie, source: LEAST_TIE[0] },
    links(m, load, As, b, w) {
      // An is not taken off the least steel, or more load would ask for fewer links.
      const main = Math.max(Math.max(As, leastTie(m, load, 0)) - pullSteel(m, load), crackingSteel(m, b, load.d));
      return written(w, CORBEL.As_links, LINKS[b ? 0 : 1], main / 2);
    },
    sources: OF_CORBEL,
  },
  sources: SOURCES,
};
