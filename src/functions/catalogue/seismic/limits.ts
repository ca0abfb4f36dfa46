// The limits on the static method and on the drift, for a building analysed elsewhere.
import {
  applicability,
  barsExtreme,
  writeExtremes,
  type Applicability,
} from "../../../core/codes/cirsoc103/regularity";
import { spectrumOf } from "../../../core/codes/cirsoc103/spectrum";
import { SOURCES, driftLimit, ultimateDisplacement } from "../../../core/codes/cirsoc103/static-method";
import { REGULARITY, SEISMIC_RATIO, STOREY } from "../../../core/seismic/terms";
import { text } from "../../../core/text";
import { leftOut, type Check } from "../../checks";
import { define } from "../../define";
import { named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import { DEFLECTION, range } from "../../parameters/ranges";
import { fields } from "../parts/fields";
import * as A from "./arguments";
import { DRIFT, METHOD_CHECKS, P_DELTA, REDESIGN_CHECKS, SEE_BUILDING, type Irregular } from "./rules";
import { ALLOWED, DRIFT_RATIO, DRIFT_STEPS, METHOD_STEPS } from "./steps";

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
    T: A.uncappedPeriod,
  },
  options: {
    torsion: named(
      REGULARITY.torsion_max,
      quantity(
        range("ratio", 1, 100),
        "Greatest displacement of an edge over the mean of both",
        "Mayor desplazamiento de un borde sobre la media de ambos",
      ),
    ),
    softness: named(
      REGULARITY.softness_max,
      quantity(
        range("ratio", 0.01, 100),
        "Greatest drift of a storey over that of the one above",
        "Mayor distorsión de un piso sobre la del superior",
      ),
    ),
    mass: named(
      REGULARITY.mass,
      quantity(
        range("ratio", 1, 100),
        "Greatest weight of a floor over that of a neighbour",
        "Mayor peso de un piso sobre el de uno contiguo",
      ),
    ),
    regular: A.regular,
  },
  compute({ zone, site, group, ...building }, _, w) {
    const applies = applicability(spectrumOf(zone, site, w?.ifUsed()), group, building, w);
    const strict = barsExtreme(zone, group);
    if (w && strict) writeExtremes(w, building.storeys > 1 ? building : { torsion: building.torsion });
    return { ...building, ...applies, strict };
  },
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
    Delta_e: named(
      STOREY.Delta_e,
      quantity(
        { ...DEFLECTION, min: 1e-4 },
        "Displacement between the storey's floors at the worse edge, under the reduced forces",
        "Desplazamiento entre los niveles del piso en el peor borde, con las fuerzas reducidas",
      ),
    ),
    h: named(STOREY.h, quantity(range("span", 500, 30_000), "Height of the storey", "Altura del piso")),
    C_d: named(
      STOREY.C_d,
      quantity(A.FACTOR, "Amplification of the displacements", "Factor de amplificación de deformaciones"),
    ),
    group: A.group,
  },
  options: { detached: A.detached },
  compute({ Delta_e, h, C_d, group, detached = false }, _, w): Drift {
    const Delta_u = ultimateDisplacement(Delta_e, C_d, group, w);
    w?.line(STOREY.Delta_u, SOURCES.Delta_u, Delta_u);
    const theta = Delta_u / h;
    w?.line(STOREY.theta, SOURCES.theta, theta);
    const theta_max = driftLimit(group, detached, w);
    const ratio = theta_max && theta / theta_max;
    w?.line(SEISMIC_RATIO.drift, DRIFT_RATIO, ratio);
    return { Delta_u, theta, theta_max, ratio };
  },
  headline: "theta",
  results: fields({
    Delta_u: [STOREY.Delta_u, SOURCES.Delta_u],
    ...DRIFT_STEPS,
    ratio: [SEISMIC_RATIO.drift, DRIFT_RATIO],
  }),
  checks: DRIFT_CHECKS,
  example: { Delta_e: 6, h: 3, C_d: 5, group: "B" },
});
