import { text } from "../../core/text";
import { BadInput } from "../cells";
import type { Parameter } from "./parameter";
import { DIAMETER } from "./ranges";

const MOST_DIAMETERS = 20;

/** Diameters in mm, in rising order. A comma may part them only with a space after it, as "4,2" is a diameter. */
export function readStock(cell: unknown): number[] {
  const written = String(cell)
    .replace(/mm|[Øøφ⌀]/g, " ")
    .trim();
  const diameters = written
    .split(/,?\s+|\//)
    .map((one) => (/^\d+([.,]\d)?$/.test(one) ? Number(one.replace(",", ".")) : NaN));
  const { min, max } = DIAMETER;
  if (diameters.length > MOST_DIAMETERS || !diameters.every((diameter) => diameter >= min && diameter <= max))
    throw new BadInput(
      text(
        `must be up to ${MOST_DIAMETERS} diameters from ${min} to ${max} mm, with spaces between, such as "8 10 12 16 20"`,
        `deben ser hasta ${MOST_DIAMETERS} diámetros de ${min} a ${max} mm, separados por espacios, como "8 10 12 16 20"`,
      ),
    );
  return [...new Set(diameters)].sort((p, q) => p - q);
}

export const STOCK: Parameter<number[]> = {
  about: text("Bar diameters to choose from, in mm", "Diámetros de barra entre los que elegir, en mm"),
  read: readStock,
};

/** The overrides of a basis with a firm's stock, unless they name one. */
export function withStock(overrides: string, stock: readonly number[] = []): string {
  if (!stock.length || /stock\s*=/i.test(overrides)) return overrides;
  return [overrides, `stock=${stock.join(" ")}`].filter(Boolean).join("; ");
}
