// A table whose rows are the entries of its function's lists, as the storeys of a core are.
import { isBlank, maybeBlank, type Matrix } from "../cells";
import type { Definition } from "../define";
import { argumentsOf, headingsOf, isId, type Heading } from "./headings";

const takesList = (heading?: Heading): boolean => {
  const { kind, columns, fields, isTable } = heading?.slot.parameter ?? {};
  return !!kind && !columns && !fields && !!isTable?.([[1]]);
};

/**
 * Where a list has a column, and the argument that counts its rows is not `given`: the columns that are lists, and the
 * others with each row's number. A row that only adds to the lists is left empty.
 */
export function withOwnLists(
  definition: Definition,
  whole: Matrix,
  given: readonly Heading[],
  exact: boolean,
): { table: Matrix; lists: Matrix } | undefined {
  const counter = argumentsOf(definition).find(({ optional, parameter }) => !optional && parameter.rowOf);
  if (!counter) return undefined;
  const [first, ...rows] = whole;
  const headings = headingsOf(definition, first);
  const hasList = headings.some((heading) => heading?.slot.name === counter.parameter.rowOf && takesList(heading));
  if (!hasList || [...headings, ...given].some((heading) => heading?.slot.name === counter.name)) return undefined;

  const isNothing = exact ? isBlank : maybeBlank;
  const isListed = headings.map(takesList);
  const lists = whole.map((row) => row.filter((_, i) => isListed[i] || isId(first[i])));
  const others = (row: Matrix[number]): Matrix[number] => row.filter((_, i) => !isListed[i]);
  const hasOwnInputs = headings.some((heading, i) => heading && !heading.slot.optional && !isListed[i]);
  let count = 0;
  const numbered = rows.map((row, r) => {
    const isEntry = !lists[r + 1].every(isNothing);
    if (isEntry) count++;
    const filled = headings.flatMap((heading, i) => (heading && !isNothing(row[i]) ? [isListed[i]] : []));
    const onlyAdds = hasOwnInputs && filled.length > 0 && filled.every(Boolean);
    return onlyAdds ? [...others(row), ""].map(() => "") : [...others(row), isEntry && filled.length ? count : ""];
  });
  return { table: [[...others(first), counter.name], ...numbered], lists };
}
