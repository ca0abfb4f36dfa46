import { atMost } from "../numeric";
import { text } from "../text";
import type { Citation } from "../working/citation";
import type { Term } from "../working/term";
import type { Working } from "../working/working";

/** A table that `interpolate` reads at `x`, whose line is `symbol`. The units follow its numbers. */
export interface TableReading {
  table: readonly (readonly [number, number])[];
  x: number;
  symbol: string;
  units?: readonly [x: string, y: string];
}

export function constant(value: number, unit = ""): string {
  const written = `${Math.abs(value)} ${unit}`.trim();
  return value < 0 ? `(−${written})` : written;
}

/** Between two of the table's entries, the line shows them both. */
export function writeFromTable(
  w: Working,
  term: Term,
  { clause }: Citation,
  reading: TableReading,
  value: number,
): void {
  const { table, x, symbol, units: [ofX, ofY] = ["", ""] } = reading;
  const next = table.findIndex(([at]) => atMost(x, at));
  if (next <= 0 || atMost(table[next][0], x) || table[next][1] === table[next - 1][1]) {
    w.found(term, { formula: text(`table, for {${symbol}}`, `tabla, según {${symbol}}`), clause }, value);
    return;
  }
  const [[x0, y0], [x1, y1]] = [table[next - 1], table[next]].map(([at, y]) => [constant(at, ofX), constant(y, ofY)]);
  w.line(term, { formula: `${y0} + (${y1} − ${y0})·(${symbol} − ${x0})/(${x1} − ${x0})`, clause }, value);
}
