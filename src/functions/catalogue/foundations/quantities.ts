// The net quantities of caps and foundation beams. Where bars are not given, the steel needed counts.
import { estimated, perLength, symbolOf, type Volume } from "../../../core/bars/estimates";
import { millimetres } from "../../../core/bars/lines";
import { estimate, type Quantities } from "../../../core/bars/quantities";
import { BAR } from "../../../core/bars/terms";
import type { Span } from "../../../core/foundations/beams";
import { CAP, FOUNDATION_BEAM, MAIN } from "../../../core/foundations/terms";
import { term, type Term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import type { Result } from "../../define";
import { quantityResults } from "../parts/quantities";

export interface Counted {
  quantities?: Quantities;
}

export const countedAs = (concrete: string): Record<keyof Quantities, Result<object>> =>
  quantityResults<object>("Vol_s", (r) => (r as Counted).quantities, concrete);

interface Tied {
  As: number;
  As_placed?: number;
}

const tieOf = ({ As, As_placed }: Tied, needed: Term = MAIN.As): Volume =>
  As_placed ? [As_placed, symbolOf(BAR.placed)] : [As, symbolOf(needed)];

/** The other direction is taken to have the same links. */
export function onePileQuantities(cap: Tied, b: number, b2: number, h: number, w?: Working): Quantities {
  const [As, symbol] = tieOf(cap);
  return estimated([b * b2 * h, "b·b2·h"], [[As * (b + b2), `${symbol}·(b + b2)`]], w);
}

const PITCH = term("s_pil", "size", "Between the piles' axes", "Entre ejes de pilotes");
const MARGIN = term("c_pil", "size", "From a pile's axis to the edge", "Del eje del pilote al borde");
const USUAL_EDGE = 250;

type CapShape = Record<"n" | "v" | "a", number> & Partial<Record<"h" | "b" | "pile" | "edge", number>>;

/** A rectangle, a triangle with its corners cut, or a square. The bands run from edge to edge. No mesh or links. */
export function capQuantities(
  { n, v, a, h, b, pile, edge = USUAL_EDGE }: CapShape,
  cap: Tied & { As_top?: number },
  w?: Working,
): Quantities | undefined {
  if (!h || !pile || (n === 2 && !b)) return undefined;
  const [s, c] = [(n === 3 ? Math.sqrt(3) : 2) * (v + a / 2), pile / 2 + edge];
  w?.line(PITCH, estimate(`${n === 3 ? "√(3)" : "2"}·(v + a/2)`), s);
  w?.line(MARGIN, estimate(`Ø_p/2 + ${millimetres(edge)}`), c);
  const [side, along] = [s + 2 * c, "(s_pil + 2·c_pil)"];
  const plan: Volume =
    n === 3
      ? [Math.sqrt(3) * (s ** 2 / 4 + 2 * c ** 2) + 3 * s * c, "(√(3)·(s_pil²/4 + 2·c_pil²) + 3·s_pil·c_pil)"]
      : b
        ? [side * b, `${along}·b`]
        : [side ** 2, `${along}²`];
  const [[As, symbol], bands] = [tieOf(cap), n === 2 ? 1 : n];
  return estimated(
    [plan[0] * h, `${plan[1]}·h`],
    [
      [bands * As * side, `${bands}·${symbol}·${along}`],
      cap.As_top ? [cap.As_top * side, `${symbolOf(CAP.As_top)}·${along}`] : undefined,
    ],
    w,
  );
}

/** Over the span between axes. `faces` is those that have the main bars. */
export function spanQuantities(
  { b, h, L }: Partial<Record<"b" | "h", number>> & { L: number },
  beam: Tied & { span?: Span },
  faces: 1 | 2,
  w?: Working,
): Quantities | undefined {
  if (!b || !h || !beam.span) return undefined;
  const { legs, stirrups } = beam.span.web;
  const [[As, symbol], leg] = [tieOf(beam, faces === 2 ? FOUNDATION_BEAM.As_faces : MAIN.As), perLength(stirrups)];
  return estimated(
    [b * h * L, "b·h·L"],
    [
      [faces * As * L, `${faces}·${symbol}·L`],
      [leg[0] * (2 * b + legs * h) * L, `${leg[1]}·(2·b + ${legs}·h)·L`],
    ],
    w,
  );
}
