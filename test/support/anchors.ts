import { cellsOf } from "../../src/sheets/area";

/** Finds the cell whose formula spills over another. The engine's own `anchor` lists every spill again for each cell. */
export function anchorsOf(spills) {
  const anchors = new Map(
    spills
      .toReversed()
      .flatMap((spill) => cellsOf(spill).map((cell) => [String(cell), { row: spill.row, column: spill.column }])),
  );
  return (row, column) => anchors.get(`${row},${column}`);
}
