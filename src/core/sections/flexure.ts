import type { Code, Design } from "../codes/code";
import type { Member } from "../codes/rules/section";
import { atMost, findRoot } from "../numeric";
import { Refusal } from "../refusal";
import { COMPRESSION, FailurePlanes } from "./failure-planes";
import { grossOf, layeredSection, widthInTension, type BeamShape, type Gross } from "./geometry";
import { bandsInBending } from "./inertia";
import { momentResistance } from "./moment-resistance";
import { axialResistance, netSteelStress, type UltimateLaw } from "./law";
import type { Working } from "../working/working";
import { cited, mechanics } from "../working/citation";
import { FLEXURE, STEEL } from "./bending-terms";
import { OF_DESIGN, aboutTheSteel, writeLacking, writeSteel, type Steel } from "./flexure-lines";
import { faceWidth, offer, writeGross } from "./shape-lines";

/** M is not negative, and acts with N at the centroid of the gross section. */
export interface BendingDemand extends BeamShape {
  M: number;
  N: number;
  d: number;
  d2: number;
  member: Member;
  /** Whether the flange is in tension. */
  hogging?: boolean;
  /** Whether the member could shed the moment of a section that cracks. */
  continuous?: boolean;
}

export interface BendingDesign {
  mu: number;
  x_lim: number;
  As_min: number;
  /** A refusal where no steel at these depths gives equilibrium. */
  steel: (Omit<Steel, "state"> & { omega: number; As_placed: number; withinMaximum: boolean }) | Refusal;
}

/** Steel on one face beyond this share of the section cannot be placed or lapped. */
const MOST_ON_ONE_FACE = 0.04;

export const mostOnFace = ({ section }: Code): number => section.mostOnFace?.ratio ?? MOST_ON_ONE_FACE;

/** For `w.calling`: the minimum in bending, where a tie's minimum counts too. */
export const BESIDE_TIE = { "As,min": "As,min,M" };

export const faceHolds = (code: Code, As: number, Ac: number): boolean => atMost(As, mostOnFace(code) * Ac);

/**
 * The steel that outlasts the cracking moment of `gross`, whose depths run from the compressed face.
 * Writes As,min, from b, h, d, N_Ed, and a T's bf and hf. A T's W_c needs `hf`, or a line of the caller's.
 */
export function leastInBending(
  { code, materials }: Design,
  demand: Omit<BendingDemand, "M" | "d2">,
  gross: Gross,
  w?: Working,
): number {
  const { member, b, h, d, N, bf, hogging, continuous } = demand;
  const tensionFlange = hogging && !continuous ? bf : undefined;
  if (w && (bf === undefined || demand.hf !== undefined)) writeGross(w, bandsInBending(demand, hogging ?? false));
  const tensionWidth = hogging && bf ? (widthInTension(bandsInBending(demand, true)) ?? bf) : undefined;
  const W = gross.I / (h - gross.yc);
  return code.section.minimumSteel(materials, { member, b, h, d, N, W, tensionFlange, tensionWidth }, w);
}

/**
 * Expects b, h, d, d2, M_Ed (not negative), N_Ed, and a T's bf and hf. Writes μ, x_lim, the plane (x_calc, Cc_calc…),
 * As,calc and As2,calc; and As,min if a later formula uses it. The caller writes As,req.
 */
export function designBending(design: Design, demand: BendingDemand, w?: Working): BendingDesign {
  const { materials } = design;
  const { section } = design.code;
  const usual: Elongation = (lines) => section.designElongation(materials, lines);
  const folded: Elongation | undefined = section.foldedElongation?.bind(section, materials);
  if (!folded || demand.N <= 0) return designWithin(design, demand, usual, w);
  const { A } = grossOf(bandsInBending(demand, false));
  const mustBeDuctile = section.leastElongation(materials, demand.N, A) > -Infinity;
  const holds = mustBeDuctile || holdsOnEveryPlane(design, demand, designWithin(design, demand, usual), folded());
  return designWithin(design, demand, holds ? usual : folded, w);
}

