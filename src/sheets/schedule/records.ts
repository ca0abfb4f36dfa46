// Tables that go whole to an argument.
import type { Text } from "../../core/text";
import { labelOf } from "../../core/working/term";
import type { Definition } from "../../functions/define";
import { argumentsOf } from "../../functions/schedule/headings";
import { fieldsOf } from "../../functions/schedule/lists";
import type { InputSpec, RecordSpec, TableSpec } from "./spec";

/** Its names are headed by the argument's label, which is how RC.SCHEDULE tells whose table it is. */
export function recordsFor(
  definition: Definition,
  argument: string,
  spec: Omit<InputSpec, "noun" | "inputs"> & { inputs?: readonly string[] },
): RecordSpec {
  const slot = argumentsOf(definition).find(({ name }) => name === argument);
  const { fields, term } = slot?.parameter ?? {};
  if (!slot || !fields || !term) throw new Error(`${definition.name} has no table of records ${argument}`);
  const noun: Text = labelOf(term);
  const inputs = Object.keys(fields).filter((name) => name !== "id");
  return { inputs, title: noun, ...spec, noun, argument, fields: fieldsOf(definition, slot) };
}

/** The lists and the records of a table from the top, each with the function whose arguments head its columns. */
export const tablesAbove = ({ definition, lists, records = [] }: TableSpec): [InputSpec, Definition][] => [
  ...(lists ? [[lists, definition] as [InputSpec, Definition]] : []),
  ...records.map((spec): [InputSpec, Definition] => [spec, spec.fields]),
];
