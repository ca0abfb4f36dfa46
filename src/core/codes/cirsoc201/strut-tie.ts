import { capLinks } from "../ehe08/strut-tie";
import { LEVER } from "../methods/lever";
import type { Materials } from "../rules/materials";
import type { CorbelLoad, StrutTieRules } from "../rules/strut-tie";
import { cite } from "./cite";
import { reducedRoot } from "./materials";
import { PHI_SHEAR, stirrupStrength } from "./shear";

const PHI_BEARING = 0.65;
const PHI_STRUT = 0.75;

const confinement = (spread: number): number => Math.min(spread, 2);
const bearingStress = ({ fck }: Materials, spread: number): number => PHI_BEARING * 0.85 * fck * confinement(spread);
const effective = ({ fck, lambda }: Materials, beta: number): number => PHI_STRUT * 0.85 * beta * lambda * fck;

const sizeFactor = (d: number): number => Math.min(Math.sqrt(2 / (1 + 0.004 * d)), 1);

/** An. A corbel is designed for a pull of at least a fifth of its load. */
const pullSteel = ({ fyk }: Materials, { F, H }: CorbelLoad): number => Math.max(H, 0.2 * F) / (PHI_SHEAR * fyk);

const crackingSteel = ({ fck, fyk }: Materials, b: number, d: number): number => (0.04 * fck * b * d) / fyk;

function leastTie(m: Materials, load: CorbelLoad, b: number): number {
  const { F, a, d, h, friction } = load;
  const An = pullSteel(m, load);
  const Af = ((F * a) / (PHI_SHEAR * m.fyk) + An * (h - d)) / (LEVER * d);
  const Avf = F / (PHI_SHEAR * m.lambda * friction * stirrupStrength(m));
  return Math.max(Af + An, (2 / 3) * Avf + An, crackingSteel(m, b, d));
}

const cite2025 = (clause: string, formula: string): { formula: string; clause: string } => ({
  formula,
  clause: `CIRSOC 201-2025 ${clause}`,
});

export const strutTie: StrutTieRules = {
  tieStrength: ({ fyk }) => 0.75 * fyk,
  bearingStress,
  strutStress: (m, spread) => effective(m, 0.75) * confinement(spread),
  // With one tie the strut's 0.75 governs over the node's 0.80.
  nodeStress: (m, ties) => effective(m, ties === 1 ? 0.75 : 0.6),
  chordStress: (m) => effective(m, 1),
  splitting: {
    stress: (m, theta, d) => PHI_STRUT * 0.42 * Math.tan(theta) * sizeFactor(d) * reducedRoot(m),
    source: cite2025("13.4.6.5, 23.4.4", "min(V/(0.75·0.42·tan θ·λ·λs·√f'c·b·d), max(V/(φ·Vc), τ/τ_rd))"),
  },
  leastAngle: { angle: (25 * Math.PI) / 180, source: cite2025("23.2.7", "θ ≥ 25°") },
  // The tie is sized on EHE-08's model, so that model's links are kept too.
  capLinks: (b, h) => ({ As: Math.max(0.0025 * b, capLinks(b, h)), s_max: 300 }),
  shallowness: (_, d) => 300 / d,
  corbel: {
    shearStress({ fck, lambda }, { a, d }) {
      const arm = lambda < 1 ? a / d : 0;
      return PHI_SHEAR * Math.min((0.2 - 0.07 * arm) * fck, 5.5 - 1.9 * arm);
    },
    bearingStress: (m) => bearingStress(m, 1),
    pull: { method: 1 },
    leastTie: {
      area: leastTie,
      source: cite("11.9", "max(Af + An, ⅔·Avf + An, 0.04·f'c/fy·b·d); Nuc ≥ 0.2·F"),
    },
    // An is not taken off the least steel, or more load would ask for fewer links.
    links: (m, load, As, b) =>
      Math.max(Math.max(As, leastTie(m, load, 0)) - pullSteel(m, load), crackingSteel(m, b, load.d)) / 2,
    sources: {
      shear: cite("11.9", "F/(φ·min(0.2·f'c, 5.5 MPa)·d)"),
      bearing: cite("10.17", "σ_b/(0.65·0.85·f'c)"),
      links: cite("11.9", "0.5·(As − An) ≥ 0.02·f'c/fy·b·d"),
      edge: cite("11.9", "0.5·d"),
    },
  },
  sources: {
    tie: cite("9.3.2.6, A.4", "T/(0.75·fy)"),
    bearing: cite("10.17", "σ_b/(0.65·0.85·f'c·min(√(A2/A1), 2))"),
    strut: cite2025("23.4.3", "σ/(0.75·0.85·0.75·λ·f'c·min(√(A2/A1), 2))"),
    node: cite2025("23.4.3, 23.9.2", "σ/(0.75·0.85·(0.75 | 0.60)·λ·f'c)"),
    chord: cite2025("23.4.3", "M/(0.85·d·0.3·d·b·0.75·0.85·λ·f'c)"),
    links: cite2025("23.5.1", "max(0.0025·b, 0.004·min(b, h/2))"),
    depth: cite2025("13.4.6.2", "d ≥ 300 mm"),
  },
};
