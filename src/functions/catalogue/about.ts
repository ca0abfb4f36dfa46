import { text } from "../../core/text";
import { mechanics } from "../../core/working/citation";
import { describeStep, type Description } from "../adapter/results";
import type { Basis } from "../basis";
import { define, step, type Definition, type Step } from "../define";
import { word } from "../parameters/choice";
import { signatureOf } from "../signature";
import { requireThat } from "./parts/arguments";
import { labelOf, term } from "../../core/working/term";
import { called } from "../parameters/parameter";

function describe(definition: Definition, name: string, basis: Basis): Description {
  const matches = (key: string): boolean => key.toLowerCase() === name.toLowerCase();
  const result = Object.entries(definition.results).find(([key]) => matches(key))?.[1];
  const parameter = signatureOf(definition).find((slot) => matches(slot.name))?.parameter;
  const described: Step | undefined =
    result?.[0] ??
    (parameter && {
      symbol: parameter.term?.symbol ?? "",
      label: parameter.term && labelOf(parameter.term),
      kind: parameter.kind ?? "text",
      meaning: parameter.about,
      source: () => undefined,
    });
  requireThat(
    described !== undefined,
    "name",
    "is neither a result nor an argument of {function}",
    "no es un resultado ni un argumento de {function}",
  );
  return describeStep(described, basis, basis.language);
}

const field = (en: string, es: string): Step => step(term("", "text", en, es), mechanics("–"));

export const about = (find: (name: string) => Definition | undefined): Definition =>
  define({
    name: "ABOUT",
    isHelper: true,
    group: "basis",
    summary: text(
      "Unit, meaning, formula, clause, symbol or label of another function's result or argument",
      "Unidad, significado, fórmula, artículo, símbolo o rótulo de un resultado o argumento de otra función",
    ),
    remarks: text(
      "Labels made with it follow the basis when the code or the units change.",
      "Los rótulos hechos con ella siguen a las bases cuando cambian la norma o las unidades.",
    ),
    required: {
      function: called("", "Function", "Función", word("Name of an RC function", "Nombre de una función RC")),
      name: called(
        "",
        "Name",
        "Nombre",
        word("A key of its results, or one of its arguments", "Una clave de sus resultados, o uno de sus argumentos"),
      ),
    },
    compute(args, basis) {
      const definition = find(args.function);
      requireThat(definition !== undefined, "function", "is not an RC function", "no es una función RC");
      return describe(definition, args.name, basis);
    },
    headline: "unit",
    results: {
      meaning: [field("Meaning", "Significado"), (it) => it.meaning],
      formula: [field("Formula", "Fórmula"), (it) => it.formula],
      unit: [field("Unit", "Unidad"), (it) => it.unit],
      clause: [field("Clause", "Artículo"), (it) => it.clause],
      symbol: [field("Symbol", "Símbolo"), (it) => it.symbol],
      label: [field("Label", "Rótulo"), (it) => it.label],
    },
    example: { function: "SHEAR", name: "V_c" },
  });
