import { BASIS } from "./basis";
import type { Definition } from "./define";
import { word } from "./parameters/choice";
import type { Parameter } from "./parameters/parameter";

export interface Slot {
  name: string;
  parameter: Parameter<unknown>;
  optional: boolean;
}

/** The keys of `show` that a function has besides its results. */
export function reservedKeys({ checks, notes }: Definition): string[] {
  return [
    ...(checks ? ["ok"] : []),
    "status",
    ...(notes ? ["notes"] : []),
    "all",
    ...(checks ? ["checks", "unchecked"] : []),
    "steps",
  ];
}

/** The result keys, headline first. */
export const resultKeys = ({ headline, results }: Definition): string[] => [
  headline,
  ...Object.keys(results).filter((key) => key !== headline),
];

function showParameter({ headline }: Definition): Parameter<string> {
  return word(
    `The key of a result, "status", or "steps" for the working. Left out: ${headline}`,
    `La clave de un resultado, "status", o "steps" para el desarrollo. Si se omite: ${headline}`,
  );
}

const signatures = new WeakMap<Definition, Slot[]>();

/** The arguments in the order that Excel sends them: basis, required, show, options. */
export function signatureOf(definition: Definition): Slot[] {
  const slots = (parameters: Definition["options"], optional: boolean): Slot[] =>
    Object.entries(parameters ?? {}).map(([name, parameter]) => ({ name, parameter, optional }));
  const signature = signatures.get(definition) ?? [
    ...slots(definition.takesBasis ? { basis: BASIS } : {}, false),
    ...slots(definition.required, false),
    ...slots(definition.takesShow ? { show: showParameter(definition) } : {}, true),
    ...slots(definition.options, true),
  ];
  signatures.set(definition, signature);
  return signature;
}

const MOST_SPARE = 12;

const SPARE = word(
  'More options by name, such as "name=value", or "name=" and then a cell or range',
  'Más opciones por su nombre, como "nombre=valor", o "nombre=" y después una celda o un rango',
);

/** All that Excel lets a call have. An option by name may take two places, so spare ones follow the signature. */
export function placesOf(definition: Definition): Slot[] {
  const options = definition.takesShow ? Object.keys(definition.options ?? {}).length : 0;
  const spare = Math.max(0, Math.min(options, 2 * MOST_SPARE - options));
  const names = Array.from({ length: spare }, (_, i) => `named${i + 1}`);
  return [...signatureOf(definition), ...names.map((name) => ({ name, parameter: SPARE, optional: true }))];
}
