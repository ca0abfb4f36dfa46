import type { Design } from "../codes/code";
import { atMost, findRoot, narrow } from "../numeric";
import { COMPRESSION, FailurePlanes } from "./failure-planes";
import { bandsOf, grossOf, layeredSection, type BeamShape } from "./geometry";
import { bandsInBending } from "./inertia";
import { axialResistance } from "./law";
import type { Working } from "../working/working";
import { cited, mechanics } from "../working/citation";
import { writeAxialResistance } from "./axial-lines";
import { FLEXURE, STEEL } from "./bending-terms";
import { writeLeastMoment, writeNoResistance, writeResistance, writeTension, type Layered } from "./resistance-lines";
import { offer, writeGross } from "./shape-lines";

export interface ReinforcedSection extends BeamShape {
  As: number;
  d: number;
  As2: number;
  d2: number;
  /** Whether the flange is in tension. */
  hogging?: boolean;
  /** Whether no stirrups hold As2, which then carries tension only. */
  untied?: boolean;
}

export interface MomentResistance {
  M_rd: number;
  x: number;
  epsT: number;
  phi: number;
  /** False when the axial force alone, at the centroid, is more than the section carries. */
  carriesN: boolean;
  ductile: boolean;
  /** The code's least elongation over the steel's, where it sets one. */
  ductility?: number;
}

/** As φ falls with depth, φ·N may pass through one force at several planes. This many steps tell them apart. */
const STEPS = 24;

function layered(section: ReinforcedSection, turned = false): Layered {
  const { As, d, As2, d2, h, hogging = false, untied } = section;
  const layers = [
    { area: As, depth: turned ? h - d : d },
    { area: As2, depth: turned ? h - d2 : d2, untied },
  ];
  return { bands: bandsInBending(section, hogging !== turned), layers, turned };
}

function planesOf({ code, materials }: Design, section: ReinforcedSection, turned = false): FailurePlanes {
  const { bands, layers } = layered(section, turned);
  const placed = layers.filter(({ area }) => area > 0);
  return new FailurePlanes(layeredSection(bands, placed), code.section.law(materials, "beam"));
}

function offerSection(w: Working, section: ReinforcedSection, N: number): void {
  const { As, d, As2, d2 } = section;
  writeGross(w, layered(section).bands);
  offer(w, { As, d, N: N || undefined, ...(As2 > 0 && { As2, d2 }) });
}

/**
 * A tension N with a moment M, over the resistance along their ray. Under tension a section has a least moment as well
 * as a greatest: a force that lies short of the steel's centroid bends it the other way.
 * Expects what `momentResistance` does, and M_Ed. Writes η_t, after its plane in a place of its own (t or i).
 */
export function tensionRatio(design: Design, section: ReinforcedSection, N: number, M: number, w?: Working): number {
  const upright = planesOf(design, section);
  const { N: N_t, Mv: M_t } = upright.moveTo(upright.firstPlane);
  const turned = M / -N < M_t / -N_t;
  const planes = turned ? planesOf(design, section, true) : upright;
  const e = (turned ? -M : M) / -N;
  const from = planes.firstPlane;
  const pureBending = findRoot((t) => planes.moveTo(t).N, { from, to: COMPRESSION, residual: 1e-12 * -N_t });
  const offRay = (t: number): number => planes.moveTo(t).Mv + e * planes.N;
  const residual = 1e-10 * -N_t * section.h;
  const t = findRoot(offRay, { from, to: pureBending, residual });
  const { phi, N: resisted } = planes.moveTo(t);
  const ratio = N / (phi * resisted);
  if (w) {
    offerSection(w, section, N);
    writeTension(w, design, layered(section, turned), t, { N, M, ratio });
  }
  return ratio;
}

/**
 * Whether a compression N is carried with a moment as small as M. Near its capacity a section with more steel on the
 * compressed face has a least moment, as it has under tension. Writes M_Rd,min where there is one.
 */
