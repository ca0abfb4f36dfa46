import type { Design } from "../codes/code";
import { axialResistance } from "../sections/law";
import { cited, mechanics, practice } from "../working/citation";
import { numbered } from "../working/term";
import type { Working } from "../working/working";
import { TAKE_DOWN } from "./terms";

/** Like floors, with the area of each that one column carries. */
export interface FloorGroup {
  area: number;
  q: number;
  floors: number;
}

export interface TakeDown {
  /** Under each group, from the top. */
  loads: number[];
  N: number;
  N_d: number;
  Ac: number;
}

export const TAKE_DOWN_SOURCES = { N: mechanics("Σ n·A·q"), N_d: practice("γf·N"), Ac: practice("N_Ed/σ_Rd") };

function writeLoads(w: Working, groups: readonly FloorGroup[], loads: readonly number[]): void {
  let above: string | undefined;
  groups.forEach(({ area, q, floors }, i) => {
    if (!area) return;
    const at = w.at(numbered(i + 1, "entry", "entrada"));
    at.given(TAKE_DOWN.area, area);
    at.given(TAKE_DOWN.q, q);
    if (floors !== 1) at.given(TAKE_DOWN.floors, floors);
    at.line(TAKE_DOWN.under, mechanics(`${above ? `${above} + ` : ""}${floors === 1 ? "" : "n·"}A·q`), loads[i]);
    above = `N@${i + 1}`;
  });
  w.line(TAKE_DOWN.N, mechanics(above ?? "0"), loads.at(-1));
}

/** A first size: the concrete alone carries the design load. The steel is left for the moments. */
export function takeDown(
  { code, materials }: Design,
  groups: readonly FloorGroup[],
  gamma: number,
  w?: Working,
): TakeDown {
  let N = 0;
  const loads = groups.map(({ area, q, floors }) => (N += area * q * floors));
  if (w) writeLoads(w, groups, loads);
  const N_d = gamma * N;
  w?.given(TAKE_DOWN.gamma_f, gamma);
  w?.line(TAKE_DOWN.N_d, TAKE_DOWN_SOURCES.N_d, N_d);
  const law = code.section.law(materials, "column", w);
  const strength = axialResistance(law, 1, 0).N_rd;
  if (w) {
    const factors = [law.axialCap, law.phi(-law.epsUniform)].filter((factor) => factor !== 1);
    w.line(TAKE_DOWN.strength, cited(code.section.sources.N_rd.clause, [...factors, "fc"].join("·")), strength);
  }
  const Ac = N_d / strength;
  w?.line(TAKE_DOWN.Ac, TAKE_DOWN_SOURCES.Ac, Ac);
  return { loads, N, N_d, Ac };
}
