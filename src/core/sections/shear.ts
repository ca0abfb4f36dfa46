import type { Design } from "../codes/code";
import type { ShearRules, Web, WebResistance } from "../codes/rules/shear";
import type { Working } from "../working/working";
import { atMost } from "../numeric";
import { text } from "../text";
import { cited, comparison, type Cited } from "../working/citation";
import { WEB } from "./shear-terms";

export interface ShearDesign extends WebResistance {
  Asw_calc: number;
  Asw: number;
}

const WITHIN_FLOOR = text("none, as {V_Ed} ≤ {V_c,min}", "ninguno, pues {V_Ed} ≤ {V_c,min}");

export const stirrupsNeeded = ({ Asw_min }: ShearRules["sources"]): Cited =>
  cited(Asw_min.clause, "max(Asw,calc; Asw,min)");

/**
 * Vertical stirrups, all legs, for each millimetre of the member.
 * Expects what `ShearRules.web` does. Writes its lines, Asw,calc and Asw,req.
 */
export function designShear({ code, materials }: Design, web: Web, V: number, w?: Working): ShearDesign {
  const resistance = code.shear.web(materials, web, V, w);
  const { V_c, V_floor, phi, steelLever, Asw_min, sources } = resistance;
  const Asw_calc = V <= V_floor ? 0 : Math.max(V / phi - V_c, 0) / steelLever;
  const Asw = Math.max(Asw_calc, Asw_min);
  const floor = resistance.truss ? w?.calling({ "V_c,min": "V_Rd,c" }) : w;
  if (V <= V_floor && (V_floor > 0 || resistance.truss))
    floor?.found(WEB.Asw_calc, cited(sources.Asw_calc.clause, WITHIN_FLOOR), Asw_calc);
  else w?.line(WEB.Asw_calc, sources.Asw_calc, Asw_calc);
  w?.line(WEB.Asw, stirrupsNeeded(sources), Asw);
  return Object.assign(resistance, { Asw_calc, Asw });
}

const isSparse = ({ V_sparse, Asw_min }: WebResistance, Asw: number): boolean =>
  V_sparse !== undefined && !atMost(Asw_min, Asw);

/** The concrete's share beside the stirrups placed. */
export const concreteShare = (web: WebResistance, Asw: number): number =>
  isSparse(web, Asw) ? (web.V_sparse as number) : web.V_c;

/** Expects the lines of the web, and Asw,prov. Writes V_Rd. */
export function shearResistance(web: WebResistance, Asw: number, w?: Working): number {
  const { V_floor, V_max, phi, steelLever, sources } = web;
  w?.ifUsed().given(WEB.Asw_placed, Asw);
  if (web.truss) return web.truss.resistance(Asw, w);
  const V_rd = Math.min(Math.max(phi * (concreteShare(web, Asw) + steelLever * Asw), V_floor), V_max);
  (isSparse(web, Asw) ? w?.calling({ V_c: "V_c,0" }) : w)?.line(WEB.V_rd, sources.V_rd, V_rd);
  return V_rd;
}

/** η_V,max, after the lines of the web. */
export function writeCrushing(w: Working, V: number, { V_max }: WebResistance): void {
  if (V) w.line(WEB.ratio_crushing, comparison("V_Ed/V_Rd,max"), V / V_max);
}
