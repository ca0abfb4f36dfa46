// The bars of one face of a footing in one direction, over its whole width: checked if given, and otherwise chosen.
import { AGGREGATE, DIAMETERS, areaOf, barCount, largest, smallest, type Bars } from "../../bars/bars";
import { coverNeeded } from "../../bars/cover";
import { THINNEST, areaFormula, millimetres, writeDiameter } from "../../bars/lines";
import { byPreference } from "../../bars/mesh";
import { inStock } from "../../bars/stock";
import { BAR, COVER } from "../../bars/terms";
import type { Design } from "../../codes/code";
import type { Ground } from "../../codes/rules/footing";
import { atMost, floorTo } from "../../numeric";
import { Refusal } from "../../refusal";
import { barArea } from "../../sections/geometry";
import { CRACKING } from "../../sections/service-terms";
import { WEB } from "../../sections/shear-terms";
import { SECTION } from "../../sections/terms";
import { plainShearResistance, plateNeed, plateStrength, type PlateStrength } from "../../slabs/plate-section";
import { PLATE } from "../../slabs/terms";
import { text } from "../../text";
import { GIVEN_OR_CHOSEN, cited, comparison, mechanics } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { anchorageOf, type AnchorPoint, type Anchorage } from "./anchorage";
import type { Footing } from "./loads";
import { other, type Axis } from "./plan";
import { OVERHANG } from "./terms";

/** M and V are not negative. */
export interface LayerDemand {
  axis: Axis;
  isTop: boolean;
  M: number;
  V: number;
  /** The force of the tie of a rigid footing. */
  T?: number;
  /** What punching asks for in each millimetre of width. */
  underColumn?: number;
  anchors: readonly AnchorPoint[];
}

/** The rules that depend on the bars' size and spacing. */
interface Detailing {
  spacing: number;
  cover: number;
  /** Whether the code has a cover for the exposure. */
  hasCover: boolean;
  anchorage?: Anchorage | Refusal;
  ratios: Record<"spacing" | "room" | "cover", number> & { bar?: number };
}

export interface Layer extends LayerDemand, Omit<Detailing, "ratios"> {
  As_calc: number;
  As_min: number;
  As: number;
  As_band?: number;
  bars: Bars;
  As_placed: number;
  M_rd: number;
  V_rd: number;
  ratios: PlateStrength &
    Detailing["ratios"] & { shear: number } & Partial<Record<"tie" | "band" | "punching", number>>;
}

/** Thinner bars are not chosen: they are trodden down, and rust through soon. */
export const footingDiameters = (design: Design): readonly number[] =>
  inStock(
    design,
    DIAMETERS.filter((diameter) => diameter >= 12),
  );

/** What a bar in the ground needs: that of a moderate exposure unless one is given. Writes c_req, from Ø. */
export function coverInGround(
  design: Design,
  diameter: number,
  { exposure, ...ground }: Ground & { exposure?: string },
  isTop: boolean,
  w?: Working,
): { needed: number; hasCover: boolean } {
  const { detailing, footing } = design.code;
  const covered = { exposure, intense: ground.intense, aggregate: AGGREGATE };
  const hasCover = !!exposure && coverNeeded(design, diameter, covered) !== undefined;
  if (!hasCover) covered.exposure = detailing.plainExposures.moderate;
  const onGround = isTop ? 0 : footing.groundCover(ground);
  const lasting = coverNeeded(design, diameter, covered, onGround ? w?.calling({ c_req: "c_exp" }) : w) ?? diameter;
  const needed = Math.max(lasting, onGround);
  if (onGround) {
    w?.whole().given(OVERHANG.groundCover, onGround, footing.clauses.cover);
    w?.line(COVER.needed, cited(footing.clauses.cover, "max(c_exp; c_t)"), needed);
  }
  return { needed, hasCover };
}

