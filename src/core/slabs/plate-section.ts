// The strength of a width of slab or wall, which has no compression steel and no stirrups.
import type { Design } from "../codes/code";
import type { Member } from "../codes/rules/section";
import type { Web } from "../codes/rules/shear";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import { FLEXURE, STEEL } from "../sections/bending-terms";
import { BESIDE_TIE, designBending, mostOnFace } from "../sections/flexure";
import { bandsOf, grossOf, widthInTension, type Band, type BeamShape } from "../sections/geometry";
import { momentResistance, type MomentResistance } from "../sections/moment-resistance";
import { writeGross } from "../sections/shape-lines";
import { WEB } from "../sections/shear-terms";
import { SECTION } from "../sections/terms";
import { cited, comparison, mechanics, type Cited } from "../working/citation";
import type { Working } from "../working/working";
import { PLATE } from "./terms";

/** M is not negative. */
export interface PlateDemand extends BeamShape {
  M: number;
  N: number;
  d: number;
  member: Member;
  /** The section whose cracking the least steel must outlast, where a flange in tension adds to it. */
  cracking?: readonly Band[];
}

export interface PlateNeed {
  demand: PlateDemand;
  As_calc: number;
  As_min: number;
  /** The tension lies between the two faces' bars, so this face carries only its share. */
  whollyInTension: boolean;
  /** Over 1 where the moment asks for compression steel. */
  depth: number;
}

/** A design in bending has a minimum of its own, which a plate does not use. */
const OWN_MINIMUM = { "As,min": "As,min,0" };

function leastSteel({ code, materials }: Design, demand: PlateDemand, w?: Working): number {
  const { N, b, h, d, member, cracking = bandsOf(demand) } = demand;
  const { A, I, yc } = grossOf(cracking);
  if (w) writeGross(w, cracking);
  const input = { member, b, h, d, N, W: I / (h - yc), tensionWidth: widthInTension(cracking) };
  if (N >= 0) return code.section.minimumSteel(materials, input, w);
  const inBending = code.section.minimumSteel(materials, input, w?.calling(BESIDE_TIE));
  // Any tension makes a tie where the moment dies out. Two faces share its least steel; a central mesh takes it all.
  const faces = d > yc + 1e-6 ? 2 : 1;
  const As_min = Math.max(inBending, code.section.tieSteel(materials, A, w) / faces);
  w?.line(
    STEEL.min,
    cited(code.section.sources.As_min.clause, `max(As,min,M; As,min,t${faces > 1 ? "/2" : ""})`),
    As_min,
  );
  return As_min;
}

/** Writes As,min, As,calc and η_x, from what `designBending` expects. */
export function plateNeed(design: Design, demand: PlateDemand, w?: Working): PlateNeed {
  const { M, N, h, d } = demand;
  const whollyInTension = N < 0 && M + N * (d - grossOf(bandsOf(demand)).yc) <= 0;
  let d2 = h - d;
  let need = designBending(design, { ...demand, d2 });
  // Compression steel is never placed here: put at the face itself, it still shows by how much the depth falls short.
  if (need.steel instanceof Refusal && !whollyInTension) need = designBending(design, { ...demand, d2: (d2 = 0) });
  const { steel, x_lim } = need;
  if (steel instanceof Refusal) throw steel;
  const As_min = leastSteel(design, demand, w);
  const needsMore = steel.As2 > 0 && !whollyInTension;
  const depth = needsMore ? 1 + steel.As2 / Math.max(steel.As, As_min) : Math.min(steel.x / x_lim, 1);
  if (w) {
    w.ifUsed().line(SECTION.d2, mechanics(d2 ? "h − d" : "0"), d2);
    designBending(design, { ...demand, d2 }, w.calling(OWN_MINIMUM));
    w.line(
      PLATE.ratio_depth,
      comparison(needsMore ? "1 + As2,calc/max(As,calc; As,min)" : "min(x_calc/x_lim; 1)"),
      depth,
    );
  }
  return { demand, As_calc: steel.As, As_min, whollyInTension, depth };
}

/** Demand over capacity of each rule. */
export interface PlateStrength {
  bending: number;
  depth: number;
  least: number;
  most: number;
  ductility?: number;
}

/** Writes M_Rd and the ratios, from As and the lines of `plateNeed`. */
export function plateStrength(
  design: Design,
  { demand, As_calc, As_min, whollyInTension, depth }: PlateNeed,
  As: number,
  w?: Working,
): { resistance: MomentResistance; ratios: PlateStrength } {
  const { M, N, h, d } = demand;
  const resistance = momentResistance(design, { ...demand, As, As2: 0, d2: h - d }, N, w);
  const bySteel = As_calc / As;
  // Enough steel is not enough moment where the concrete gives out first, or φ falls with the steel placed.
  const short = !whollyInTension && atMost(bySteel, 1) && !atMost(M, resistance.M_rd);
  const { A } = grossOf(bandsOf(demand));
  const [bending, least, most] = [
    short ? M / resistance.M_rd : bySteel,
    As_min / As,
    As / (mostOnFace(design.code) * A),
  ];
  const ductility = whollyInTension || !resistance.carriesN ? undefined : ductilityRatio(design, resistance, N, A, w);
  w?.line(FLEXURE.ratio, comparison(short ? "M_Ed/M_Rd" : "As,calc/As"), bending);
  w?.line(STEEL.ratio_min, comparison("As,min/As"), least);
  w?.line(STEEL.ratio_max, comparison(`As/(${mostOnFace(design.code)}·${demand.bf ? "Ac" : "b·h"})`), most);
  return { resistance, ratios: { bending, depth, least, most, ductility } };
}

/** Where a code sets no least elongation, the steel placed must still yield, unless the plate works as a column. */
function ductilityRatio(
  { materials }: Design,
  at: MomentResistance,
  N: number,
  A: number,
  w?: Working,
): number | undefined {
  const { fck, fyd, Es } = materials;
  if (at.ductility !== undefined || N >= 0.1 * fck * A) return at.ductility;
  const ratio = fyd / Es / Math.max(at.epsT, 0);
  w?.line(FLEXURE.ratio_ductility, comparison(at.epsT > 0 ? "fyd/(Es·εs)" : "fyd/(Es·max(εs; 0))"), ratio);
  return ratio;
}

/** The ratio that governs. The limits on the steel and the compressed zone are no measure of load until they fail. */
export function strengthRatio({ bending, least, depth, most, ductility = 0 }: PlateStrength): number {
  return Math.max(bending, least, ...[depth, most, ductility].filter((ratio) => !atMost(ratio, 1)));
}

/** The symbols of the ratios of which `strengthRatio` is the greatest. */
export function strengthSymbols({ depth, most, ductility = 0 }: PlateStrength): string[] {
  const limits = Object.entries({ η_x: depth, "η_As,max": most, η_ε: ductility });
  return ["η_M", "η_As,min", ...limits.filter(([, ratio]) => !atMost(ratio, 1)).map(([symbol]) => symbol)];
}

export const plainShearSource = ({ shear }: Design["code"]): Cited =>
  cited(shear.sources.V_plain.clause, "min(V_Rd,c; V_Rd,max)");

/** Writes V_Rd, from what the code's web expects, less the shear, on which this resistance does not depend. */
export function plainShearResistance({ code, materials }: Design, web: Web, w?: Working): number {
  const { V_plain, V_max } = code.shear.web(materials, web, 0, w?.ifUsed().calling({ V_Ed: "V_Ed,0" }));
  const V_rd = Math.min(V_plain, V_max);
  w?.line(WEB.V_rd, plainShearSource(code), V_rd);
  return V_rd;
}
