import { findRoot } from "../numeric";
import { grossOf, momentsAbove } from "./geometry";
import type { Working } from "../working/working";
import { mechanics } from "../working/citation";
import { ELASTIC_SOURCES, writeCracked, writeElastic, type ElasticSection } from "./elastic-lines";
import { ELASTIC } from "./service-terms";

export type { ElasticSection };

/**
 * The uncracked transformed section; `y_t` runs from its centroid to the tension face.
 * Expects b, h, As, d, and a T's bf and hf. Writes A_tr, y_tr, y_t and I_tr.
 */
export function uncracked(section: ElasticSection, w?: Working): { A: number; I: number; y_t: number } {
  const { bands, As, d, n } = section;
  const gross = grossOf(bands);
  const added = (n - 1) * As;
  const A = gross.A + added;
  const yc = (gross.A * gross.yc + added * d) / A;
  const [I, y_t] = [gross.I + gross.A * (yc - gross.yc) ** 2 + added * (d - yc) ** 2, gross.h - yc];
  if (w) {
    writeElastic(w, section);
    w.line(ELASTIC.A, mechanics("Ac + (αe − 1)·As"), A);
    w.line(ELASTIC.yc, mechanics("(Ac·y_g + (αe − 1)·As·d)/A_tr"), yc);
    w.line(ELASTIC.y_t, ELASTIC_SOURCES.y_t, y_t);
    w.line(ELASTIC.I_uncracked, ELASTIC_SOURCES.I_uncracked, I);
  }
  return { A, I, y_t };
}

/** Neutral axis and inertia of the cracked section in pure bending. Expects what `uncracked` does; writes x_cr and I_cr. */
export function cracked(section: ElasticSection, w?: Working): { x: number; I: number } {
  const { bands, As, d, n } = section;
  const firstMoment = (x: number): number => {
    const { A, S } = momentsAbove(bands, x);
    return A * x - S - n * As * (d - x);
  };
  const x = findRoot(firstMoment, { from: 0, to: d });
  const { A, S, J } = momentsAbove(bands, x);
  const I = A * x * x - 2 * S * x + J + n * As * (d - x) ** 2;
  if (w) writeCracked(w, section, x, I);
  return { x, I };
}

export interface CrackedStresses {
  sigma_s: number;
  sigma_c: number;
  /** The neutral axis; Infinity where the stress is uniform. */
  x: number;
  /** The moment about the tension steel under a unit stress gradient. */
  J: number;
}

/**
 * Stresses of the cracked section, under an axial force N and a positive moment Ms about the tension steel, whose
 * stress is 0 where the compressed zone reaches it. `compressed` is a second layer of steel.
 */
export function crackedStresses(
  { bands, As, d, n }: ElasticSection,
  Ms: number,
  N: number,
  compressed = { As: 0, d: 0 },
): CrackedStresses {
  // Under a unit stress gradient: the section's axial force, and its moment about the tension steel.
  const response = (x: number): { force: number; moment: number } => {
    const { A, S, J } = momentsAbove(bands, x);
    const C2 = (n - 1) * compressed.As * Math.max(x - compressed.d, 0);
    return {
      force: A * x - S - n * As * (d - x) + C2,
      moment: A * x * d - S * (x + d) + J + C2 * (d - compressed.d),
    };
  };
  const imbalance = (x: number): number => {
    const { force, moment } = response(x);
    return force * Ms - moment * N;
  };
  // A hundred depths down, the stress is as good as uniform.
  const deepest = imbalance(d) > 0 ? d : 100 * d;
  if (imbalance(deepest) <= 0)
    return { sigma_s: 0, sigma_c: N / uncracked({ bands, As, d, n }).A, x: Infinity, J: Infinity };
  const x = findRoot(imbalance, { from: 0, to: deepest });
  const J = response(x).moment;
  const gradient = Ms / J;
  return { sigma_s: n * gradient * Math.max(d - x, 0), sigma_c: gradient * x, x, J };
}
