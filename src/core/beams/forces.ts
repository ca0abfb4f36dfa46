// What statics makes of the moments and shears given for one span. All are magnitudes.
import type { Design } from "../codes/code";
import type { Support } from "../codes/rules/service";
import { slendernessOf, writeSlenderness } from "../columns/slenderness";
import { SLENDERNESS } from "../columns/terms";
import { atMost, clamp } from "../numeric";
import type { BeamShape } from "../sections/geometry";
import type { Triple } from "../slabs/direct-method";
import { text } from "../text";
import { cited, comparison, mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { BEAM } from "./terms";

export type Pair<T> = readonly [T, T];

export interface SpanForces {
  /** Hogging, sagging and hogging. */
  M: Triple;
  /** Sagging, hogging and sagging. */
  reversed: Triple;
  /** 0 where it is not given. */
  V: Pair<number>;
}

/** Sagging under this share of a cantilever's root moment is next to none. */
const SLIGHT = 0.1;

/** A cantilever's moment at its middle is at most half its root's, give or take the rounding. */
const HALF = 0.51;
/** Shears that fall this far short of the sagging given say that the middle hogs. */
const FAR_SHORT = 1.5;

/**
 * An end counts as continuous from 85 % of the fixed-end moment (EHE-08 50.2.2.1), here that of a uniform load. A span
 * held at one end only is a cantilever if it hardly sags, or if its shears leave its other end with no support.
 */
function supportFromForces({ M: [left, mid, right], V }: SpanForces, L: number): Support {
  const fixedEnd = (2 / 3) * (mid + (left + right) / 2);
  const continuous = [left, right].filter((M) => M > 0 && M >= 0.85 * fixedEnd).length;
  if (!continuous) return "simple";
  const [root, tip, V_root, V_tip] = left > right ? [left, right, V[0], V[1]] : [right, left, V[1], V[0]];
  const [hardlySags, freeTip] = [mid < SLIGHT * root, V_root > 0 && V_tip === 0];
  if (continuous === 2) return hardlySags && freeTip && tip < root ? "cantilever" : "interior";
  const cannotSag = V_root > 0 && (root + mid) / V_root + (tip + mid) / V_tip >= FAR_SHORT * L;
  return hardlySags || (cannotSag && mid <= HALF * (root + tip)) ? "cantilever" : "end";
}

/** An end with next to no moment holds nothing, whatever continuity is declared. */
export function supportOf(forces: SpanForces, L: number, declared?: Support): Support {
  if (!declared) return supportFromForces(forces, L);
  const [left, mid, right] = forces.M;
  if (declared === "cantilever" || declared === "simple" || mid === 0) return declared;
  const held = [left, right].filter((M) => M >= SLIGHT * mid).length;
  return held === 2 ? declared : held ? "end" : "simple";
}

/** A cantilever whose root shear is repeated at its tip would seem to sag by an eighth of its moment. */
const SPURIOUS = 0.25;

/** The sagging under the uniform load that gives the two shears; 0 where they do not tell of any. */
export function saggingFromShears({ M: [left, , right], V }: SpanForces, L: number, support: Support): number {
  if (!V[0] || !V[1] || left + right === 0) return 0;
  const W = V[0] + V[1];
  const R = clamp(W / 2 + (left - right) / L, 0, W);
  const peak = R > 0 && R < W ? (R * R * L) / (2 * W) - left : 0;
  return peak > (support === "cantilever" ? SPURIOUS * Math.max(left, right) : 0) ? peak : 0;
}

/** The end that holds a cantilever. */
export const rootOf = ({ M }: SpanForces): 0 | 1 => (M[0] >= M[2] ? 0 : 1);

/** A cantilever that sags: its tip may be a support whose shear was forgotten. */
export const isPropped = (forces: SpanForces): boolean => forces.M[1] >= SLIGHT * forces.M[2 * rootOf(forces)];

export interface EndShears {
  V: Pair<number>;
  /** The ends whose shear was not given, and is that of a uniform load. */
  assumed: Pair<boolean>;
  /** What the moments need over what two end shears, or resistances, supply. Over 1, no load can give those moments. */
  shortfall: (V: Pair<number>) => number;
}

/** A shear is the slope of the moment, so it is at least the moment's rise over the whole span. */
export function endShears(forces: SpanForces, support: Support, L: number): EndShears {
  if (support !== "cantilever") return spanShears(forces, L);
  const free = cantileverShears(forces, L);
  if (!isPropped(forces)) return free;
  const propped = spanShears(forces, L);
  return {
    V: [Math.max(free.V[0], propped.V[0]), Math.max(free.V[1], propped.V[1])],
    assumed: propped.assumed,
    shortfall: (V) => Math.max(free.shortfall(V), propped.shortfall(V)),
  };
}

function cantileverShears(forces: SpanForces, L: number): EndShears {
  const { M, reversed, V } = forces;
  const root = rootOf(forces);
  const rise = Math.max(Math.abs(M[0] - M[2]), Math.abs(reversed[0] - reversed[2]));
  const atRoot = V[root] ? Math.max(V[root], rise / L) : (2 * rise) / L;
  const assumed = !V[root] && rise > 0;
  // The outer half carries what the inner half leaves of the moment; under a uniform load, half the root's shear.
  const atTip = Math.max(V[1 - root], assumed ? atRoot / 2 : 0);
  return {
    V: root ? [atTip, atRoot] : [atRoot, atTip],
    assumed: root ? [false, assumed] : [assumed, false],
    shortfall: ([left, right]) => rise && (2 * rise) / (L * (left + right)),
  };
}

function spanShears({ M, reversed, V }: SpanForces, L: number): EndShears {
  const rises = [0, 2].map((end) => Math.max(M[end] + M[1], reversed[end] + reversed[1]));
  const sway = Math.max(M[0] + reversed[2], M[2] + reversed[0]);
  const sways = reversed[0] > 0 || reversed[2] > 0;
  const [left, right] = rises.map((rise, side) => {
    const least = Math.max(rise, sways ? sway : 0) / L;
    // Under a uniform load √(M_mid − M) is linear, which places the peak.
    return Math.max(V[side] || (2 * (rise + Math.sqrt(rises[0] * rises[1]))) / L, least);
  });
  // The two ends of a frame that sways do not hog at once.
  const together = sways ? rises.map(() => Math.max(M[1], reversed[1])) : rises;
  return {
    V: [left, right],
    assumed: [!V[0] && left > 0, !V[1] && right > 0],
    shortfall: (given) => together.reduce((total, rise, side) => total + (rise && rise / given[side]), 0) / L,
  };
}

/** What the supports give up goes to the span, so that the load stays balanced. */
export const redistributed = ([left, mid, right]: Triple, delta: number): Triple => [
  left * (1 - delta),
  mid + (delta * (left + right)) / 2,
  right * (1 - delta),
];

interface Bowing {
  section: number;
  l0: number;
  sway: boolean;
}

/** The section at which a compression adds most moment: the span's, or a cantilever's root. */
export const bowedSection = (root: 0 | 1 | undefined, L: number): Bowing =>
  root === undefined ? { section: 1, l0: L, sway: false } : { section: 2 * root, l0: 2 * L, sway: true };

const SHORT = text("left out, as {λm} < {λ_lim}", "se omite, pues {λm} < {λ_lim}");

/**
 * The moment that a compression adds in the member's own plane, by bending it and by the code's imperfection. Infinite if
 * it buckles. Writes M_II and any M_imp, from M_I.
 */
export function compressionMoment(
  { code: { slenderness: rules }, materials }: Design,
  { b, h }: BeamShape,
  { N, M, l0, sway }: { N: number; M: number; l0: number; sway: boolean },
  w?: Working,
): number {
  if (N <= 0) return 0;
  const [e, slenderness] = [M / N, slendernessOf(l0, h)];
  const axis = { N, e1: e, e2: e, e_min: 0, h, b, l0, slenderness, sway, beta: 1, beta_d: 0.6 };
  const { e_a, e_end = e, lambda_lim, growth = 0 } = rules.secondOrder(materials, axis);
  const isShort = slenderness < lambda_lim;
  const isTooSlender = !atMost(growth, 1);
  const added = isShort ? 0 : isTooSlender ? Infinity : N * e_a;
  const imperfect = N * (e_end - e);
  if (w) {
    w.line(SLENDERNESS.l0, mechanics(sway ? "2·L_ef" : "L_ef"), l0);
    writeSlenderness(w, { l0, h });
    w.ifUsed().line(SLENDERNESS.e2, mechanics("M_I/N_Ed"), e);
    rules.secondOrder(materials, axis, w.ifUsed().calling({ e1: "e2" }));
    if (rules.hasImperfection) w.line(BEAM.M_imperfect, mechanics("N_Ed·e_i"), imperfect);
    if (isShort) w.found(BEAM.M_second, cited(rules.sources.lambda_lim.clause, SHORT), added);
    else if (isTooSlender) w.found(BEAM.M_second, comparison("{η_δ} > 1"), added);
    else w.line(BEAM.M_second, cited(rules.sources.e_a.clause, "N_Ed·e_a"), added);
  }
  return added + imperfect;
}