/** That of the steel, under which compression steel is added. Writes εs,lim. */
type Elongation = (w?: Working) => number;

/** Until the elongation `settled` φ falls with depth, so a deeper and weaker plane may carry the same force. */
function holdsOnEveryPlane(design: Design, demand: BendingDemand, { steel }: BendingDesign, settled: number): boolean {
  const { epsCu } = design.code.section.law(design.materials, demand.member);
  if (steel instanceof Refusal || steel.x >= (demand.d * epsCu) / (epsCu + settled)) return true;
  return [steel.As, steel.As_placed].every((As) => {
    const { M_rd, carriesN } = momentResistance(design, { ...demand, As, As2: steel.As2 }, demand.N);
    return !carriesN || M_rd >= (1 - 1e-6) * demand.M;
  });
}

function designWithin(design: Design, demand: BendingDemand, elongation: Elongation, w?: Working): BendingDesign {
  const { code, materials } = design;
  const { M, N, b, h, d, member } = demand;
  const { sources } = code.section;
  const law = code.section.law(materials, member, w);
  const bands = bandsInBending(demand, demand.hogging ?? false);
  const gross = grossOf(bands);
  // A layer with no area marks the depth of the steel, and leaves the concrete's own resultants.
  const concrete = new FailurePlanes(layeredSection(bands, [{ area: 0, depth: d }]), law);
  const limit = concrete.planeOfElongation(elongation(w));
  const x_lim = concrete.moveTo(limit).neutralAxis;
  const Ms = M + N * (d - gross.yc);
  const strength = bands[0].width * d * materials.fcd;
  const mu = Ms / (strength * d);
  if (w) {
    writeGross(w, bands);
    offer(w, { d, d2: demand.d2, M, N: N || undefined });
  }
  const plane = w && aboutTheSteel(w, N, Ms).calling(OF_DESIGN);
  plane?.line(FLEXURE.mu, mechanics(`M_Eds/(${faceWidth(bands)}·d²·fcd)`), mu);
  w?.line(FLEXURE.x_lim, sources.limit, x_lim);

  const steel = N < 0 && Ms < 0 ? tieSteel(law, demand, Ms) : bentSteel(concrete, limit, gross, demand);
  if (steel instanceof Refusal) return { mu, x_lim, As_min: leastInBending(design, demand, gross, w), steel };

  const isCapped = law.axialCap < 1 && N > 0;
  const excess = isCapped ? N - axialResistance(law, gross.A, steel.As + steel.As2).N_rd : 0;
  if (plane)
    writeSteel(plane, { concrete, bands, clause: sources.law.clause, extreme: "d" }, demand, steel, excess > 0);
  if (excess > 0) {
    const perArea = axialResistance(law, 0, 1).N_rd;
    const lacking = excess / perArea;
    steel.As += lacking / 2;
    steel.As2 += lacking / 2;
    if (w) writeLacking(w, design, member, gross.A, steel, lacking, perArea);
  }

  const least = w?.ifUsed();
  const isTie = N < 0 && Ms <= 0;
  let As_min = leastInBending(design, demand, gross, isTie ? least?.calling(BESIDE_TIE) : least);
  if (isTie) {
    As_min = Math.max(As_min, code.section.tieSteel(materials, gross.A, least) - steel.As2);
    least?.line(STEEL.min, cited(sources.As_min.clause, "max(As,min,M; As,min,t − As2,calc)"), As_min);
  }
  const As_placed = Math.max(steel.As, As_min);
  const withinMaximum =
    faceHolds(code, As_placed, b * h) &&
    faceHolds(code, steel.As2, b * h) &&
    atMost(steel.As2, code.section.columnSteel(materials, gross.A, N).max / 2);
  const omega = (steel.As * materials.fyd) / strength;
  plane?.ifUsed().line(FLEXURE.omega, mechanics(`As,calc·fyd/(${faceWidth(bands)}·d·fcd)`), omega);
  return { mu, x_lim, As_min, steel: { As: steel.As, As2: steel.As2, x: steel.x, omega, As_placed, withinMaximum } };
}

