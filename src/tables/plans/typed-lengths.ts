// Lengths as they are typed in a form, into mm.
import type { Text } from "../../core/text";
import { refuse } from "../problems";

const NUMBER = /^(?:\d+[.,]?\d*|[.,]\d+)$/;
const MOST_REPEATS = 100;

/** Undefined where nothing is typed. `factor` is the millimetres in the unit. */
export function typedLength(written: string, factor: number, { en, es }: Text): number | undefined {
  const digits = written.trim();
  if (!digits) return undefined;
  if (!NUMBER.test(digits)) refuse(`${en}: "${digits}" is not a number.`, `${es}: "${digits}" no es un número.`);
  return Number(digits.replace(",", ".")) * factor;
}

/** "5; 6; 5", "5 6 5" or "5 3×6 5". A comma between digits is a decimal mark. */
export function typedBays(written: string, factor: number, name: Text): number[] {
  const items = written.replace(/ ?[x×*] ?/gi, "×").split(/,\s|[;\s]/);
  return items.flatMap((item) => {
    const [, times = "1", digits = item] = (/^([1-9]\d*)×(.+)$/.exec(item) ?? []) as (string | undefined)[];
    if (Number(times) > MOST_REPEATS) refuse(`${name.en}: too many.`, `${name.es}: son demasiados.`);
    const bay = typedLength(digits, factor, name);
    return bay === undefined ? [] : Array<number>(Number(times)).fill(bay);
  });
}
