import { CORBEL, MAIN, STRUT_TIE } from "../../foundations/terms";
import { Refusal } from "../../refusal";
import { atMost } from "../../numeric";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { strutTie as usual } from "../ehe08/strut-tie";
import { LEVER } from "../methods/lever";
import { written } from "../methods/written";
import type { Materials } from "../rules/materials";
import type { CorbelRules, StrutTieRules } from "../rules/strut-tie";
import { scaled, type Annex } from "./annex";
import { strutStrength } from "./shear";

const NU = term("ν'", "ratio", "Factor for struts and nodes", "Coeficiente de bielas y nudos");

/** A corbel's strut meets the column this far behind its face, in depths: enough for the largest shear allowed. */
const BEHIND_THE_FACE = 0.15;

/** The code has no least depth or links for a cap, and no least edge for a corbel: those are the usual ones. */
export function strutTie(annex: Annex): StrutTieRules {
  const { cite, k_ccc, k_cct, k_ctt } = annex;

  /** ν′·fcd. */
  function reduced({ fck, fcd }: Materials, w?: Working): number {
    return written(w?.whole().ifUsed(), NU, cite("6.5.2", "1 − fck[MPa]/250"), 1 - fck / 250) * fcd;
  }

  const atNode = { 1: cite("6.5.4", scaled(k_cct, "ν'·fcd")), 2: cite("6.5.4", scaled(k_ctt, "ν'·fcd")) };
  const cracked = cite("6.5.2", `0.6·ν'·fcd·${LEVER}·sin(θ)·cos(θ)`);
  const sources = {
    ...usual.sources,
    tie: cite("6.5.3", "fyd"),
    bearing: cite("6.7", "min(k_A; 3)·fcd"),
    strut: cite("6.5.4", scaled(k_ccc, "min(k_A; 3)·ν'·fcd")),
    node: cite("6.5.4", `(${k_cct} | ${k_ctt})·ν'·fcd`),
    chord: cite("6.5.2", "fcd"),
  };

  const OF_CORBEL = {
    ...usual.corbel.sources,
    shear: cite("6.2.2", "0.5·f_cw"),
    bearing: atNode[1],
    links: cite("J.3", "0.25·As,calc"),
  };
  const [tie, vertical] = [cite("J.3", `F_Ed/tanθ + H_Ed·(1 + (h − d)/(${LEVER}·d))`), cite("J.3", "0.5·F_Ed/fyd")];
  const corbel: CorbelRules = {
    byShape: {
      force({ F, H, a, d, h, friction }, w) {
        // The strut may be no flatter than 45°.
        const limit = a / (LEVER - BEHIND_THE_FACE);
        if (!atMost(limit, d)) throw new Refusal("corbelTooShallow", { limit });
        const slope = Math.min((LEVER * d) / (a + BEHIND_THE_FACE * d), 2.5, friction);
        const steepest = friction < Infinity ? "cotθ" : "2.5";
        w?.line(CORBEL.slope, cite("J.3", `min(${LEVER}·d/(a + ${BEHIND_THE_FACE}·d); ${steepest})`), slope);
        return written(w, MAIN.T, H ? tie : cite("J.3", "F_Ed/tanθ"), F / slope + H * (1 + (h - d) / (LEVER * d)));
      },
      source: tie,
    },
    shearStress: (m, _, w) => written(w, STRUT_TIE.tau_max, OF_CORBEL.shear, strutStrength(annex, m, w) / 2),
    bearingStress: (m, w) => written(w, STRUT_TIE.f_bearing, OF_CORBEL.bearing, k_cct * reduced(m, w)),
    pull: usual.corbel.pull,
    links: (_m, _load, As, _b, w) => written(w, CORBEL.As_links, OF_CORBEL.links, 0.25 * As),
    verticalLinks: {
      area: ({ fyd }, { F, a, h }, w) =>
        atMost(a, h / 2) ? undefined : written(w, CORBEL.As_vertical, vertical, F / 2 / fyd),
      source: vertical,
    },
    sources: OF_CORBEL,
  };

  return {
    ...usual,
    tieStrength: ({ fyd }, w) => written(w, STRUT_TIE.f_tie, sources.tie, fyd),
    bearingStress: ({ fcd }, spread, w) => written(w, STRUT_TIE.f_bearing, sources.bearing, Math.min(spread, 3) * fcd),
    strutStress: (m, spread, w) =>
      written(w, STRUT_TIE.f_strut, sources.strut, k_ccc * Math.min(spread, 3) * reduced(m, w)),
    nodeStress: (m, ties, w) =>
      written(w, STRUT_TIE.f_node, atNode[ties], (ties === 1 ? k_cct : k_ctt) * reduced(m, w)),
    chordStress: ({ fcd }, w) => written(w, STRUT_TIE.f_chord, sources.chord, fcd),
    splitting: {
      stress: (m, theta, _, w) =>
        written(w, STRUT_TIE.tau_max, cracked, 0.6 * reduced(m, w) * LEVER * Math.sin(theta) * Math.cos(theta)),
      source: cracked,
    },
    corbel,
    sources,
  };
}
