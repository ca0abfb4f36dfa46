// The classes of lightweight concrete: CIRSOC 202-85, as tables 2 and 14 of the Mendoza report give them.
import { atMost, floorTo, interpolate } from "../numeric";
import type { Working } from "../working/working";
import { MEAN_NEEDED, SPECIFIED } from "./sources";
import { writeFromTable } from "./table-line";
import { MIX } from "./terms";

/** The f'c that names each class, and the least mean of three consecutive tests. */
const STRENGTH_CLASSES = [
  [4, 7],
  [8, 12],
  [13, 17.5],
  [17, 21.5],
  [21, 26],
  [30, 35],
] as const;

/** Weaker classes are for plain concrete. */
export const LEAST_REINFORCED_CLASS = 13;

const MARGIN_BY_SPECIFIED = STRENGTH_CLASSES.map(([specified, mean]) => [specified, mean - specified] as const);
const MARGIN_BY_MEAN = STRENGTH_CLASSES.map(([specified, mean]) => [mean, mean - specified] as const);
const IN_MPA = ["MPa", "MPa"] as const;

/** The mean strength that a specified one needs. Past the last class its margin is kept. */
export function meanNeeded(fck: number, w?: Working): number {
  const margin = interpolate(MARGIN_BY_SPECIFIED, fck);
  if (w)
    writeFromTable(
      w,
      MIX.margin,
      MEAN_NEEDED,
      { table: MARGIN_BY_SPECIFIED, x: fck, symbol: "fck", units: IN_MPA },
      margin,
    );
  const f_cm = fck + margin;
  w?.line(MIX.f_cm_req, MEAN_NEEDED, f_cm);
  return f_cm;
}

/** The specified strength that a mean one supports; none under the first class. */
export function specifiedStrength(f_cm: number, w?: Working): number | undefined {
  if (!atMost(STRENGTH_CLASSES[0][1], f_cm)) return undefined;
  const margin = interpolate(MARGIN_BY_MEAN, f_cm);
  if (w)
    writeFromTable(
      w,
      MIX.margin_mix,
      SPECIFIED,
      { table: MARGIN_BY_MEAN, x: f_cm, symbol: "f_cm", units: IN_MPA },
      margin,
    );
  const f_ck = f_cm - margin;
  w?.line(MIX.f_ck, SPECIFIED, f_ck);
  return f_ck;
}

export const className = (HL: number | undefined): string | undefined => (HL ? `HL-${HL}` : undefined);

/** The highest class within a specified strength. */
export const strengthClass = (fck: number | undefined): number | undefined =>
  STRENGTH_CLASSES.filter(([specified]) => atMost(specified, fck ?? 0)).pop()?.[0];

/** The class of an air-dry density: the top of its band, in kg/dm³. */
export function densityClass(airDry: number): number | undefined {
  if (!atMost(800, airDry) || !atMost(airDry, 2000)) return undefined;
  return Math.max(-floorTo(-airDry, 200), 1000) / 1000;
}