/** The long side over the short, for bars that run along the short one and that the code gathers in a band. */
function bandedAspect({ code }: Design, { B }: Footing, { axis, isTop }: LayerDemand): number | undefined {
  return code.footing.banding && !isTop && !atMost(B[other(axis)], B[axis]) ? B[other(axis)] / B[axis] : undefined;
}

const CLOSEST = term("s_min", "size", "Closest spacing", "Separación más estrecha");

function detailingOf(
  design: Design,
  footing: Footing,
  demand: LayerDemand,
  bars: Bars,
  needed: readonly [number, string],
  w?: Working,
): Detailing {
  const { code } = design;
  const { h, d, B } = footing;
  const { axis, isTop, anchors } = demand;
  const [b, diameter, thinnest] = [B[other(axis)], largest(bars), smallest(bars)];
  const [count, cover] = [barCount(bars, b), Math.max(h - d - diameter, 0)];
  const isCounted = bars.some(({ spacing }) => !spacing) && count > 1;
  const spacing = isCounted ? Math.max(b - 2 * cover - diameter, 1) / (count - 1) : b / count;
  const beta = footing.banded ? bandedAspect(design, footing, demand) : undefined;
  const widest = beta ? spacing * (1 + 1 / beta) : spacing;
  const closest = beta ? widest / 2 : spacing;
  if (w) {
    const pitch = isCounted ? `max(b − 2·c_s − Ø; 1 mm)/(${count} − 1)` : bars[0].spacing ? millimetres(spacing) : "b";
    w.line(CRACKING.cover, mechanics("max(h − d − Ø; 0)"), cover);
    w.line(BAR.pitch, mechanics(pitch), spacing);
    if (beta) w.line(CLOSEST, mechanics(`s_b·(1 + B${axis + 1}/b)/2`), closest);
    if (thinnest < diameter) w.ifUsed().found(BAR.smallest, THINNEST, thinnest);
  }
  const spaced = beta ? w : w?.calling({ s_min: "s_b" });
  const ofThinnest = thinnest < diameter ? w?.calling({ Ø: "Ø_min" }) : w;
  const { needed: c_req, hasCover } = coverInGround(design, diameter, footing, isTop, w);
  const { leastBar } = code.footing;
  const ratios = {
    cover: c_req / cover,
    spacing: widest / code.detailing.slabSpacing(h, { diameter: thinnest, twoWay: true }, ofThinnest),
    room: (diameter + code.detailing.clearSpacing(diameter, AGGREGATE, "footing", w)) / closest,
    bar: leastBar && leastBar.diameter / thinnest,
  };
  w?.line(COVER.ratio, comparison("c_req/c_s"), ratios.cover);
  w?.line(PLATE.ratio_spacing, comparison(`${beta ? "2·s_min" : "s_b"}/s_max`), ratios.spacing);
  spaced?.line(PLATE.ratio_room, comparison("(Ø + a_min)/s_min"), ratios.room);
  if (leastBar) ofThinnest?.line(OVERHANG.ratio_bar, cited(leastBar.clause, `${leastBar.diameter} mm/Ø`), ratios.bar);
  const anchored = { diameter, cover, closest, isTop, As: areaOf(bars, b), needed };
  return { spacing, cover, hasCover, anchorage: anchorageOf(design, footing, anchored, anchors, spaced), ratios };
}

const CHOSEN = {
  ...GIVEN_OR_CHOSEN,
  formula: text("the lightest at a usual spacing that pass", "las más ligeras de separación usual que cumplen"),
};

