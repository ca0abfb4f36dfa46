import { NUMBERED_BARS, barOfNumber } from "../../core/bars/numbered";
import { text } from "../../core/text";
import { BadInput } from "../cells";

const SIZES = NUMBERED_BARS.map(({ number }) => `#${number}`).join(" ");

/** The diameter of the US bar of this number. */
export function readBarNumber(digits: string): number {
  const bar = barOfNumber(Number(digits));
  if (!bar) throw new BadInput(text(`needs one of the bars ${SIZES}`, `requiere una de las barras ${SIZES}`));
  return bar.diameter;
}
