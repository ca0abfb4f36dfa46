// A column's exposure serves only to check its cover, so a class of another code stops nothing else.
import { mapText, text, type Text } from "../core/text";
import { BadInput } from "../functions/cells";
import type { Context } from "../functions/parameters/parameter";
import type { MemberKind } from "./choices";
import { DEFINITIONS, isDispensable } from "./mapping/fields";
import type { Values } from "./members/member";
import { quote } from "./problems";

const MOST_NAMED = 5;

/** Takes out of `all` each exposure that the code does not have, and returns a warning for each such class. */
export function dropUnknownExposures(kind: MemberKind, all: readonly Values[], context: Context): Text[] {
  if (!isDispensable(kind, "exposure")) return [];
  const warnings = new Map<unknown, Text>();
  for (const values of all) {
    const { exposure } = values;
    if (exposure === undefined) continue;
    try {
      DEFINITIONS[kind].options?.exposure.read(exposure, context);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      delete values.exposure;
      const outcome = text(
        "It is not used, so the cover of its columns is not checked.",
        "No se usa, y el recubrimiento de sus pilares queda sin comprobar.",
      );
      const fault = (language: keyof Text): string =>
        `exposure = ${quote(String(exposure))}: ${error.problem[language]}.`;
      warnings.set(
        exposure,
        mapText((language) => `${fault(language)} ${outcome[language]}`),
      );
    }
  }
  return [...warnings.values()].slice(0, MOST_NAMED);
}
