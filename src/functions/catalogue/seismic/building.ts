// The static method on a whole building, along one direction.
import { partI } from "../../../core/codes/cirsoc103/cite";
import { ACCIDENTAL_ECCENTRICITY, IRREGULARITY_WORDS } from "../../../core/codes/cirsoc103/regularity";
import { ordinate, riskFactor, verticalShare } from "../../../core/codes/cirsoc103/spectrum";
import { SOURCES, seismicCoefficient } from "../../../core/codes/cirsoc103/static-method";
import { ACTION, REGULARITY, STOREY, WEIGHT } from "../../../core/seismic/terms";
import { text } from "../../../core/text";
import { comparison, mechanics } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { term } from "../../../core/working/term";
import { define, step } from "../../define";
import { fields } from "../parts/fields";
import { direction } from "./arguments";
import { EXAMPLE, OPTIONS, REQUIRED, analyse, workingOf } from "./building-arguments";
import { BUILDING_CHECKS, BUILDING_NOTES, judged, type Judged } from "./building-checks";
import * as S from "./steps";

export const SPECTRUM_POINTS = 62;

const MODEL = text(
  "By INPRES-CIRSOC 103, whatever the basis's code. The walls are uncoupled cantilevers, fixed at level 0, that bend and shear in their own planes under rigid floors. A floor's plan is the rectangle round its elements and walls. Frames, flanges and the soil are not modelled. The verdict is the whole building's, along both directions.",
  "Según INPRES-CIRSOC 103, cualquiera sea la norma de las bases. Los tabiques son voladizos no acoplados, empotrados en la cota 0, con flexión y corte en su plano bajo pisos rígidos. La planta de un piso es el rectángulo que envuelve sus elementos y tabiques. No se modelan pórticos, alas ni el suelo. El veredicto es el de toda la construcción, en ambas direcciones.",
);

/** The corners of the plateau are among the points, so that a chart keeps them sharp. */
function spectrumRows({ whole, R, T }: Judged): number[][] {
  const { spectrum, group } = whole.action;
  const { T_1, T_2 } = spectrum;
  const end = Math.max(3, T);
  const periods = [
    0,
    T_1,
    ...Array.from({ length: SPECTRUM_POINTS - 2 }, (_, i) => T_2 + ((end - T_2) * i) / (SPECTRUM_POINTS - 3)),
  ];
  return periods.map((at) => [at, ordinate(spectrum, at), seismicCoefficient(spectrum, group, R, at).C]);
}

export const seismic = define({
  name: "SEISMIC",
  group: "seismic",
  summary: text(
    "The static method on a building of walls, along one direction",
    "Método estático en una construcción de tabiques, según una dirección",
  ),
  remarks: MODEL,
  required: { direction, ...REQUIRED },
  options: OPTIONS,
  compute(args, basis, w) {
    const lines = w && workingOf(w, args, args.direction);
    const whole = analyse(args, basis, lines);
    const { spectrum, group } = whole.action;
    const { W, H, T_a, T_max, irregularity, H_max, T_lim } = whole;
    const k_v = verticalShare(spectrum, group, w);
    const along = judged(whole, args.direction, lines);
    const general = {
      W,
      H,
      T_a,
      T_max,
      H_max,
      T_lim,
      gamma_r: riskFactor(group),
      k_v,
    };
    const heights = whole.floors.length > 1 ? { soft_ratio: along.softness, mass_ratio: whole.mass } : {};
    return {
      ...{ ...spectrum, ...general, ...along, ...heights },
      M_0: along.storeys[0].M,
      torsion_max: whole.torsion,
      irregularity: IRREGULARITY_WORDS[irregularity],
      ea_share: ACCIDENTAL_ECCENTRICITY[irregularity],
      method: whole.allowed ? text("yes", "sí") : text("no", "no"),
    };
  },
  headline: "V_0",
  results: {
    ...fields({
      ...S.SPECTRUM_STEPS,
      W: [WEIGHT.W, partI("3.6", "Σ (D + f1·L + f2·S)")],
      H: [ACTION.H, mechanics("max z")],
      T_model: [ACTION.T_model, partI("6.2.3", "2·π·√(Σ W·d²/(g·Σ F·d))")],
      T_a: [ACTION.T_a, partI("6.2.3.1", "0.0488·H^0.75")],
      T_max: S.PERIOD_CAP,
      T: [ACTION.T, SOURCES.T],
      R_max: [REGULARITY.R_max, partI("5.1.1", "Σ V_dir·(5/z)/Σ V_dir; 1 ≤ z = 2.5 − 0.5·hw/lw ≤ 2")],
      ...S.SHEAR_STEPS,
      M_0: S.BASE_MOMENT,
      torsion: [REGULARITY.torsion, partI("2.6.1", "Δ_b/Δ_m; e ± 0.05·L")],
      torsion_max: [REGULARITY.torsion_max, partI("2.6.1", "max(r_t@X; r_t@Y)")],
      irregularity: [REGULARITY.irregularity, partI("2.6.1", "≤ 1.2 | < 1.4 | ≥ 1.4")],
      ea_share: [REGULARITY.ea_share, partI("6.2.4.2", "0 | 0.05 | 0.10")],
      soft_ratio: [REGULARITY.softness, partI("2.6.2", "≤ 1.4 | < 1.7 | ≥ 1.7")],
      mass_ratio: [REGULARITY.mass, partI("2.6.2", "< 1.3")],
      ...S.METHOD_STEPS,
      method: S.ALLOWED,
      ...S.DRIFT_STEPS,
      CE: [STOREY.CE, partI("8.4.4.1", "P·Δ_e/(V·h) < min(0.1; 0.5/C_d)")],
      ratio: [
        GOVERNING_RATIO,
        comparison("max(θ/θ_adm; CE/CE_lim); R > R_max: R/R_max; 8.3.1.1: r_t,max/1.4, r_k,max/1.7"),
      ],
    }),
    spectrum: [
      step(
        term(
          "",
          ["period", "ratio", "ratio"],
          `For a chart: ${SPECTRUM_POINTS} rows of period, elastic ordinate and seismic coefficient`,
          `Para un gráfico: ${SPECTRUM_POINTS} filas de período, ordenada elástica y coeficiente sísmico`,
          text("Spectrum", "Espectro"),
        ),
        partI("3.5.1, 6.2.2", "S_a(T), C(T)"),
      ),
      spectrumRows,
    ],
  },
  checks: BUILDING_CHECKS,
  notes: BUILDING_NOTES,
  example: { direction: "X", ...EXAMPLE },
});
