// The checks and results of a beam in torsion.
import type { BeamCheck } from "../../../core/beams/beam";
import { END_MARKS, ENDS } from "../../../core/beams/terms";
import type { TorsionBars, TwistedEnd } from "../../../core/beams/torsion";
import { TORSION } from "../../../core/sections/torsion-terms";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, comparison } from "../../../core/working/citation";
import { NO_METHOD, atPlaces, leftOut, needs, ofPart, type Check } from "../../checks";
import { atEach, step, type Result } from "../../define";
import { worst } from "../parts/ratios";
import { BARS_FIT } from "../sections/rules";
import { TORSION_STRUTS, torsionSource } from "../sections/torsion";

const OF_END: Check<NonNullable<TwistedEnd["ratios"]>>[] = [
  { ...TORSION_STRUTS, judge: (r) => r.struts },
  {
    name: text("Stirrups in torsion and shear", "Estribos a torsión y cortante"),
    failure: text("too few closed stirrups for T and V together", "cercos insuficientes para T y V juntos"),
    clause: (c) => c.torsion?.sources.At.clause,
    judge: (r) => r.isClosed && r.legs,
  },
  {
    name: text("Spacing of closed stirrups", "Separación de los cercos"),
    failure: text("the stirrups are too far apart for torsion", "los cercos están demasiado separados para la torsión"),
    clause: (c) => c.torsion?.sources.s_max.clause,
    judge: (r) => r.spacing,
  },
];

const OF_BARS: Check<TorsionBars>[] = [
  {
    name: text("Torsion bars", "Barras de torsión"),
    failure: text("too little longitudinal steel for torsion", "armadura longitudinal insuficiente para la torsión"),
    clause: (c) => c.torsion?.sources.Al.clause,
    judge: (r) => r.ratios.area,
  },
  {
    name: text("Spacing of the torsion bars", "Separación de las barras de torsión"),
    failure: text("too few torsion bars round the web", "pocas barras de torsión en el contorno del alma"),
    clause: (c) => c.torsion?.sources.bars.clause,
    judge: (r) => r.fillsCorners && r.ratios.spacing,
  },
  {
    name: text("Diameter of the torsion bars", "Diámetro de las barras de torsión"),
    failure: text("the torsion bars are too thin", "las barras de torsión son demasiado finas"),
    clause: (c) => c.torsion?.leastBar?.source.clause,
    judge: (r) => r.ratios.diameter,
  },
  {
    name: text("Room for the torsion bars", "Espacio para las barras de torsión"),
    failure: text("the torsion bars do not fit", "las barras de torsión no caben"),
    clause: BARS_FIT.clause,
    judge: (r) => r.fits,
  },
];

/** Up to this share of the torsion that cracks it, a beam without bars_T is only listed as not checked. */
const SLIGHT = 0.25;

/** Given bars are a beam as it is drawn, which has no torsion bars unless they are given too. */
const AS_DRAWN: Check<BeamCheck> = {
  name: text("Torsion bars are given", "Barras de torsión indicadas"),
  failure: text(
    "torsion needs bars besides those for bending: give bars_T",
    "la torsión necesita barras además de las de flexión: indique bars_T",
  ),
  clause: (c) => c.torsion?.sources.Al.clause,
  judge({ beam: { bars, twist }, torsionBars, ends }) {
    if (!torsionBars || !twist || twist.bars || !bars.some(Boolean)) return undefined;
    return ends.every(({ torsion }) => !torsion || twist.T <= SLIGHT * torsion.need.T_cr) && needs("bars_T");
  },
};

export const TORSION_CHECKS: readonly Check<BeamCheck>[] = [
  ...atPlaces(
    ENDS.map((end, side) => [end, (r: BeamCheck) => r.ends[side].torsion?.ratios] as const),
    OF_END,
  ),
  ...ofPart((r: BeamCheck) => r.torsionBars, OF_BARS),
  AS_DRAWN,
  leftOut(text("Cracks and twist from torsion", "Fisuras y giro por torsión"), "–", NO_METHOD, (r) => !!r.torsionBars),
];

/** The symbols of the ratios of which `torsionRatio` is the greatest. */
export const torsionSymbols = ({ ends }: BeamCheck): string[] => [
  ...END_MARKS.flatMap((mark, side) => (ends[side].torsion?.ratios ? [`η_TV@${mark}`, `η_At@${mark}`] : [])),
  "η_Al",
];

export const torsionRatio = ({ ends, torsionBars }: BeamCheck): number | undefined =>
  torsionBars &&
  worst(torsionBars.ratios.area, ...ends.flatMap(({ torsion }) => [torsion?.ratios?.struts, torsion?.ratios?.legs]));

export const TORSION_RESULTS: Record<string, Result<BeamCheck>> = {
  ...atEach<BeamCheck, TwistedEnd>(
    { left: [ENDS[0], (r) => r.ends[0].torsion], right: [ENDS[1], (r) => r.ends[1].torsion] },
    {
      T_max: [step(TORSION.T_max, torsionSource("T_max")), ({ need }) => need.T_max],
      At: [step(TORSION.At, torsionSource("At")), ({ need }) => need.At],
    },
  ),
  Al: [step(TORSION.Al_needed, torsionSource("Al")), (r) => r.torsionBars?.Al_needed],
  bars_T: [step(TORSION.bars, GIVEN_OR_CHOSEN), ({ torsionBars }) => torsionBars && { bars: [torsionBars.bars] }],
  ratio_T: [step(TORSION.ratio, comparison("max(η_TV; η_At; η_Al)")), torsionRatio],
};