export function reachesLeastMoment(
  design: Design,
  section: ReinforcedSection,
  N: number,
  M: number,
  w?: Working,
): boolean {
  const planes = planesOf(design, section, true);
  const excess = (t: number): number => planes.moveTo(t).phi * planes.N - N;
  if (excess(COMPRESSION) <= 0) return true;
  const t = findRoot(excess, { from: planes.firstPlane, to: COMPRESSION, residual: 1e-12 * N });
  const { phi, Mv } = planes.moveTo(t);
  if (w && Mv < 0) {
    offerSection(w, section, N);
    writeLeastMoment(w, design, layered(section, true), t, -phi * Mv);
  }
  return -phi * Mv <= M + 1e-9 * N * section.h;
}

/**
 * Design moment resistance, about the gross centroid, beside an axial force.
 * Expects b, h, As, d, As2, d2, N_Ed, and a T's bf and hf. Writes x, εs, the forces (Cc, Cs, Ts), φ where the code has
 * one, M_Rd, and η_ε where there is a `ductility`.
 */
export function momentResistance(design: Design, section: ReinforcedSection, N: number, w?: Working): MomentResistance {
  const { code, materials } = design;
  const { As, As2, h } = section;
  const planes = planesOf(design, section);
  const { law } = planes;
  const { A } = grossOf(bandsOf(section));
  const excess = (t: number): number => planes.moveTo(t).phi * planes.N - N;

  const steps = N > 0 ? STEPS : 1;
  const planeAt = (i: number): number => planes.firstPlane + ((COMPRESSION - planes.firstPlane) * i) / steps;
  let weakest: MomentResistance | undefined;
  let plane = 0;
  let atFrom = excess(planeAt(0));
  for (let i = 1; i <= steps; i++) {
    const atTo = excess(planeAt(i));
    if (atFrom * atTo <= 0) {
      const bracket = { from: planeAt(i - 1), to: planeAt(i), atFrom, atTo, residual: 1e-12 * As * law.fy };
      // In plain bending, a block of concrete against the yielded steel is close.
      if (N === 0) narrow(bracket, excess, planes.planeOfDepth((As * law.fy) / (0.8 * law.fc * section.b)));
      const root = findRoot(excess, bracket);
      const { phi, Mv, epsT, epsTop, neutralAxis } = planes.moveTo(root);
      const least = code.section.leastElongation(materials, N, A);
      const [ductile, ductility] = [atMost(least, epsT), least > 0 ? least / Math.max(epsT, 0) : undefined];
      const x = epsTop > 0 ? Math.min(neutralAxis, h) : 0;
      if (!weakest || phi * Mv < weakest.M_rd) {
        weakest = { M_rd: phi * Mv, x, epsT, phi, carriesN: true, ductile, ductility };
        plane = root;
      }
    }
    atFrom = atTo;
  }
  const As_total = As + (section.untied ? 0 : As2);
  if (w) offerSection(w, section, N);
  if (weakest && weakest.M_rd >= 0 && atMost(N, axialResistance(law, A, As_total).N_rd)) {
    if (w) {
      writeResistance(w, design, layered(section), plane, N, weakest.M_rd);
      code.section.leastElongation(materials, N, A, w);
      const elongation = As2 > 0 && section.d2 > section.d ? "−εs2" : "εs";
      const formula = `εs,min/${weakest.epsT > 0 && elongation === "εs" ? elongation : `max(${elongation}; 0)`}`;
      w.line(FLEXURE.ratio_ductility, cited(code.section.sources.ductility.clause, formula), weakest.ductility);
    }
    return weakest;
  }
  const { phi, epsT } = planes.moveTo(N > 0 ? COMPRESSION : planes.firstPlane);
  const none = {
    M_rd: 0,
    x: N > 0 ? h : 0,
    epsT: Math.min(epsT, law.fy / law.Es),
    phi,
    carriesN: false,
    ductile: true,
  };
  if (w && N > 0) {
    if (As_total > As) w.line(STEEL.total, mechanics("As + As2"), As_total);
    writeAxialResistance(As_total > As ? w.calling({ As: "As,tot" }) : w, design, "beam", A, As_total);
  }
  if (w) writeNoResistance(w, design, none, N);
  return none;
}