/** Of the fewest bars of each diameter, the best of those that break the fewest rules. */
function chooseBars(
  design: Design,
  footing: Footing,
  demand: LayerDemand,
  As: number,
  needed: readonly [number, string],
): Bars {
  const b = footing.B[other(demand.axis)];
  const options = footingDiameters(design).map((diameter) => {
    const layOut = (count: number): Detailing => detailingOf(design, footing, demand, [{ count, diameter }], needed);
    let count = Math.max(2, -floorTo(-As / barArea(diameter), 1));
    count = 1 - floorTo(-(count - 1) * Math.max(layOut(count).ratios.spacing, 1), 1);
    const { ratios, anchorage } = layOut(count);
    const ofAnchorage = anchorage && !(anchorage instanceof Refusal) ? anchorage.ratio : 0;
    const broken = [...Object.values(ratios), ofAnchorage].filter((ratio = 0) => !atMost(ratio, 1)).length;
    return { bars: [{ count, diameter }], broken, mesh: { count: 1 as const, diameter, spacing: b / count } };
  });
  return options.sort((p, q) => p.broken - q.broken || byPreference(p.mesh, q.mesh))[0].bars;
}

/** Expects M_Ed, V, and T_d and as,p where the demand has them. */
export function checkLayer(design: Design, footing: Footing, demand: LayerDemand, w?: Working): Layer {
  const { code, materials } = design;
  const { h, d, B } = footing;
  const { axis, isTop, M, V, T, underColumn } = demand;
  const b = B[other(axis)];
  w?.line(SECTION.b, mechanics(`B${other(axis) + 1}`), b);
  const need = plateNeed(design, { M, N: 0, b, h, d, member: "footing" }, w);
  const As_tie = T && T / code.strutTie.tieStrength(materials, w?.whole());
  const needed = [Math.max(need.As_calc, As_tie ?? 0), As_tie ? "max(As,calc; As,T)" : "As,calc"] as const;
  const As = Math.max(needed[0], need.As_min);
  const beta = bandedAspect(design, footing, demand);
  const As_band = beta && (2 * As) / (beta + 1);
  const spread = beta && !footing.banded ? (2 * beta * As) / (beta + 1) : undefined;
  const given = (isTop ? footing.topBars : footing.bars)[axis];
  const bars = given ?? chooseBars(design, footing, demand, Math.max(spread ?? As, (underColumn ?? 0) * b), needed);
  const As_placed = areaOf(bars, b);
  if (w) {
    w.line(OVERHANG.As_tie, mechanics("T_d/f_td"), As_tie);
    w.line(OVERHANG.As, comparison(`max(As,calc; ${As_tie ? "As,T; " : ""}As,min)`), As);
    w.line(OVERHANG.As_band, cited(code.footing.banding ?? "", `2·As/(b/B${axis + 1} + 1)`), As_band);
    if (!given) w.found(BAR.bars, CHOSEN, { bars: [bars] });
    writeDiameter(w, bars);
    w.line(BAR.placed, areaFormula(bars, "b"), As_placed);
  }
  const placed = w?.calling({ As: "As,prov", bw: "b" });
  const strength = plateStrength(design, need, As_placed, placed);
  const V_rd = plainShearResistance(design, { bw: b, d, As: As_placed, sigma: 0, footing: true }, placed);
  const own = {
    tie: As_tie && As_tie / As_placed,
    band: spread && spread / As_placed,
    punching: underColumn && (underColumn * b) / As_placed,
    shear: V / V_rd,
  };
  if (w) {
    w.line(WEB.ratio, comparison("V/V_Rd"), own.shear);
    w.line(OVERHANG.ratio_tie, comparison("As,T/As,prov"), own.tie);
    w.line(OVERHANG.ratio_band, comparison(`As,c/(As,prov·B${axis + 1}/b)`), own.band);
    w.line(OVERHANG.ratio_punching, comparison("as,p·b/As,prov"), own.punching);
  }
  const detailing = detailingOf(design, footing, demand, bars, needed, w);
  return {
    ...demand,
    ...detailing,
    As_calc: need.As_calc,
    As_min: need.As_min,
    As,
    As_band,
    bars,
    As_placed,
    M_rd: strength.resistance.M_rd,
    V_rd,
    ratios: { ...strength.ratios, ...own, ...detailing.ratios },
  };
}
