import { LANGUAGES, type Language } from "../core/text";
import type { Kind } from "../core/working/kind";
import { CATALOGUE } from "./catalogue";
import type { Definition } from "./define";
import { suggestionsFor, type Suggestion } from "./enums";
import type { Parameter } from "./parameters/parameter";
import { placesOf, type Slot } from "./signature";
import { BUILT_ADDRESS, referenceFile } from "./site";
import { UNIT_SYSTEMS } from "./units/systems";
import { Units } from "./units/units";

/** A kind's units in all the systems: "kN·m, kgf·m, tf·m". */
export function unitsOfKind(kind: Kind, language: Language): string {
  return [...new Set(UNIT_SYSTEMS.map((system) => new Units(system).symbol(kind, language)))].join(", ");
}

/** A parameter's description, with the words that it takes. */
export function helpOf({ about, choices }: Parameter<unknown>, language: Language): string {
  return choices ? `${about[language]} (${choices.map((word) => word[language]).join(", ")})` : about[language];
}

/** The same with its units, for the hint beside a formula that is being typed. */
export function hintOf({ takesBasis }: Definition, parameter: Parameter<unknown>, language: Language): string {
  const units = takesBasis && parameter.kind ? unitsOfKind(parameter.kind, language) : "";
  return `${helpOf(parameter, language)}${units ? ` [${units}]` : ""}`;
}

/**
 * functions.json. Names are the same in every language, because translated ones break formulas that the API writes.
 * Every argument is a matrix of any type, one with an enum too: the adapter broadcasts, reads typed units and explains
 * errors itself. allowCustomDataForDataTypeAny must stay out: beside allowErrorForDataTypeAny it crashes Excel 2021.
 */
export function metadata(language: Language): object {
  const enums = new Map<string, { id: string; type: "string"; values: Suggestion[] }>();

  /** Arguments that take the same words share the enum of the first. */
  function enumOf(definition: Definition, slot: Slot): string | undefined {
    const values = suggestionsFor(definition, slot, language);
    if (!values.length) return undefined;
    const key = JSON.stringify(LANGUAGES.map((any) => suggestionsFor(definition, slot, any)));
    const id = `${definition.name}_${slot.name}`.toUpperCase();
    if (!enums.has(key)) enums.set(key, { id, type: "string", values });
    return enums.get(key)?.id;
  }

  const functions = CATALOGUE.map((definition) => ({
    id: definition.name,
    name: definition.name,
    description: definition.summary[language],
    helpUrl: `${BUILT_ADDRESS}${referenceFile(language)}#${definition.name}`,
    options: { cancelable: true, excludeFromAutoComplete: definition.isHelper },
    parameters: placesOf(definition).map((slot) => {
      const { name, parameter, optional } = slot;
      const description = hintOf(definition, parameter, language);
      const customEnumId = enumOf(definition, slot);
      return {
        name,
        description,
        type: "any",
        dimensionality: "matrix",
        optional: optional || undefined,
        customEnumId,
      };
    }),
    result: { type: "any", dimensionality: "matrix" },
  }));
  return { allowErrorForDataTypeAny: true, functions, enums: [...enums.values()] };
}
