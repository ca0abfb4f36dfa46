// What the sheets' sketches are made of, beside the common shapes.
import { INK, type Drawing, type Label, type Look, type Shape, type Spot } from "./model";
import { arc, label } from "./shapes";

/** Every sketch has one size, so that it fits each sheet and the pane's list. */
export const SKETCH = { width: 340, height: 150 };

export const sketch = (...shapes: (Shape | readonly Shape[])[]): Drawing => ({ ...SKETCH, shapes: shapes.flat() });

export const LOOKS = {
  concrete: { fill: INK.concrete, weight: 0.8 },
  support: { fill: INK.support, weight: 0.8 },
  bar: { stroke: INK.bar, weight: 1.6 },
  tie: { stroke: INK.tie, weight: 0.9 },
  /** A perimeter, an axis or a deflected shape. */
  guide: { stroke: INK.tie, weight: 0.9, dashed: true },
} satisfies Record<string, Look>;

/** Large enough to print at 8 points. */
export const note = (text: string, at: Spot, colour: string = INK.line, align?: Label["align"]): Label =>
  label(text, at, { size: 9, colour, align });

/** The points of an arc, between angles in degrees, clockwise from the right. With `arrow`, a moment. */
export const turn = (centre: Spot, radius: number, from: number, to: number): Spot[] =>
  arc(centre, radius, (from * Math.PI) / 180, (to * Math.PI) / 180);
