// A formula as it is printed for numbered bars, and in inches.
import { INCH, barOfSize, numberedBar } from "../../core/bars/numbered";
import { inches } from "../../core/bars/lines";

const CIRCLE = /π·(?:\(([\d.]+) in\)|\(?(Ø[\p{L}\d_,@]*)\)?)²\/(?:4|\(4·([^()]*)\))/gu;

/** A numbered bar has its tabulated area, which stands in for that of its circle. */
export const withBarAreas = (formula: string, valueOf: (symbol: string) => number | undefined): string =>
  formula.replace(CIRCLE, (circle, written?: string, symbol?: string, divisor?: string) => {
    const bar = symbol ? numberedBar(valueOf(symbol) ?? 0) : barOfSize(Number(written) * INCH);
    if (!bar) return circle;
    const area = `${Number((bar.area / INCH ** 2).toFixed(2))} in²`;
    return divisor ? `${area}/${/[· ]/.test(divisor) ? `(${divisor})` : divisor}` : area;
  });

/** Lengths that are round in inches, as the spacings of a designation are. A code's own 300 mm stays. */
export const withInches = (formula: string): string =>
  formula.replace(/(^|[(·; ])([\d.]+) mm(?![²³⁴])/g, (length, before: string, digits: string) => {
    const eighths = (8 * Number(digits)) / INCH;
    return Math.abs(eighths - Math.round(eighths)) < 1e-6 ? before + inches(Number(digits)) : length;
  });
