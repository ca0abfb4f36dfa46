import { windPressure, type WindSite } from "../codes/unit50/wind";
import { sum } from "../numeric";
import { mechanics } from "../working/citation";
import type { Working } from "../working/working";
import { SWAY, TOP, WIND, storeyAt } from "./terms";

/** A floor at the level z, with the inertia of the storey under it. */
export interface LoadedFloor {
  z: number;
  F: number;
  I: number;
}

/** Shear and moment at the foot of a storey, and the sway and rotation of the floor over it. */
export interface StoreyResponse {
  V: number;
  M: number;
  drift: number;
  slope: number;
}

function writeHeight(w: Working, i: number, h: number): void {
  w.at(storeyAt(i)).line(SWAY.h, mechanics(i ? `z − z@${i}` : "z"), h);
}

/** A cantilever in bending, fixed at z = 0. Curvature is linear in each storey, so the integration is exact. */
export function cantilever(floors: readonly LoadedFloor[], E: number, w?: Working): StoreyResponse[] {
  let [slope, drift] = [0, 0];
  const storeys = floors.map(({ z, I }, i) => {
    const foot = i ? floors[i - 1].z : 0;
    const above = floors.slice(i);
    const [h, V, M] = [z - foot, sum(above.map(({ F }) => F)), sum(above.map(({ F, z }) => F * (z - foot)))];
    if (w) writeHeight(w, i, h);
    drift += slope * h + ((M / 2 - (V * h) / 6) * h * h) / (E * I);
    slope += ((M - (V * h) / 2) * h) / (E * I);
    return { V, M, drift, slope };
  });
  if (w) writeCantilever(w, storeys);
  return storeys;
}

/** The forces from the top down, then the sway from the base up. */
function writeCantilever(w: Working, storeys: readonly StoreyResponse[]): void {
  const top = storeys.length - 1;
  for (let i = top; i >= 0; i--) {
    const [at, over] = [w.at(storeyAt(i)), i + 2];
    at.line(SWAY.V_storey, mechanics(i < top ? `V@${over} + F` : "F"), storeys[i].V);
    at.line(SWAY.M_storey, mechanics(i < top ? `M@${over} + V·h` : "V·h"), storeys[i].M);
  }
  storeys.forEach(({ drift, slope }, i) => {
    const at = w.at(storeyAt(i));
    at.line(SWAY.floor, mechanics(`${i ? `δ@${i} + φ@${i}·h + ` : ""}(M/2 − V·h/6)·h²/(Ec·I)`), drift);
    if (i < top) at.line(SWAY.slope, mechanics(`${i ? `φ@${i} + ` : ""}(M − V·h/2)·h/(Ec·I)`), slope);
  });
}

/** The greatest sway of a floor from the one below, over the height between them. */
export const steepestStorey = (z: readonly number[], storeys: readonly StoreyResponse[], w?: Working): number =>
  Math.max(
    ...storeys.map(({ drift }, i) => {
      const theta = Math.abs(i ? (drift - storeys[i - 1].drift) / (z[i] - z[i - 1]) : drift / z[0]);
      w?.at(storeyAt(i)).line(SWAY.storey, mechanics(i ? `abs(δ − δ@${i})/h` : "abs(δ)/h"), theta);
      return theta;
    }),
  );

/**
 * Each storey takes the pressure at its top, and gives half of its force to each of its floors. `ground` is the half that
 * goes straight to the foundation.
 */
export function storeyWind(
  site: WindSite,
  storeys: readonly { z: number; width: number }[],
  w?: Working,
): { p: number[]; F: number[]; ground: number } {
  const top = storeys.length - 1;
  const p = storeys.map(
    ({ z }, i) => windPressure(site, z, i < top ? w?.at(storeyAt(i)) : w?.at(TOP).calling({ z: `z@${i + 1}` })).p,
  );
  const halves = storeys.map(({ z, width }, i) => {
    const h = z - (i ? storeys[i - 1].z : 0);
    const W = p[i] * width * h;
    if (w) writeHeight(w, i, h);
    w?.at(storeyAt(i)).line(WIND.W, mechanics(i < top ? "p·b·h" : "p@H·b·h"), W);
    return W / 2;
  });
  const F = halves.map((half, i) => {
    const force = half + (halves.at(i + 1) ?? 0);
    w?.at(storeyAt(i)).line(SWAY.F, mechanics(i < top ? `(W + W@${i + 2})/2` : "W/2"), force);
    return force;
  });
  return { p, F, ground: halves[0] };
}
