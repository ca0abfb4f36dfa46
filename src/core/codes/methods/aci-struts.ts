// Struts, nodes and corbels, as ACI 318-19 and CIRSOC 201-2025 give them.
import { CORBEL, MAIN, STRUT_TIE } from "../../foundations/terms";
import { cases, cited, type Cited, type citing } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { capLinks } from "../ehe08/strut-tie";
import type { Materials } from "../rules/materials";
import type { CorbelLoad, CorbelRules, StrutTieRules } from "../rules/strut-tie";
import { PHI_SHEAR } from "./aci-shear";
import type { Coefficients, Measure } from "./coefficients";
import { LEVER } from "./lever";
import { SIZE_FACTOR, sizeFactor, sizeFormula } from "./size-effect";
import { written } from "./written";

/** What an edition has of its own. */
export interface StrutTable {
  /** For the clauses of chapters 13 and 23. */
  cite: ReturnType<typeof citing>;
  clauses: Record<"tie" | "bearing" | "corbel", string>;
  /** The largest nominal V/(b·d) of a corbel in normal concrete, and its cases for the reference. */
  corbelStress(m: Materials, load: CorbelLoad): Measure;
  corbelFormula: string;
  /** The clause of the joint's friction, where the corbel's tie follows the code's own method alone. */
  jointClause?: string;
  /** λ in shear friction. */
  frictionLambda(m: Materials): Measure;
  stirrupStrength(m: Materials, w?: Working): number;
  writePhi(w: Working): void;
}

const PHI_BEARING = 0.65;
const PHI_STRUT = 0.75;

const confinement = (spread: number): number => Math.min(spread, 2);
const bearingStress = ({ fck }: Materials, spread: number): number => PHI_BEARING * 0.85 * fck * confinement(spread);
const effective = ({ fck, lambda }: Materials, beta: number): number => PHI_STRUT * 0.85 * beta * lambda * fck;

/** An. A corbel is designed for a pull of at least a fifth of its load. */
const pullSteel = ({ fyk }: Materials, { F, H }: CorbelLoad): number => Math.max(H, 0.2 * F) / (PHI_SHEAR * fyk);

const crackingSteel = ({ fck, fyk }: Materials, b: number, d: number): number => (0.04 * fck * b * d) / fyk;

const CRACKING = "0.04·fck/fyk·b·d";

const TERMS = {
  An: term("An", "area", "Steel for the pull", "Armadura para la tracción horizontal"),
  Af: term("Af", "area", "Steel for the moment", "Armadura para el momento"),
  Avf: term("Avf", "area", "Steel for shear friction", "Armadura de corte por fricción"),
};

function corbelRules(k: Coefficients, table: StrutTable): CorbelRules {
  const cite = (formula: string): Cited => cited(table.clauses.corbel, formula);
  const [most, byArm] = [k.stress(5.5, 800), k.stress(1.9, 280)];
  const LIGHT = cite(`φv·min((0.2 − 0.07·a/d)·fck; ${most.text} − ${byArm.text}·a/d)`);
  /** With the width, and without it. */
  const LEAST_TIE = [cite(`max(Af + An; 2/3·Avf + An; ${CRACKING})`), cite("max(Af; 2/3·Avf) + An")];
  const LINKS = [cite(`0.5·max(As,calc − An; Af; 2/3·Avf; ${CRACKING})`), cite("0.5·max(As,calc − An; Af; 2/3·Avf)")];
  const sources = {
    shear: cases({ normal: cite(`φv·${table.corbelFormula}`), light: LIGHT }),
    bearing: cited(table.clauses.bearing, "0.65·0.85·fck"),
    links: LINKS[0],
    edge: cite("0.5·d/h_e"),
  };

  const TIE_FORCE = cite("φv·fyk·(max(Af; 2/3·Avf) + An)");

  function steelForStrength(m: Materials, load: CorbelLoad, w?: Working): number {
    const { F, a, d, h, friction } = load;
    const [An, lambda] = [pullSteel(m, load), table.frictionLambda(m)];
    if (w) table.writePhi(w);
    w?.line(TERMS.An, cite("max(H_Ed; 0.2·F_Ed)/(φv·fyk)"), An);
    const Af = ((F * a) / (PHI_SHEAR * m.fyk) + An * (h - d)) / (LEVER * d);
    w?.line(TERMS.Af, cite(`(F_Ed·a/(φv·fyk) + An·(h − d))/(${LEVER}·d)`), Af);
    const Avf = F / (PHI_SHEAR * lambda.value * friction * table.stirrupStrength(m, w));
    w?.line(TERMS.Avf, cite(`F_Ed/(φv·${lambda.text}·cotθ·fywd)`), Avf);
    return Math.max(Af, (2 / 3) * Avf) + An;
  }

  function leastTie(m: Materials, load: CorbelLoad, b: number, w?: Working): number {
    const As_min = Math.max(steelForStrength(m, load, w), crackingSteel(m, b, load.d));
    return written(w, MAIN.As_min, LEAST_TIE[b ? 0 : 1], As_min);
  }

  const { jointClause } = table;
  const force = (m: Materials, load: CorbelLoad, w?: Working): number =>
    written(w, MAIN.T, TIE_FORCE, PHI_SHEAR * m.fyk * steelForStrength(m, load, w));

  return {
    shearStress(m, load, w) {
      if (w) table.writePhi(w);
      if (m.lambda < 1) {
        const arm = load.a / load.d;
        const stress = Math.min((0.2 - 0.07 * arm) * m.fck, most.value - byArm.value * arm);
        return written(w, STRUT_TIE.tau_max, LIGHT, PHI_SHEAR * stress);
      }
      const { value, text } = table.corbelStress(m, load);
      return written(w, STRUT_TIE.tau_max, cite(`φv·${text}`), PHI_SHEAR * value);
    },
    bearingStress: (m, w) => written(w, STRUT_TIE.f_bearing, sources.bearing, bearingStress(m, 1)),
    pull: { method: 1 },
    byFriction: jointClause ? { force, source: TIE_FORCE, jointClause } : undefined,
    leastTie: { area: leastTie, source: LEAST_TIE[0] },
    links(m, load, As, b, w) {
      // An is not taken off the least steel, or more load would ask for fewer links.
      const main = Math.max(Math.max(As, leastTie(m, load, 0)) - pullSteel(m, load), crackingSteel(m, b, load.d));
      return written(w, CORBEL.As_links, LINKS[b ? 0 : 1], main / 2);
    },
    sources,
  };
}

