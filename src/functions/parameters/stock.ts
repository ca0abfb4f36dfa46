import { barOfNumber, numberedBar } from "../../core/bars/numbered";
import { text } from "../../core/text";
import { BadInput } from "../cells";
import { readBarNumber } from "./bar-number";
import type { Parameter } from "./parameter";
import { DIAMETER } from "./ranges";

const MOST_DIAMETERS = 20;

const WHICH_BARS = text(
  'is ambiguous: write "#4 #5" for US bars, or "8 10 mm"',
  'es ambiguo: escriba "#4 #5" para barras de EE. UU., u "8 10 mm"',
);

const diameterOf = (one: string): number =>
  /^#\d+$/.test(one) ? readBarNumber(one.slice(1)) : /^\d+([.,]\d)?$/.test(one) ? Number(one.replace(",", ".")) : NaN;

/** Diameters in mm or US bars, in rising order. A comma may part them only with a space after it, as "4,2" is a diameter. */
export function readStock(cell: unknown): number[] {
  const written = String(cell)
    .replace(/mm|[Øøφ⌀]/g, " ")
    .replace(/,?\s*#\s*/g, " #")
    .trim();
  const diameters = written.split(/,?\s+|\/\s*/).map(diameterOf);
  const { min, max } = DIAMETER;
  if (diameters.length > MOST_DIAMETERS || !diameters.every((diameter) => diameter >= min && diameter <= max))
    throw new BadInput(
      text(
        `must be up to ${MOST_DIAMETERS} diameters from ${min} to ${max} mm, with spaces between, such as "8 10 12 16 20" or "#4 #5"`,
        `deben ser hasta ${MOST_DIAMETERS} diámetros de ${min} a ${max} mm, separados por espacios, como "8 10 12 16 20" o "#4 #5"`,
      ),
    );
  return [...new Set(diameters)].sort((p, q) => p - q);
}

export const STOCK: Parameter<number[]> = {
  about: text(
    "Bar diameters to choose from, in mm, or US bars",
    "Diámetros de barra entre los que elegir, en mm, o barras de EE. UU.",
  ),
  read(cell, { units }) {
    const stock = readStock(cell);
    if (
      units.isInInches &&
      !/mm|[Øøφ⌀]/.test(String(cell)) &&
      stock.some(barOfNumber) &&
      stock.every((each) => barOfNumber(each) ?? numberedBar(each))
    )
      throw new BadInput(WHICH_BARS);
    return stock;
  },
};

/** As `readStock` takes it back. `mark` goes before each diameter. */
export const stockInWords = (stock: readonly number[], mark = ""): string =>
  stock
    .map((diameter) => {
      const bar = numberedBar(diameter);
      return bar ? `#${bar.number}` : `${mark}${diameter}`;
    })
    .join(" ");

/** The overrides of a basis with a firm's stock, unless they name one. */
export function withStock(overrides: string, stock: readonly number[] = []): string {
  if (!stock.length || /stock\s*=/i.test(overrides)) return overrides;
  return [overrides, `stock=${stockInWords(stock)}`].filter(Boolean).join("; ");
}
