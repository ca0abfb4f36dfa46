import { InterceptorEffectEnum, type Univer } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";

/** In pixels, for the default font. */
const DIGIT = 8.2;
const PADDING = 12;
const LEAST_FIGURES = 3;

/** As many decimals as a column holds. A number that would lose its figures stays as it is. */
export function fitted(value: number, width: number): number {
  const whole = Math.trunc(Math.abs(value)).toFixed().length + (value < 0 ? 1 : 0);
  const decimals = Math.min(Math.max(Math.floor((width - PADDING) / DIGIT) - whole - 1, 0), 15);
  return Math.abs(value) * 10 ** decimals < 10 ** (LEAST_FIGURES - 1) ? value : Number(value.toFixed(decimals));
}

/** Univer shows 371.2963 as 3.713E+02 when its decimals do not fit, where Excel drops some. Only the display changes. */
export function roundToFit(univer: Univer): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Value,
      // Last, when a cell with a number format holds its text already.
      priority: 0,
      displayOnly: true,
      handler(cell, { worksheet, col }, next) {
        if (typeof cell?.v !== "number" || Number.isInteger(cell.v)) return next(cell);
        return next({ ...cell, v: fitted(cell.v, worksheet.getColumnWidth(col)) });
      },
    });
}
