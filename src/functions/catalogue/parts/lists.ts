import { mapText, numberInWords } from "../../../core/text";
import { requireThat } from "./arguments";

type List = readonly (number | undefined)[];

/** A list with no gap, without the empty cells that close it. */
export function unbroken(name: string, values: List, most: number): number[] {
  const given = values.filter((value) => value !== undefined);
  requireThat(
    given.length > 0 && given.length <= most && given.every((value, i) => value === values[i]),
    name,
    `must have 1 to ${most} values, with no gap between them`,
    `debe tener de 1 a ${most} valores, sin huecos entre ellos`,
  );
  return given;
}

/** One cell for all `count` entries, or a value for each. */
export function forEach(name: string, values: List, count: number): number[] {
  const all = values.length === 1 ? Array<number | undefined>(count).fill(values[0]) : values;
  const given = all.slice(0, count).filter((value) => value !== undefined);
  requireThat(
    given.length === count && !all.slice(count).some(Boolean),
    name,
    `must be one value for all, or ${count} values`,
    `debe ser un valor para todos, o ${count} valores`,
  );
  return given;
}

/** The levels of floors, each at least `leastRise` above the one before. */
export function rising(name: string, values: List, most: number, leastRise = 0): number[] {
  const z = unbroken(name, values, most);
  const by = mapText((language) => numberInWords(leastRise / 1000, language));
  requireThat(
    z.every((level, i) => !i || (level > z[i - 1] && level - z[i - 1] >= leastRise)),
    name,
    `must rise ${leastRise ? `by at least ${by.en} m ` : ""}from one floor to the next`,
    `debe crecer ${leastRise ? `al menos ${by.es} m ` : ""}de un piso al siguiente`,
  );
  return z;
}
