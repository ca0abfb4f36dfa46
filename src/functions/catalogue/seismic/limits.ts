// The limits on the static method and on the drift, for a building analysed elsewhere.
import { partI } from "../../../core/codes/cirsoc103/cite";
import { applicability, barsExtreme, type Applicability } from "../../../core/codes/cirsoc103/regularity";
import { spectrumOf } from "../../../core/codes/cirsoc103/spectrum";
import { driftLimit, ultimateDisplacement } from "../../../core/codes/cirsoc103/static-method";
import { text } from "../../../core/text";
import { leftOut, type Check } from "../../checks";
import { define } from "../../define";
import { quantity } from "../../parameters/quantity";
import { DEFLECTION, range } from "../../parameters/ranges";
import { fields, ratioOf } from "../parts/fields";
import * as A from "./arguments";
import { DRIFT, METHOD_CHECKS, P_DELTA, REDESIGN_CHECKS, SEE_BUILDING, type Irregular } from "./rules";
import { ALLOWED, DRIFT_STEPS, METHOD_STEPS } from "./steps";

const STATIC_CHECKS: readonly Check<Irregular & Applicability>[] = [...REDESIGN_CHECKS, ...METHOD_CHECKS];

export const staticMethod = define({
  name: "STATICMETHOD",
  group: "seismic",
  summary: text("Whether the static method is allowed", "Si se admite el método estático"),
  remarks: text(
    "By INPRES-CIRSOC 103. Over three storeys and from 9 m, every option is needed: one left out does not hold. An extreme irregularity may also call for a new design (8.3.1.1), however low the building: the method is then allowed, but ok is FALSE.",
    "Según INPRES-CIRSOC 103. Con más de tres pisos y desde 9 m hacen falta todas las opciones: la que se omite no se cumple. Una irregularidad extrema puede exigir además un rediseño (8.3.1.1), por baja que sea la construcción: el método se admite, pero ok es FALSO.",
  ),
  required: {
    zone: A.zone,
    site: A.site,
    group: A.group,
    H: A.buildingHeight,
    storeys: A.storeyCount,
    T: quantity({ ...A.PERIOD, min: 0.001 }, "Period, without its cap", "Período, sin su límite"),
  },
  options: {
    torsion: quantity(
      range("ratio", 1, 100),
      "Greatest displacement of an edge over the mean of both",
      "Mayor desplazamiento de un borde sobre la media de ambos",
    ),
    softness: quantity(
      range("ratio", 0.01, 100),
      "Greatest drift of a storey over that of the one above",
      "Mayor distorsión de un piso sobre la del superior",
    ),
    mass: quantity(
      range("ratio", 1, 100),
      "Greatest weight of a floor over that of a neighbour",
      "Mayor peso de un piso sobre el de uno contiguo",
    ),
    regular: A.regular,
  },
  compute: ({ zone, site, group, ...building }) => ({
    ...building,
    ...applicability(spectrumOf(zone, site), group, building),
    strict: barsExtreme(zone, group),
  }),
  headline: "allowed",
  results: fields({ ...METHOD_STEPS, allowed: ALLOWED }),
  checks: STATIC_CHECKS,
  example: { zone: 4, site: 2, group: "B", H: 8.4, storeys: 3, T: 0.25 },
});

type Drift = Record<"Delta_u" | "theta", number> & Partial<Record<"theta_max" | "ratio", number>>;

const DRIFT_CHECKS: readonly Check<Drift>[] = [
  { ...DRIFT, judge: (r) => r.ratio },
  leftOut(P_DELTA.name, P_DELTA.clause, SEE_BUILDING),
];

export const storeyDrift = define({
  name: "STOREYDRIFT",
  group: "seismic",
  summary: text(
    "A storey's drift in an earthquake, against its limit",
    "Distorsión de un piso en el sismo, frente a su límite",
  ),
  remarks: A.IN_ANY_BASIS,
  required: {
    Delta_e: quantity(
      { ...DEFLECTION, min: 1e-4 },
      "Displacement between the storey's floors at the worse edge, under the reduced forces",
      "Desplazamiento entre los niveles del piso en el peor borde, con las fuerzas reducidas",
    ),
    h: quantity(range("span", 500, 30_000), "Height of the storey", "Altura del piso"),
    C_d: quantity(A.FACTOR, "Amplification of the displacements", "Factor de amplificación de deformaciones"),
    group: A.group,
  },
  options: { detached: A.detached },
  compute({ Delta_e, h, C_d, group, detached = false }): Drift {
    const [Delta_u, theta_max] = [ultimateDisplacement(Delta_e, C_d, group), driftLimit(group, detached)];
    return { Delta_u, theta: Delta_u / h, theta_max, ratio: theta_max && Delta_u / h / theta_max };
  },
  headline: "theta",
  results: fields({
    Delta_u: ["fine", "Ultimate displacement", "Desplazamiento último", partI("6.4", "C_d·Δ_e/γr")],
    ...DRIFT_STEPS,
    ratio: ratioOf("theta/theta_max"),
  }),
  checks: DRIFT_CHECKS,
  example: { Delta_e: 6, h: 3, C_d: 5, group: "B" },
});
