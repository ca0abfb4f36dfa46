// Bars in the working.
import { text } from "../text";
import { mechanics, type Citation } from "../working/citation";
import type { Working } from "../working/working";
import { largest, type Bars } from "./bars";
import { INCH, numberedBar } from "./numbered";
import { BAR } from "./terms";

const DETAILING = text("Detailing", "Armado");

/** A number that is read off a designation. */
export const OF_THE_BARS: Citation = { formula: text("of the bars", "de las barras"), clause: DETAILING };
export const THICKEST: Citation = { formula: text("of the thickest bar", "de la barra más gruesa"), clause: DETAILING };
export const THINNEST: Citation = { formula: text("of the thinnest bar", "de la barra más fina"), clause: DETAILING };

export const inches = (length: number): string => `${Number((length / INCH).toPrecision(6))} in`;

/** A length of a designation, as a formula writes it. Only the diameter of a numbered bar is in inches. */
export const millimetres = (length: number): string =>
  numberedBar(length) ? inches(length) : `${Number(length.toPrecision(6))} mm`;

export const times = (count: number, what: string): string => (count === 1 ? what : `${count}·${what}`);

/** "2·π·(20 mm)²/4 + π·(16 mm)²/4". Spaced bars give an area per length, or that within the symbol `width`. */
export const areaFormula = (bars: Bars, width?: string): Citation =>
  mechanics(
    bars
      .map(({ count, diameter, spacing }) => {
        const area = times(count, `π·(${millimetres(diameter)})²/4`);
        return spacing ? `${area}${width ? `·${width}` : ""}/(${millimetres(spacing)})` : area;
      })
      .join(" + "),
  );

/** Ø, for the formulas that need it. */
export function writeDiameter(w: Working, bars: Bars): void {
  w.ifUsed().found(BAR.diameter, bars.length > 1 ? THICKEST : OF_THE_BARS, largest(bars));
}

/** Ø and dg, where a rule's caller has not written them. */
export function writeBarAndAggregate(w: Working, diameter: number, aggregate?: number): void {
  w.ifUsed().given(BAR.diameter, diameter);
  if (aggregate) w.whole().ifUsed().given(BAR.aggregate, aggregate);
}
