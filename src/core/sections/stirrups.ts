// The vertical stirrups of any web: a beam's, a column's or a foundation's.
import { STIRRUP_DIAMETERS, spacingOptions, type SpacedBar } from "../bars/spacing";
import { inStock } from "../bars/stock";
import { tradeOf } from "../bars/trade";
import type { Design } from "../codes/code";
import type { Web } from "../codes/rules/shear";
import { floorTo, atMost } from "../numeric";
import { barArea } from "./geometry";
import { designShear, shearResistance, writeCrushing, type ShearDesign } from "./shear";
import type { Working } from "../working/working";
import { text } from "../text";
import { GIVEN_OR_CHOSEN, comparison, mechanics } from "../working/citation";
import { offer } from "./shape-lines";
import { WEB } from "./shear-terms";

/** What is left out is chosen. Stirrups that are given have two legs, unless `legs` says otherwise. */
export interface StirrupLayout {
  /** To the stirrups. */
  cover: number;
  stirrups?: SpacedBar;
  legs?: number;
  /** What the bars that they hold ask of chosen stirrups. */
  holding?: { diameter_min: number; s_max(diameter: number): number };
  /** What torsion asks of them: At in each outer leg, beside a share of Asw. */
  twist?: Record<"At" | "Asw" | "s_max", number>;
}

export interface StirrupCheck {
  V: number;
  need: ShearDesign;
  stirrups: SpacedBar;
  legs: number;
  /** Between the legs, across the web. */
  st: number;
  Asw: number;
  V_rd: number;
  ratio: number;
}

/** Legs closer than this, either way, leave no room for the vibrator. */
const CLOSEST = 80;

/** Closer stirrups hinder the pour, and are a last resort. */
const COMFORTABLE = 100;
/** Closer stirrups take longer to fix: each centimetre under this counts as 2 % more steel. */
const USUAL = 200;

/** For each diameter, the widest spacing that gives the area a millimetre. The best comes first. */
export function stirrupOptions(
  Asw: number,
  legs: number,
  s_max: number,
  diameters: readonly number[],
  step: number,
): SpacedBar[] {
  const tightness = ({ spacing }: SpacedBar): number => Math.max(COMFORTABLE - spacing, 0);
  const cost = ({ diameter, spacing }: SpacedBar): number =>
    (barArea(diameter) / spacing) * (1 + Math.max(USUAL - spacing, 0) / 500);
  return spacingOptions(Asw, legs, s_max, diameters, step).sort(
    (p, q) => tightness(p) - tightness(q) || cost(p) - cost(q),
  );
}

/**
 * V is not negative. Expects what `ShearRules.web` does, and the cover c. Writes the lines of `designShear`, the stirrups
 * (Ø_w, s_w, n_w, s_t), Asw,prov, V_Rd, η_V and the ratios of their other checks.
 */
export function checkStirrups(design: Design, web: Web, V: number, layout: StirrupLayout, w?: Working): StirrupCheck {
  const need = designShear(design, web, V, w);
  const across = web.bw - 2 * layout.cover;
  const { stirrups, legs } = layout.stirrups
    ? { stirrups: layout.stirrups, legs: layout.legs ?? 2 }
    : chooseStirrups(design, need, across, layout);
  const Asw = (legs * barArea(stirrups.diameter)) / stirrups.spacing;
  const st = (across - stirrups.diameter) / Math.max(legs - 1, 1);
  if (w) writeStirrups(w, layout, { stirrups, legs, st, Asw });
  const V_rd = shearResistance(need, Asw, w);
  const check = { V, need, stirrups, legs, st, Asw, V_rd, ratio: V > 0 ? V / V_rd : 0 };
  if (w) writeStirrupRatios(w, check);
  return check;
}

const DETAILING = GIVEN_OR_CHOSEN.clause;
const CHOSEN = {
  formula: text("chosen for {Asw,req} and {s_w,max}", "elegidos para {Asw,req} y {s_w,max}"),
  clause: DETAILING,
};
const WITH_TORSION = {
  formula: text("chosen for shear and torsion", "elegidos para cortante y torsión"),
  clause: DETAILING,
};
const FEWEST = { formula: text("the fewest that serve", "las mínimas que bastan"), clause: DETAILING };
const OF_THE_STIRRUPS = { formula: text("of the stirrups", "de los estribos"), clause: DETAILING };