export function strutsAndNodes(k: Coefficients, table: StrutTable): StrutTieRules {
  const { cite, clauses } = table;
  const [foot, ofRoot] = [k.length(300, 12), k.si ? 0.42 : 5];
  const NODE = { 1: cite("23.4.3", "0.75·0.85·0.75·λ·fck"), 2: cite("23.9.2", "0.75·0.85·0.60·λ·fck") };
  const SPLITTING = cite("13.4.6.5, 23.4.4", `0.75·${ofRoot}·tan(θ)·λ·λs·${k.ROOT}`);
  const sources = {
    tie: cited(clauses.tie, "0.75·fyk"),
    bearing: cited(clauses.bearing, "0.65·0.85·fck·min(k_A; 2)"),
    strut: cite("23.4.3", "0.75·0.85·0.75·λ·fck·min(k_A; 2)"),
    node: cases(NODE),
    chord: cite("23.4.3", "0.75·0.85·λ·fck"),
    links: cite("23.5.1", "max(0.0025·b; 0.004·min(b; h/2))"),
    depth: cite("13.4.6.2", `${foot.text}/d`),
  };
  return {
    tieStrength: ({ fyk }, w) => written(w, STRUT_TIE.f_tie, sources.tie, 0.75 * fyk),
    bearingStress: (m, spread, w) => written(w, STRUT_TIE.f_bearing, sources.bearing, bearingStress(m, spread)),
    strutStress: (m, spread, w) =>
      written(w, STRUT_TIE.f_strut, sources.strut, effective(m, 0.75) * confinement(spread)),
    // With one tie the strut's 0.75 governs over the node's 0.80.
    nodeStress: (m, ties, w) => written(w, STRUT_TIE.f_node, NODE[ties], effective(m, ties === 1 ? 0.75 : 0.6)),
    chordStress: (m, w) => written(w, STRUT_TIE.f_chord, sources.chord, effective(m, 1)),
    splitting: {
      stress(m, theta, d, w) {
        const size = written(w, SIZE_FACTOR, cite("23.4.4", sizeFormula(k)), sizeFactor(k, d));
        const stress = PHI_STRUT * ofRoot * Math.tan(theta) * size * (m.lambda * k.root(m));
        return written(w, STRUT_TIE.tau_max, SPLITTING, stress);
      },
      source: SPLITTING,
    },
    leastAngle: { angle: (25 * Math.PI) / 180, source: cite("23.2.7", "θ ≥ 25°") },
    // The tie is sized on EHE-08's model, so that model's links are kept too.
    capLinks(b, h, w) {
      const As = written(w, STRUT_TIE.As_web, sources.links, Math.max(0.0025 * b, capLinks(b, h)));
      w?.ifUsed().given(STRUT_TIE.s_max, foot.value, sources.links.clause);
      return { As, s_max: foot.value };
    },
    shallowness: (_h, d, _pile, w) => written(w, STRUT_TIE.shallowness, sources.depth, foot.value / d),
    corbel: corbelRules(k, table),
    sources,
  };
}
