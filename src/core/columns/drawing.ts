import { rectangle, type Point, type Section } from "../sections/geometry";
import type { ColumnCheck } from "./column";

/** A column's section as it is built. Its tie is a second ring, and its cross-ties are a third, which runs along the tie. */
export function tiedSection({ column: { b, h, cover }, layout, crossTies, ties }: ColumnCheck): Section {
  const tie = ties.ties.diameter;
  const [halfX, halfY] = [b, h].map((side) => side / 2 - cover - tie / 2);
  const beside = (layout.bars[0].diameter + tie) / 2;
  // They are spread as evenly as the bars of a face allow, and each passes beside its bar.
  const [acrossX, acrossY] = layout.faces.map(({ count, spacing }, face) =>
    Array.from({ length: crossTies[face] }, (_, i) => {
      const bar = Math.round(((i + 1) * (count - 1)) / (crossTies[face] + 1));
      return (bar - (count - 1) / 2) * spacing + beside;
    }),
  );
  const corner: Point = { x: -halfX, y: -halfY };
  const path = [
    corner,
    ...acrossX.flatMap((x) => [-halfY, halfY, -halfY].map((y) => ({ x, y }))),
    corner,
    ...acrossY.flatMap((y) => [-halfX, halfX, -halfX].map((x) => ({ x, y }))),
  ];
  return { rings: [rectangle(b, h), rectangle(2 * halfX, 2 * halfY), path], bars: layout.bars };
}
