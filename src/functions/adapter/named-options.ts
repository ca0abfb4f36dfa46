// Options by name: "rho=0.008; M1=20", or "rho=" and then a cell or a range.
import { text } from "../../core/text";
import { BadInput, asMatrix, maybeBlank } from "../cells";
import type { Definition } from "../define";
import { didYouMean } from "../names";
import { signatureOf, type Slot } from "../signature";
import { readTyped } from "../units/typed";

const NAME = /^\s*([a-z_]\w{0,39})\s*=/i;
/** A value may hold semicolons and commas of its own, so only one before a name ends it. */
const BEFORE_A_NAME = /[;,\n](?=\s{0,9}[a-z_]\w{0,39}\s{0,9}=)/i;

function loneText(argument: unknown): string | undefined {
  if (argument === null || argument === undefined) return undefined;
  const matrix = asMatrix(argument);
  const [[cell]] = matrix;
  return matrix.length === 1 && matrix[0].length === 1 && typeof cell === "string" ? cell : undefined;
}

const isLeftOut = (argument: unknown): boolean => asMatrix(argument).every((row) => row.every(maybeBlank));

/** A bare number is read as a cell's would be, unless it may mean thousands, or is a label. */
export function asCell(value: string, { parameter }: Slot): unknown {
  const typed = parameter.isFreeText ? undefined : readTyped(value);
  return typed && !typed.unit && !typed.maybeThousands ? typed.value : value;
}

/** The arguments with every option in its own place. Throws BadInput. */
export function byPosition(definition: Definition, given: readonly unknown[]): readonly unknown[] {
  const slots = signatureOf(definition);
  const first = slots.findIndex(({ name }) => name === "show") + 1;
  if (!first || first === slots.length) return given;
  const placeOf = (name: string): number =>
    slots.findIndex((slot, i) => i >= first && slot.name.toLowerCase() === name.toLowerCase());

  /** In an option that takes any text, "a=1" is that text, unless a is an option. */
  function isNamed(at: number): boolean {
    const name = NAME.exec(loneText(given[at]) ?? "")?.[1];
    return name !== undefined && (placeOf(name) >= 0 || !slots.at(at)?.parameter.isFreeText);
  }

  let at = first;
  while (at < given.length && !isNamed(at) && (at < slots.length || isLeftOut(given[at]))) at++;
  if (at >= given.length) return given;

  const placed = given.slice(0, Math.min(at, slots.length));
  const taken = new Set(placed.flatMap((argument, i) => (isLeftOut(argument) ? [] : [i])));
  for (; at < given.length; at++) {
    if (isLeftOut(given[at])) continue;
    const written = loneText(given[at]) ?? "";
    if (!NAME.test(written))
      throw new BadInput(
        text(
          `argument ${at + 1} needs its option's name before it, such as "${slots[first].name}="`,
          `el argumento ${at + 1} necesita delante el nombre de su opción, como "${slots[first].name}="`,
        ),
      );
    const pairs = written.split(BEFORE_A_NAME);
    pairs.forEach((pair, i) => {
      const [head, name] = NAME.exec(pair) as RegExpExecArray;
      const place = placeOf(name);
      if (place < 0) throw notAnOption(name, definition);
      if (taken.has(place)) throw new BadInput(text(`${name} is given twice`, `${name} aparece dos veces`));
      taken.add(place);
      const value = pair.slice(head.length).trim();
      const followed = !value && i === pairs.length - 1;
      placed[place] = followed ? given[++at] : asCell(value.replace(/;$/, ""), slots[place]);
    });
  }
  return Array.from(placed);
}

function notAnOption(name: string, definition: Definition): BadInput {
  if (Object.keys(definition.required).some((known) => known.toLowerCase() === name.toLowerCase()))
    return new BadInput(
      text(
        `${name} is required, so it goes in its own place, before show`,
        `${name} es obligatorio, así que va en su lugar, antes de show`,
      ),
    );
  const { en, es } = didYouMean(name, Object.keys(definition.options ?? {}));
  return new BadInput(
    text(
      `${name} is not an option of ${definition.name}; ${en}`,
      `${name} no es una opción de ${definition.name}; ${es}`,
    ),
  );
}
