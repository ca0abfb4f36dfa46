import type { Kind } from "../core/working/kind";
import type { Step } from "../functions/define";
import type { UnitSystem } from "../functions/units/systems";

const [WHOLE, ONE, TWO, THREE] = ["#,##0", "#,##0.0", "#,##0.00", "0.000"];

const USUAL: Record<Kind, string> = {
  force: ONE,
  moment: ONE,
  lineLoad: TWO,
  areaLoad: TWO,
  volumeLoad: ONE,
  stress: TWO,
  size: TWO,
  area: TWO,
  areaPerLength: TWO,
  inertia: WHOLE,
  span: TWO,
  fine: TWO,
  age: ONE,
  angle: WHOLE,
  density: WHOLE,
  ratio: TWO,
  count: WHOLE,
  planArea: TWO,
  volume: TWO,
  mass: WHOLE,
  planInertia: THREE,
  speed: ONE,
  period: THREE,
  minutes: WHOLE,
  temperature: ONE,
  conductivity: THREE,
  transmittance: TWO,
  thermalResistance: THREE,
  surfaceMass: WHOLE,
  decibels: WHOLE,
  modulus: WHOLE,
  rigidity: WHOLE,
  momentPerLength: ONE,
  curvature: "0.00000",
};

const BY_SYSTEM: Record<UnitSystem, Partial<Record<Kind, string>>> = {
  kN: {},
  "kN-mm": { size: ONE, area: WHOLE, areaPerLength: WHOLE, inertia: "0.00E+00" },
  kgf: { force: WHOLE, moment: WHOLE, lineLoad: WHOLE, areaLoad: WHOLE, volumeLoad: WHOLE },
  tf: { force: TWO, moment: TWO, areaLoad: THREE },
  kip: {
    areaLoad: ONE,
    stress: ONE,
    fine: THREE,
    areaPerLength: THREE,
    density: ONE,
    momentPerLength: TWO,
    curvature: "0.000000",
  },
};

/** Decimals that suit a kind of result in a unit system. */
export function numberFormat(kind: Step["kind"], system: UnitSystem): string | undefined {
  return typeof kind === "string" && kind !== "text" ? (BY_SYSTEM[system][kind] ?? USUAL[kind]) : undefined;
}

/** Keeps what the user types as text, even "1-2" or "=A". */
export const AS_TEXT = "@";
