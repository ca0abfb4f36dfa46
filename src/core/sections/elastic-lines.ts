// The lines of an elastic section, whole or cracked.
import { text } from "../text";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { momentsAbove, type Band } from "./geometry";
import { ELASTIC } from "./service-terms";
import { faceWidth, levelsAbove, offer, overLevels, sumOf, under, writeGross } from "./shape-lines";

/** One layer of tension steel at depth `d`, with the modular ratio `n`. */
export interface ElasticSection {
  bands: readonly Band[];
  As: number;
  d: number;
  n: number;
  /** Whether `n` is for the long term: the caller has written it, and the section. */
  isAged?: boolean;
}

export const ELASTIC_SOURCES = {
  n: mechanics("Es/Ec"),
  y_t: mechanics("h − y_tr"),
  I_uncracked: mechanics("I_g + Ac·(y_tr − y_g)² + (αe − 1)·As·(d − y_tr)²"),
  x: mechanics(
    text(
      "such that the first moments of the concrete and the steel are equal",
      "tal que los momentos estáticos del hormigón y del acero son iguales",
    ),
  ),
};

/** The gross section, As, d and αe, for the formulas that need them. */
export function writeElastic(w: Working, { bands, As, d, n, isAged }: ElasticSection): void {
  if (isAged) return;
  writeGross(w, bands);
  offer(w, { As, d });
  w.whole().ifUsed().line(ELASTIC.n, ELASTIC_SOURCES.n, n);
}

/** x_cr and I_cr in pure bending. */
export function writeCracked(w: Working, section: ElasticSection, x: number, I: number): void {
  const { bands, As, d, n } = section;
  const levels = levelsAbove(bands, x);
  writeElastic(w, section);
  if (levels.length > 1) {
    const { A, S } = momentsAbove(bands, x);
    w.found(ELASTIC.x, ELASTIC_SOURCES.x, x);
    w.line(ELASTIC.S_c, mechanics(overLevels(levels, (level) => `${under("x_cr", level)}²/2`)), A * x - S);
    w.line(ELASTIC.S_s, mechanics("αe·As·(d − x_cr)"), n * As * (d - x));
  } else {
    const b = faceWidth(bands);
    w.line(ELASTIC.x, mechanics(`αe·As/${b}·(√(1 + 2·${b}·d/(αe·As)) − 1)`), x);
  }
  const concrete = overLevels(levels, (level) => `${under("x_cr", level)}³/3`);
  w.line(ELASTIC.I_cracked, mechanics(`${concrete} + αe·As·(d − x_cr)²`), I);
}

const BALANCE = mechanics(text("such that the forces balance", "tal que las fuerzas se equilibran"));

/** x_cr and J_cr beside an axial force or compression steel, and the balance of forces. Expects M_ss. */
export function writeBalanced(
  w: Working,
  { bands, As, d, n }: ElasticSection,
  { x, J, Ms, N }: Record<"x" | "J" | "Ms" | "N", number>,
  compressed = { As: 0, d: 0 },
): void {
  const levels = levelsAbove(bands, x);
  const second = compressed.As > 0 && x > compressed.d && "(αe − 1)·As2·(x_cr − d2)";
  const forces = overLevels(levels, (level) => `${under("x_cr", level)}²/2`);
  const moments = overLevels(levels, (level) => {
    const depth = level.depth ? `(x_cr + 2·${level.depth})` : "x_cr";
    return `${under("x_cr", level)}²/2·(d − ${depth}/3)`;
  });
  const T = (Ms / J) * n * As * (d - x);
  if (second) offer(w, { As2: compressed.As, d2: compressed.d });
  w.found(ELASTIC.x, BALANCE, x);
  w.line(ELASTIC.J, mechanics(sumOf(moments, second && `${second}·(d − d2)`)), J);
  w.line(ELASTIC.C, mechanics(`M_ss/J_cr·(${sumOf(forces, second)})`), T + N);
  w.line(ELASTIC.T, mechanics("M_ss/J_cr·αe·As·(d − x_cr)"), T);
  if (N) w.line(ELASTIC.N_R, mechanics("C_ser − T_ser"), N);
}
