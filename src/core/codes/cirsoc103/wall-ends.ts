// Part II, 3.3 and 3.5.6: what keeps the ends of a ductile wall from buckling and from crushing.
import { THINNEST } from "../../bars/lines";
import { atMost } from "../../numeric";
import { barArea } from "../../sections/geometry";
import { CAPACITY, DUCTILE_WALL, WALL_LIMIT } from "../../walls/shear-wall-terms";
import type { Working } from "../../working/working";
import type { Materials } from "../rules/materials";
import type { CapacityDesign, DuctileWall } from "../rules/wall";
import { partII } from "./cite";
import { SOURCES } from "./wall-sources";

/** 3.3, for more than two storeys. */
export function stableThickness(m: Materials, wall: DuctileWall, mu: number, w?: Working): number {
  const { length, height, clear, storeys, layers, rho_end } = wall;
  if (storeys <= 2) return 0;
  const aspect = height / length;
  const xi = Math.max(0.3 - (rho_end * m.fyk) / (2.5 * m.fck), 0.1);
  w?.line(CAPACITY.xi, partII("3.3", "max(0.3 − ρ_e·fyk/(2.5·fck); 0.1)"), xi);
  const k_cr = Math.min(clear / ((0.25 + 0.055 * aspect) * length), 1);
  w?.line(CAPACITY.k_cr, partII("3.3", "min(lu/((0.25 + 0.055·hw/lw)·lw); 1)"), k_cr);
  const b_cr = (k_cr * (mu + 2) * (aspect + 2) * length) / (1700 * Math.sqrt(xi));
  w?.line(CAPACITY.b_cr, partII("3.3", "k_cr·(μ + 2)·(hw/lw + 2)·lw/(1700·√ξ)"), b_cr);
  const t_min = Math.max((layers === 1 ? 1.25 : 1) * b_cr, 0.04 * (1 + mu / 10) * clear);
  w?.at(DUCTILE_WALL).line(
    WALL_LIMIT.t_min,
    partII("3.3", `max(${layers === 1 ? "1.25·" : ""}b_cr; 0.04·(1 + μ/10)·lu)`),
    t_min,
  );
  return t_min;
}

/** 3.5.6.3: the area of a tie's leg for each millimetre of its spacing. */
function confiningSteel(m: Materials, wall: DuctileWall, mu: number, c: number, c_conf: number, w?: Working): number {
  const { length, t, cover } = wall;
  const core = t - 2 * cover;
  w?.line(CAPACITY.core, partII("3.5.6.3", "t − 2·cov"), core);
  const grossOverCore = (t * c_conf) / (core * Math.max(c_conf - cover, c_conf / 2));
  w?.line(CAPACITY.grossOverCore, partII("3.5.6.3", "t·c_conf/(t_c·max(c_conf − cov; c_conf/2))"), grossOverCore);
  const ratio = (mu / 40 + 0.1) * grossOverCore * (m.fck / m.fyk) * (c / length - 0.07);
  w?.line(CAPACITY.rho_conf, partII("3.5.6.3", "(μ/40 + 0.1)·k_A·fck/fyk·(c/lw − 0.07)"), ratio);
  return ratio * Math.max(core / 2, wall.s_v);
}

/** 3.5.6.2 and 3.5.6.3, for closed ties with a leg across the wall at every vertical bar. */
export function endTies(
  m: Materials,
  wall: DuctileWall,
  mu: number,
  c: number,
  c_conf: number | undefined,
  w?: Working,
): CapacityDesign["ties"] {
  const { length, t, thinnestBar, thickestBar } = wall;
  const restrained = wall.layers === 2 && !atMost(wall.rho_end, 2 / m.fyk);
  w?.found(CAPACITY.restrained, partII("3.5.6.2", "{n_c} = 2, {ρ_e} > 2 MPa/{fyk}"), restrained);
  const confined = c_conf !== undefined;
  if (!restrained && !confined) return undefined;
  const lightWeb = atMost(wall.rho_v, 2 / m.fyk);
  const reach = Math.min(lightWeb ? Math.max(wall.endLength, c_conf ?? 0) : Infinity, length / 2);
  const tied = reach > wall.endLength ? Math.min(thinnestBar, wall.webBar) : thinnestBar;
  const s_max = Math.min(6 * tied, confined ? Math.min(t / 2, 150) : Infinity);
  if (w) {
    const ofEnds = confined ? "max(l_e; c_conf)" : "l_e";
    w.line(CAPACITY.l_ties, { ...SOURCES.l_ties, formula: lightWeb ? `min(${ofEnds}; lw/2)` : "lw/2" }, reach);
    w.found(CAPACITY.tiedBar, THINNEST, tied);
    w.line(CAPACITY.s_ties, { ...SOURCES.s_ties, formula: confined ? "min(6·Ø_min; t/2; 150 mm)" : "6·Ø_min" }, s_max);
  }
  const s = wall.ties?.spacing ?? s_max;
  const leg = Math.max(
    barArea(6),
    restrained ? (barArea(thickestBar) / 16) * (s / (6 * thickestBar)) : 0,
    confined ? confiningSteel(m, wall, mu, c, c_conf, w) * s : 0,
  );
  if (w) {
    const spacing = wall.ties ? "s_cl" : "s_cl,max";
    const needs = [
      "π·(6 mm)²/4",
      restrained && `π·Ø@b²/4·${spacing}/(96·Ø@b)`,
      confined && `ρ_sh·${spacing}·max(t_c/2; s@v)`,
    ];
    w.line(CAPACITY.A_tie, { ...SOURCES.A_tie, formula: `max(${needs.filter(Boolean).join("; ")})` }, leg);
  }
  return { s_max, leg, length: reach };
}
