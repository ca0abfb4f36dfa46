import { text, type Text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { step, type Result } from "../../define";

export type Corner = readonly [x: number, y: number];

/** Two lines side by side, centred and scaled alike to reach ±1. The shorter repeats its last point. */
function scaled(lines: readonly (readonly Corner[])[]): number[][] {
  const ends = [0, 1].map((axis) => lines.flat().map((corner) => corner[axis]));
  const [low, high] = [Math.min, Math.max].map((most) => ends.map((values) => most(...values)));
  const reach = Math.max(high[0] - low[0], high[1] - low[1]) / 2;
  return Array.from({ length: Math.max(...lines.map(({ length }) => length)) }, (_, i) =>
    lines.flatMap((line) =>
      line[Math.min(i, line.length - 1)].map((value, axis) => (value - (low[axis] + high[axis]) / 2) / reach),
    ),
  );
}

/** The result that a sheet draws a member from. */
export const outlines = <Out>(what: Text, of: (out: Out) => readonly [Corner[], Corner[]]): Result<Out> => [
  step(
    term(
      "",
      ["ratio", "ratio", "ratio", "ratio"],
      `Rows of x and y of ${what.en}, scaled to ±1`,
      `Filas de x e y de ${what.es}, escaladas a ±1`,
      text("Drawing", "Dibujo"),
    ),
    mechanics(text("to scale", "a escala")),
  ),
  (out) => scaled(of(out)),
];