function writeStirrups(
  w: Working,
  layout: StirrupLayout,
  { stirrups, legs, st, Asw }: Pick<StirrupCheck, "stirrups" | "legs" | "st" | "Asw">,
): void {
  offer(w, { cover: layout.cover });
  if (!layout.stirrups) w.found(WEB.stirrups, layout.twist ? WITH_TORSION : CHOSEN, { bars: [[stirrups]] });
  if (layout.stirrups || layout.legs) w.given(WEB.legs, legs);
  else w.found(WEB.legs, FEWEST, legs);
  w.found(WEB.diameter, OF_THE_STIRRUPS, stirrups.diameter);
  w.found(WEB.spacing, OF_THE_STIRRUPS, stirrups.spacing);
  w.ifUsed().line(WEB.st, mechanics(legs > 1 ? "(bw − 2·c − Ø_w)/(n_w − 1)" : "bw − 2·c − Ø_w"), st);
  w.line(WEB.Asw_placed, mechanics("n_w·π·Ø_w²/(4·s_w)"), Asw);
}

function writeStirrupRatios(w: Working, { V, need, stirrups, st, Asw, ratio }: StirrupCheck): void {
  writeCrushing(w, V, need);
  w.line(WEB.ratio, comparison("V_Ed/V_Rd"), ratio);
  w.line(WEB.ratio_min, comparison("Asw,min/Asw,prov"), need.Asw_min / Asw);
  w.line(WEB.ratio_spacing, comparison("s_w/s_w,max"), stirrups.spacing / need.s_max);
  if (need.st_max < Infinity) w.line(WEB.ratio_legs, comparison("s_t/s_t,max"), st / need.st_max);
}

/**
 * The room that stirrups need over what they have, along the member or across it. Legs may go in pairs.
 * Writes η_aw, after the lines of `checkStirrups`.
 */
export function stirrupCrowding(
  { code }: Design,
  { stirrups, legs, st }: StirrupCheck,
  aggregate: number,
  w?: Working,
): number {
  const { diameter, spacing } = stirrups;
  const pitch =
    diameter + code.detailing.clearSpacing(diameter, aggregate, "beam", w?.calling({ Ø: "Ø_w", a_min: "a_w,min" }));
  const gaps = Math.ceil(legs / 2) - 1;
  const ratio = Math.max(pitch / spacing, gaps && (gaps * pitch) / Math.max(st * (legs - 1), 1));
  const along = "(Ø_w + a_w,min)/s_w";
  w?.line(
    WEB.ratio_room,
    comparison(gaps ? `max(${along}; ${gaps}·(Ø_w + a_w,min)/max(s_t·(n_w − 1); 1 mm))` : along),
    ratio,
  );
  return ratio;
}

/** The fewest legs that serve. When nothing suffices, the heaviest stirrups show by how much the web falls short. */
function chooseStirrups(
  design: Design,
  { Asw, s_max, st_max }: ShearDesign,
  across: number,
  { legs: given, holding, twist }: StirrupLayout,
): Pick<StirrupCheck, "stirrups" | "legs"> {
  const stocked = inStock(design, STIRRUP_DIAMETERS);
  const { step, size } = tradeOf(design);
  const thickest = stocked[stocked.length - 1];
  const diameters = holding
    ? stocked.filter((each) => atMost(Math.min(holding.diameter_min, thickest), each))
    : stocked;
  const widest = Math.min(s_max, holding?.s_max(diameters[0]) ?? Infinity, twist?.s_max ?? Infinity);
  const fewest = given ?? Math.max(2, 1 - floorTo(-(across - diameters[0]) / st_max, 1));
  const most = given ?? Math.max(fewest, 1 + floorTo(across / CLOSEST, 1));
  let tight: Pick<StirrupCheck, "stirrups" | "legs"> | undefined;
  for (let legs = fewest; legs <= most; legs++) {
    const needed = twist ? Math.max(Asw, twist.Asw + legs * twist.At) : Asw;
    const stirrups = stirrupOptions(needed, legs, widest, diameters, step).at(0);
    if (stirrups && stirrups.spacing >= Math.min(CLOSEST, floorTo(widest, step))) return { stirrups, legs };
    if (stirrups && stirrups.spacing > (tight?.stirrups.spacing ?? 0)) tight = { stirrups, legs };
  }
  return tight ?? { stirrups: { count: 1, diameter: thickest, spacing: size(50, 2) }, legs: most };
}
