// The earthquake's action, step by step: spectrum, period, base shear and floor forces.
import { partI } from "../../../core/codes/cirsoc103/cite";
import {
  RISK_FACTOR,
  ordinate,
  periodCapFactor,
  spectrumOf,
  verticalShare,
} from "../../../core/codes/cirsoc103/spectrum";
import * as method from "../../../core/codes/cirsoc103/static-method";
import { atMost } from "../../../core/numeric";
import { fromAbove, overturning } from "../../../core/seismic/wall-system";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { define, defineWithoutBasis, step } from "../../define";
import { choice } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import { range, HEIGHT, LOAD } from "../../parameters/ranges";
import { list, table } from "../../parameters/table";
import { requireThat, requireWith } from "../parts/arguments";
import { fields } from "../parts/fields";
import { forEach } from "../parts/lists";
import * as A from "./arguments";
import { DISTRIBUTION, PERIOD_STEPS, SHEAR_STEPS, SPECTRUM_STEPS } from "./steps";

export const spectrum = defineWithoutBasis({
  name: "SPECTRUM",
  group: "seismic",
  summary: text("Elastic spectrum of INPRES-CIRSOC 103", "Espectro elástico de INPRES-CIRSOC 103"),
  remarks: text("For 5 % of damping.", "Para un amortiguamiento del 5 %."),
  required: { zone: A.zone, site: A.site, T: quantity(A.PERIOD, "Period", "Período") },
  compute({ zone, site, T }) {
    const elastic = spectrumOf(zone, site);
    return { ...elastic, S_a: ordinate(elastic, T) };
  },
  headline: "S_a",
  results: fields({
    ...SPECTRUM_STEPS,
    S_a: [
      "ratio",
      "Spectral acceleration, in g",
      "Aceleración espectral, en g",
      partI("3.5.1", "C_a·(1 + 1.5·T/T_1) | 2.5·C_a | C_v/T | C_v·T_3/T²"),
    ],
  }),
  example: { zone: 4, site: 2, T: 0.9 },
});

export const period = define({
  name: "PERIOD",
  group: "seismic",
  summary: text(
    "Approximate period of a building, and the cap on a calculated one",
    "Período aproximado de una construcción, y límite del calculado",
  ),
  remarks: text(
    "By INPRES-CIRSOC 103. The approximate period is for buildings that are regular or of medium irregularity.",
    "Según INPRES-CIRSOC 103. El período aproximado vale para construcciones regulares o de irregularidad media.",
  ),
  required: { H: A.buildingHeight, zone: A.zone },
  options: {
    system: choice<method.StructuralSystem>(
      {
        other: ["other", "otro", "walls", "tabiques", "muros"],
        concreteFrame: ["concrete frame", "pórtico de hormigón"],
        steelFrame: ["steel frame", "pórtico de acero"],
        eccentricBraces: ["eccentric braces", "diagonales excéntricas"],
      },
      "Structural system; other by default. A frame must take all the shear, with no infill",
      "Tipo estructural; otro por defecto. Un pórtico debe tomar todo el corte, sin rellenos",
    ),
    T_model: quantity(A.PERIOD, "Period from an analysis", "Período obtenido de un análisis"),
    walls: table(
      { length: A.WALL_LENGTH, t: A.WALL_THICKNESS, height: HEIGHT },
      "In place of system: rows of length, thickness and height of the walls in this direction",
      "En lugar de system: filas de longitud, espesor y altura de los tabiques de esta dirección",
    ),
    area: quantity(range("planArea", 1e6, 1e11), "Area of the plan, with walls", "Superficie de la planta, con walls"),
  },
  compute({ H, zone, system, T_model, walls, area }) {
    const approximate = (): { T_a: number; C_w?: number } => {
      if (!walls) return { T_a: method.approximatePeriod(H, system) };
      requireWith("area", area, "walls");
      requireThat(!system || system === "other", "system", "must be left out with walls", "debe omitirse con walls");
      const rows = walls.map(([length, t, height]) => ({ length, t, height }));
      requireThat(
        rows.every(({ height }) => atMost(height, H)),
        "walls",
        "must be no taller than {H}",
        "no pueden superar {H}",
      );
      return method.wallPeriod(H, area, rows);
    };
    const [{ T_a, C_w }, C_u] = [approximate(), periodCapFactor(zone)];
    return { C_w, T_a, C_u, T_max: C_u * T_a, T: Math.min(T_model ?? T_a, C_u * T_a) };
  },
  headline: "T",
  results: fields({
    C_w: [
      "ratio",
      "Factor of the walls",
      "Coeficiente de los tabiques",
      partI("6.2.3.2", "100/A·Σ (H/hw)²·Aw/[1 + 0.83·(hw/lw)²]"),
    ],
    T_a: ["period", "Approximate period", "Período aproximado", partI("6.2.3.1, 6.2.3.2", "C_r·H^x | 0.0062·H/√C_w")],
    C_u: ["ratio", "Factor of the cap", "Coeficiente del límite", partI("6.2.3", "C_u(a_s)")],
    T_max: PERIOD_STEPS.T_max,
    T: ["period", "Period for the base shear", "Período para el corte basal", partI("6.2.3", "T_a | T_model ≤ T_max")],
  }),
  example: { H: 18, zone: 4 },
});

