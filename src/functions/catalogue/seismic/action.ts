// The earthquake's action, step by step: spectrum, period, base shear and floor forces.
import { partI } from "../../../core/codes/cirsoc103/cite";
import {
  ORDINATE,
  SOURCES,
  ordinate,
  periodCap,
  riskFactor,
  spectrumOf,
  verticalShare,
} from "../../../core/codes/cirsoc103/spectrum";
import * as method from "../../../core/codes/cirsoc103/static-method";
import { atMost } from "../../../core/numeric";
import { writeLevels, writeStoreyForces } from "../../../core/seismic/analysis-lines";
import { storeyPlace } from "../../../core/seismic/places";
import { ACTION, STOREY, WEIGHT } from "../../../core/seismic/terms";
import { fromAbove, increments, overturning } from "../../../core/seismic/wall-system";
import { text } from "../../../core/text";
import { cases } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { define, defineWithoutBasis, step } from "../../define";
import { choice } from "../../parameters/choice";
import { called, named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { range, HEIGHT, LOAD } from "../../parameters/ranges";
import { list, table } from "../../parameters/table";
import { requireThat, requireWith } from "../parts/arguments";
import { fields } from "../parts/fields";
import { forEach } from "../parts/lists";
import * as A from "./arguments";
import { BASE_MOMENT, DISTRIBUTION, PERIOD_CAP, SHEAR_STEPS, SPECTRUM_STEPS } from "./steps";

const UNCALCULATED = partI("6.2.3", "T_a");

export const spectrum = defineWithoutBasis({
  name: "SPECTRUM",
  group: "seismic",
  summary: text("Elastic spectrum of INPRES-CIRSOC 103", "Espectro elástico de INPRES-CIRSOC 103"),
  remarks: text("For 5 % of damping.", "Para un amortiguamiento del 5 %."),
  required: {
    zone: A.zone,
    site: A.site,
    T: called("T", "Period", "Período", quantity(A.PERIOD, "Period", "Período")),
  },
  compute({ zone, site, T }, _, w) {
    const elastic = spectrumOf(zone, site, w);
    return { ...elastic, S_a: ordinate(elastic, T, w) };
  },
  headline: "S_a",
  results: fields({
    ...SPECTRUM_STEPS,
    S_a: [ACTION.S_a, cases(ORDINATE)],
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
    system: called(
      "",
      "Structural system",
      "Tipo estructural",
      choice<method.StructuralSystem>(
        {
          other: ["other", "otro", "walls", "tabiques", "muros"],
          concreteFrame: ["concrete frame", "pórtico de hormigón"],
          steelFrame: ["steel frame", "pórtico de acero"],
          eccentricBraces: ["eccentric braces", "diagonales excéntricas"],
        },
        "Structural system; other by default. A frame must take all the shear, with no infill",
        "Tipo estructural; otro por defecto. Un pórtico debe tomar todo el corte, sin rellenos",
      ),
    ),
    T_model: named(ACTION.T_model, quantity(A.PERIOD, "Period from an analysis", "Período obtenido de un análisis")),
    walls: called(
      "",
      "Walls",
      "Tabiques",
      table(
        { length: A.WALL_LENGTH, t: A.WALL_THICKNESS, height: HEIGHT },
        "In place of system: rows of length, thickness and height of the walls in this direction",
        "En lugar de system: filas de longitud, espesor y altura de los tabiques de esta dirección",
      ),
    ),
    area: named(
      ACTION.area,
      quantity(range("planArea", 1e6, 1e11), "Area of the plan, with walls", "Superficie de la planta, con walls"),
    ),
  },
  compute({ H, zone, system, T_model, walls, area }, _, w) {
    const approximate = (): { T_a: number; C_w?: number } => {
      if (!walls) return { T_a: method.approximatePeriod(H, system, w) };
      requireWith("area", area, "walls");
      requireThat(!system || system === "other", "system", "must be left out with walls", "debe omitirse con walls");
      const rows = walls.map(([length, t, height]) => ({ length, t, height }));
      requireThat(
        rows.every(({ height }) => atMost(height, H)),
        "walls",
        "must be no taller than {H}",
        "no pueden superar {H}",
      );
      return method.wallPeriod(H, area, rows, w);
    };
    const { T_a, C_w } = approximate();
    const { C_u, T_max } = periodCap(zone, T_a, w);
    const T = Math.min(T_model ?? T_a, T_max);
    w?.line(ACTION.T, T_model === undefined ? UNCALCULATED : method.SOURCES.T, T);
    return { C_w, T_a, C_u, T_max, T };
  },
  headline: "T",
  results: fields({
    C_w: [ACTION.C_w, partI("6.2.3.2", "100/A·Σ (H/hw)²·lw·t/(1 + 0.83·(hw/lw)²)")],
    T_a: [ACTION.T_a, cases({ bySystem: method.SOURCES.T_a, byWalls: method.SOURCES.T_a_walls })],
    C_u: [ACTION.C_u, SOURCES.C_u],
    T_max: PERIOD_CAP,
    T: [ACTION.T, cases({ approximate: UNCALCULATED, calculated: method.SOURCES.T })],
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
    W: named(WEIGHT.W, quantity(LOAD, "Seismic weight, from unfactored loads", "Peso sísmico, con cargas sin mayorar")),
    zone: A.zone,
    site: A.site,
    group: A.group,
    R: A.reduction,
    T: named(
      ACTION.T,
      quantity(
        A.PERIOD,
        "Period, within the cap that RC.PERIOD applies",
        "Período, dentro del límite que aplica RC.PERIOD",
      ),
    ),
  },
  compute({ W, zone, site, group, R, T }, _, w): BaseShear {
    if (zone === 0) {
      const C = method.zone0Coefficient(group, w);
      return { C, V_0: method.baseShearOf(C, W, w) };
    }
    const elastic = spectrumOf(zone, site, w);
    const coefficient = method.seismicCoefficient(elastic, group, R, T, w);
    const V_0 = method.baseShearOf(coefficient.C, W, w);
    const [gamma_r, k_v] = [riskFactor(group), verticalShare(elastic, group, w)];
    return { ...coefficient, V_0, gamma_r, k_v, descending: T > elastic.T_2 };
  },
  headline: "V_0",
  results: fields({
    ...SHEAR_STEPS,
    C: [ACTION.C, cases({ bySpectrum: method.SOURCES.C, inZone0: method.SOURCES.C_zone0 })],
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
    V_0: named(ACTION.V_0, quantity(LOAD, "Base shear", "Corte basal")),
    W: named(
      WEIGHT.W,
      list(LOAD, "Seismic weight of each floor, or one for all", "Peso sísmico de cada piso, o uno para todos"),
    ),
    z: A.levels,
    zone: A.zone,
    site: A.site,
    T: A.uncappedPeriod,
  },
  compute({ V_0, W, zone, site, T, ...given }, _, w) {
    const z = A.risingLevels(given.z);
    const atTop = method.topShare(T, spectrumOf(zone, site, w?.ifUsed()).T_2);
    const weights = forEach("W", W, z.length);
    if (w) {
      writeLevels(w, z, increments(z));
      weights.forEach((weight, i) => w.at(storeyPlace(i + 1)).given(WEIGHT.W, weight));
    }
    const F = method.floorForces(V_0, weights, z, atTop, w);
    const [V, M] = [fromAbove(F), overturning(F, z)];
    if (w) writeStoreyForces(w, V, M);
    return { z, F, V, M, F_top: atTop * V_0 };
  },
  headline: "forces",
  results: {
    F_top: [step(STOREY.F_top, partI("6.2.4.1", "T_mod > 2·T_2: 0.1·V_0")), (r) => r.F_top],
    M_0: [step(...BASE_MOMENT), (r) => r.M[0]],
    forces: [
      step(term("F", ["force"], "Force on each floor", "Fuerza en cada piso"), DISTRIBUTION),
      (r) => r.F.map((F) => [F]),
    ],
    storeys: [
      step(
        term(
          "",
          ["span", "force", "force", "moment"],
          "Rows of level, force, and the shear and moment at the storey's foot",
          "Filas de cota, fuerza, y corte y momento al pie del piso",
          text("Storeys", "Pisos"),
        ),
        DISTRIBUTION,
      ),
      (r) => r.z.map((z, i) => [z, r.F[i], r.V[i], r.M[i]]),
    ],
  },
  example: { V_0: 900, W: [[2000], [2000], [1500]], z: [[3], [6], [9]], zone: 4, site: 2, T: 0.3 },
});
