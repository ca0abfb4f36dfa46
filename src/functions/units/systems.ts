import type { Kind } from "../../core/working/kind";

export const UNIT_SYSTEMS = ["kN", "kN-mm", "kgf", "tf", "kip"] as const;

export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

/** Newtons in a kilogram-force, as these codes round it. */
export const DEFAULT_G = 10;

/** Wind speed, heat and sound stay in SI, as the standards that RC has for them are written. */
const US_CUSTOMARY: Partial<Record<Kind, string>> = {
  force: "kip",
  moment: "kip·ft",
  lineLoad: "kip/ft",
  areaLoad: "psf",
  volumeLoad: "pcf",
  stress: "psi",
  size: "in",
  area: "in²",
  areaPerLength: "in²/ft",
  inertia: "in⁴",
  span: "ft",
  fine: "in",
  density: "lb/ft³",
  planArea: "ft²",
  volume: "ft³",
  mass: "lb",
  planInertia: "ft⁴",
  surfaceMass: "lb/ft²",
  modulus: "in³",
  rigidity: "kip·ft²",
  momentPerLength: "kip·ft/ft",
  curvature: "1/in",
};

export function symbolsOf(system: UnitSystem): Record<Kind, string> {
  if (system === "kip") return { ...symbolsOf("kN"), ...US_CUSTOMARY };
  const force = system === "kN-mm" ? "kN" : system;
  const size = system === "kN-mm" ? "mm" : "cm";
  return {
    force,
    moment: `${force}·m`,
    lineLoad: `${force}/m`,
    areaLoad: `${force}/m²`,
    volumeLoad: `${force}/m³`,
    stress: force === "kN" ? "MPa" : "kgf/cm²",
    size,
    area: `${size}²`,
    areaPerLength: `${size}²/m`,
    inertia: `${size}⁴`,
    span: "m",
    fine: "mm",
    age: "months",
    angle: "°",
    density: "kg/m³",
    ratio: "",
    count: "",
    planArea: "m²",
    volume: "m³",
    mass: "kg",
    planInertia: "m⁴",
    speed: "m/s",
    period: "s",
    minutes: "min",
    temperature: "°C",
    conductivity: "W/(m·K)",
    transmittance: "W/(m²·K)",
    thermalResistance: "m²·K/W",
    surfaceMass: "kg/m²",
    decibels: "dB",
    modulus: `${size}³`,
    rigidity: `${force}·m²`,
    momentPerLength: `${force}·m/m`,
    curvature: "1/m",
  };
}