type BaseShear = Partial<method.SeismicCoefficient> & {
  V_0: number;
  gamma_r?: number;
  k_v?: number;
  descending?: boolean;
};

export const baseShear = define({
  name: "BASESHEAR",
  group: "seismic",
  summary: text("Base shear by the static method", "Corte basal por el método estático"),
  remarks: text(
    "By INPRES-CIRSOC 103, whatever the basis's code. In zone 0 it is 1.5 % of the weight, for a building that is not exempt.",
    "Según INPRES-CIRSOC 103, cualquiera sea la norma de las bases. En la zona 0 es el 1,5 % del peso, para una construcción no eximida.",
  ),
  required: {
    W: quantity(LOAD, "Seismic weight, from unfactored loads", "Peso sísmico, con cargas sin mayorar"),
    zone: A.zone,
    site: A.site,
    group: A.group,
    R: A.reduction,
    T: quantity(
      A.PERIOD,
      "Period, within the cap that RC.PERIOD applies",
      "Período, dentro del límite que aplica RC.PERIOD",
    ),
  },
  compute({ W, zone, site, group, R, T }): BaseShear {
    if (zone === 0) return { C: method.zone0Coefficient(group), V_0: method.zone0Coefficient(group) * W };
    const elastic = spectrumOf(zone, site);
    const coefficient = method.seismicCoefficient(elastic, group, R, T);
    const [gamma_r, k_v] = [RISK_FACTOR[group], verticalShare(elastic, group)];
    return { ...coefficient, V_0: coefficient.C * W, gamma_r, k_v, descending: T > elastic.T_2 };
  },
  headline: "V_0",
  results: fields({
    ...SHEAR_STEPS,
    C: [
      "ratio",
      "Seismic coefficient",
      "Coeficiente sísmico",
      partI("6.2.2 | 2.5.2", "S_a·γr/R ≥ C_min | zone 0: 0.015"),
    ],
  }),
  notes: [
    [
      text(
        "the period lowers the shear: it must be within the cap of RC.PERIOD",
        "el período reduce el corte: debe respetar el límite de RC.PERIOD",
      ),
      (r: BaseShear) => r.descending === true,
    ],
  ],
  example: { W: 12000, zone: 4, site: 2, group: "B", R: 5, T: 0.5 },
});

export const floorForces = define({
  name: "FLOORFORCES",
  group: "seismic",
  summary: text("The base shear shared among the floors", "Distribución del corte basal en altura"),
  remarks: A.IN_ANY_BASIS,
  required: {
    V_0: quantity(LOAD, "Base shear", "Corte basal"),
    W: list(LOAD, "Seismic weight of each floor, or one for all", "Peso sísmico de cada piso, o uno para todos"),
    z: A.levels,
    zone: A.zone,
    site: A.site,
    T: quantity({ ...A.PERIOD, min: 0.001 }, "Period, without its cap", "Período, sin su límite"),
  },
  compute({ V_0, W, zone, site, T, ...given }) {
    const z = A.risingLevels(given.z);
    const atTop = method.topShare(T, spectrumOf(zone, site).T_2);
    const F = method.floorForces(V_0, forEach("W", W, z.length), z, atTop);
    return { z, F, V: fromAbove(F), M: overturning(F, z), F_top: atTop * V_0 };
  },
  headline: "forces",
  results: {
    F_top: [
      step(
        "force",
        "Force set apart for the top",
        "Fuerza adicional en el último nivel",
        partI("6.2.4.1", "T > 2·T_2: 0.1·V_0"),
      ),
      (r) => r.F_top,
    ],
    M_0: [
      step("moment", "Overturning moment at the base", "Momento de vuelco en la base", mechanics("Σ F·z")),
      (r) => r.M[0],
    ],
    forces: [step(["force"], "Force on each floor", "Fuerza en cada piso", DISTRIBUTION), (r) => r.F.map((F) => [F])],
    storeys: [
      step(
        ["span", "force", "force", "moment"],
        "Rows of level, force, and the shear and moment at the storey's foot",
        "Filas de cota, fuerza, y corte y momento al pie del piso",
        DISTRIBUTION,
      ),
      (r) => r.z.map((z, i) => [z, r.F[i], r.V[i], r.M[i]]),
    ],
  },
  example: { V_0: 900, W: [[2000], [2000], [1500]], z: [[3], [6], [9]], zone: 4, site: 2, T: 0.3 },
});
