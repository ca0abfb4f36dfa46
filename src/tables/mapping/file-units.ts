// The units that the user gives for the columns that state none.
import { fold } from "../../core/text";
import { UNITS } from "../../functions/basis";
import { UNIT_SYSTEMS } from "../../functions/units/systems";
import { Units } from "../../functions/units/units";
import { refuse } from "../problems";

/** As US programs start: every length in inches, in stations and moments too. By the unit of force. */
const IN_INCHES = { "kip-in": "kip", "lb-in": "lb" };

export const FILE_UNITS: readonly string[] = [...UNIT_SYSTEMS, ...Object.keys(IN_INCHES)];

export function fileUnitsOf(written: string, basis: Units): Units {
  const force = Object.entries(IN_INCHES).find(([name]) => fold(name) === fold(written))?.[1];
  if (force)
    return new Units("kip", basis.g, {
      force,
      moment: `${force}·in`,
      span: "in",
      stress: `${force}/in²`,
      areaPerLength: "in²/in",
    });
  try {
    return new Units(UNITS.read(written, { units: basis }), basis.g);
  } catch {
    const systems = FILE_UNITS.join(", ");
    refuse(`{fileUnits}: must be one of ${systems}.`, `{fileUnits}: debe ser uno de estos: ${systems}.`);
  }
}