/** A tension that falls between the two layers: both yield, and statics shares it out. */
function tieSteel(law: UltimateLaw, { N, d, d2 }: BendingDemand, Ms: number): Steel | Refusal {
  const T2 = -Ms / (d - d2);
  if (d2 >= d || !atMost(T2, -N)) return new Refusal("oneLayerInTension");
  const strength = law.phi(Infinity) * law.fy;
  return { As: Math.max(-N - T2, 0) / strength, As2: T2 / strength, x: 0, state: "tie" };
}

/** Whether the concrete carries a compression N and M with no steel, on a plane deeper than `from`. */
function carriesAlone(concrete: FailurePlanes, from: number, N: number, M: number): boolean {
  const excess = (t: number): number => concrete.moveTo(t).phi * concrete.N - N;
  if (excess(COMPRESSION) < -1e-9 * N) return false;
  const { phi, Mv } = concrete.moveTo(findRoot(excess, { from, to: COMPRESSION, residual: 1e-9 * N }));
  return M === 0 || atMost(M, phi * Mv);
}

function bentSteel(
  concrete: FailurePlanes,
  limit: number,
  gross: Gross,
  { M, N, d, d2 }: BendingDemand,
): Steel | Refusal {
  const { law } = concrete;
  const depth = (): number => (concrete.epsTop > 0 ? Math.min(concrete.neutralAxis, gross.h) : 0);
  const stressAt = (y: number): number => netSteelStress(law, concrete.strainAt(y));
  /** The load's moment about the level y, less the concrete's: what the other layer must supply. */
  const unbalanced = (y: number, t: number): number => {
    const { phi, N: C, Mv } = concrete.moveTo(t);
    return (M + N * (y - gross.yc)) / phi - (Mv + C * (y - gross.yc));
  };

  const atLimit = unbalanced(d, limit);
  // A force beyond the concrete's at the limit needs a deeper zone, whose moment about steel near mid-depth is less.
  const outgrown = atLimit <= 0 && N > concrete.phi * concrete.N && !carriesAlone(concrete, limit, N, M);
  if (atLimit <= 0 && !outgrown) {
    const from = concrete.firstPlane;
    const bare = M + N * (d - gross.yc) <= 0;
    concrete.moveTo(
      bare ? from : findRoot((t) => unbalanced(d, t), { from, to: limit, atTo: atLimit, residual: 1e-12 * M }),
    );
    return {
      As: Math.max(concrete.N - N / concrete.phi, 0) / law.fy,
      As2: 0,
      x: depth(),
      state: bare ? "unbent" : "singly",
    };
  }

  if (d2 >= d) return new Refusal("compressionSteelIneffective");
  const T = unbalanced(d2, limit) / (d - d2);
  if (T >= 0) {
    if (stressAt(d2) <= 0) return new Refusal("compressionSteelIneffective");
    return { As: T / law.fy, As2: atLimit / (d - d2) / stressAt(d2), x: depth(), state: "doubly" };
  }

  // Mostly compression: the far layer needs no steel, unless the whole section is too small for the force.
  const uniform = unbalanced(d2, COMPRESSION) / (d - d2);
  const t = uniform > 0 ? findRoot((plane) => unbalanced(d2, plane), { from: limit, to: COMPRESSION }) : COMPRESSION;
  const C2 = Math.max(unbalanced(d, t) / (d - d2), 0);
  if (C2 > 0 && stressAt(d2) <= 0) return new Refusal("compressionSteelIneffective");
  return {
    As: uniform < 0 ? -uniform / stressAt(d) : 0,
    As2: C2 > 0 ? C2 / stressAt(d2) : 0,
    x: depth(),
    state: uniform > 0 ? "oneFace" : "squashed",
  };
}
