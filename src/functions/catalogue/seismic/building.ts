// The static method on a whole building, along one direction.
import { partI } from "../../../core/codes/cirsoc103/cite";
import { ACCIDENTAL_ECCENTRICITY } from "../../../core/codes/cirsoc103/regularity";
import { RISK_FACTOR, ordinate, verticalShare } from "../../../core/codes/cirsoc103/spectrum";
import { seismicCoefficient } from "../../../core/codes/cirsoc103/static-method";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { define, step } from "../../define";
import { fields, ratioOf } from "../parts/fields";
import { direction } from "./arguments";
import { EXAMPLE, OPTIONS, REQUIRED, analyse } from "./building-arguments";
import { BUILDING_CHECKS, BUILDING_NOTES, judged, type Judged } from "./building-checks";
import * as S from "./steps";

export const SPECTRUM_POINTS = 62;

const MODEL = text(
  "By INPRES-CIRSOC 103, whatever the basis's code. The walls are uncoupled cantilevers, fixed at level 0, that bend and shear in their own planes under rigid floors. A floor's plan is the rectangle round its elements and walls. Frames, flanges and the soil are not modelled. The verdict is the whole building's, along both directions.",
  "Según INPRES-CIRSOC 103, cualquiera sea la norma de las bases. Los tabiques son voladizos no acoplados, empotrados en la cota 0, con flexión y corte en su plano bajo pisos rígidos. La planta de un piso es el rectángulo que envuelve sus elementos y tabiques. No se modelan pórticos, alas ni el suelo. El veredicto es el de toda la construcción, en ambas direcciones.",
);

const IRREGULARITY = { low: text("low", "baja"), medium: text("medium", "media"), extreme: text("extreme", "extrema") };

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
  compute(args, basis) {
    const whole = analyse(args, basis);
    const { spectrum, group } = whole.action;
    const { W, H, T_a, T_max, irregularity, H_max, T_lim } = whole;
    const along = judged(whole, args.direction);
    const general = {
      W,
      H,
      T_a,
      T_max,
      H_max,
      T_lim,
      gamma_r: RISK_FACTOR[group],
      k_v: verticalShare(spectrum, group),
    };
    const heights = whole.floors.length > 1 ? { soft_ratio: along.softness, mass_ratio: whole.mass } : {};
    return {
      ...{ ...spectrum, ...general, ...along, ...heights },
      M_0: along.storeys[0].M,
      torsion_max: whole.torsion,
      irregularity: IRREGULARITY[irregularity],
      ea_share: ACCIDENTAL_ECCENTRICITY[irregularity],
      method: whole.allowed ? text("yes", "sí") : text("no", "no"),
    };
  },
  headline: "V_0",
  results: {
    ...fields({
      ...S.SPECTRUM_STEPS,
      W: ["force", "Seismic weight", "Peso sísmico", partI("3.6", "Σ (D + f1·L + f2·S)")],
      H: ["span", "Height", "Altura", mechanics("max z")],
      T_model: [
        "period",
        "Period of the model, by Rayleigh",
        "Período del modelo, por Rayleigh",
        partI("6.2.3", "2·π·√[Σ W·d²/(g·Σ F·d)]"),
      ],
      T_a: ["period", "Approximate period", "Período aproximado", partI("6.2.3.1", "0.0488·H^0.75")],
      T_max: S.PERIOD_STEPS.T_max,
      T: ["period", "Period for the base shear", "Período para el corte basal", partI("6.2.3", "T_model ≤ T_max")],
      R_max: [
        "ratio",
        "Greatest R of these walls, if ductile",
        "R máximo de estos tabiques, si son dúctiles",
        partI("5.1.1", "Σ V·(5/z)/Σ V; 1 ≤ z = 2.5 − 0.5·hw/lw ≤ 2"),
      ],
      ...S.SHEAR_STEPS,
      M_0: ["moment", "Overturning moment at the base", "Momento de vuelco en la base", mechanics("Σ F·z")],
      torsion: [
        "ratio",
        "Worse edge's displacement over the mean",
        "Desplazamiento del peor borde sobre la media",
        partI("2.6.1", "Δ_b/Δ_m; e ± 0.05·L"),
      ],
      torsion_max: [
        "ratio",
        "The same, along the worse direction",
        "Ídem, en la peor dirección",
        partI("2.6.1", "max(X, Y)"),
      ],
      irregularity: [
        "text",
        "Torsional irregularity of the building",
        "Irregularidad torsional de la construcción",
        partI("2.6.1", "≤ 1.2 | < 1.4 | ≥ 1.4"),
      ],
      ea_share: [
        "ratio",
        "Accidental eccentricity over the plan's width",
        "Excentricidad accidental sobre el ancho de planta",
        partI("6.2.4.2", "0 | 0.05 | 0.10"),
      ],
      soft_ratio: [
        "ratio",
        "A storey's drift over that of the one above",
        "Distorsión de un piso sobre la del superior",
        partI("2.6.2", "≤ 1.4 | < 1.7 | ≥ 1.7"),
      ],
      mass_ratio: [
        "ratio",
        "A floor's weight over a neighbour's",
        "Peso de un piso sobre el de uno contiguo",
        partI("2.6.2", "< 1.3"),
      ],
      ...S.METHOD_STEPS,
      method: S.ALLOWED,
      ...S.DRIFT_STEPS,
      CE: S.STABILITY,
      ratio: ratioOf("max(theta/theta_max, CE/0.1; R > R_max: R/R_max; 8.3.1.1: torsion_max/1.4, soft_ratio/1.7)"),
    }),
    spectrum: [
      step(
        ["period", "ratio", "ratio"],
        `For a chart: ${SPECTRUM_POINTS} rows of period, elastic ordinate and seismic coefficient`,
        `Para un gráfico: ${SPECTRUM_POINTS} filas de período, ordenada elástica y coeficiente sísmico`,
        partI("3.5.1, 6.2.2", "S_a(T), C(T)"),
      ),
      spectrumRows,
    ],
  },
  checks: BUILDING_CHECKS,
  notes: BUILDING_NOTES,
  example: { direction: "X", ...EXAMPLE },
});
