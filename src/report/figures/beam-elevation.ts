import { text } from "../../core/text";
import type { CheckedBeam } from "../../functions/catalogue/beams/checks";
import { INK, type Drawing, type Shape } from "../../sheets/drawing/model";
import { box, dimension, label, line } from "../../sheets/drawing/shapes";
import { facesOf } from "./beam-steel";
import { WIDTH, type Wording } from "./portrait";

const [LEFT, RIGHT, TOP, BOTTOM] = [40, WIDTH - 40, 30, 74];
const MIDDLE = (LEFT + RIGHT) / 2;
const SUPPORT = 9;
/** Where the bars of each place are drawn, as shares of the span. RC does not design their lengths. */
const REACH = [
  [0, 0.3],
  [0.2, 0.8],
  [0.7, 1],
];
const CLOSEST_STIRRUPS = 2;

const along = (share: number): number => LEFT + share * (RIGHT - LEFT);

export function elevationOf(beam: CheckedBeam, words: Wording): Drawing {
  const { ends, L_design, support, demand } = beam;
  const isHeld = [0, 1].map((side) => support !== "cantilever" || (demand.root ?? 0) === side);
  const [from, to] = [LEFT - (isHeld[0] ? SUPPORT : 0), RIGHT + (isHeld[1] ? SUPPORT : 0)];
  const supports = [LEFT, RIGHT].flatMap((x, side) =>
    isHeld[side] ? [box([x - SUPPORT, BOTTOM], [x + SUPPORT, BOTTOM + 12], { fill: INK.support })] : [],
  );

  const stirrups = ends.flatMap(({ stirrups: bar, legs, V }, side): Shape[] => {
    const pitch = Math.max((bar.spacing / L_design) * (RIGHT - LEFT), CLOSEST_STIRRUPS);
    const [start, sense] = side ? [RIGHT - SUPPORT, -1] : [LEFT + SUPPORT, 1];
    const count = Math.floor(Math.abs(MIDDLE - start) / pitch) + 1;
    const named = `${words.say(text("stirrups", "estribos"))} ${words.bars([bar], legs === 2 ? undefined : legs)}`;
    return [
      ...Array.from({ length: count }, (_, i) => start + sense * i * pitch).map((x) =>
        line(
          [
            [x, TOP + 3],
            [x, BOTTOM - 3],
          ],
          { stroke: INK.tie },
        ),
      ),
      label(`${named};  ${words.equal("V_Ed", V, "force")}`, [along(side ? 0.75 : 0.25), BOTTOM + 26], {
        colour: INK.tie,
      }),
    ];
  });

  const bars = facesOf(beam).flatMap(({ check, top, bottom }, i): Shape[] => {
    const centre = along([0.15, 0.5, 0.85][i]);
    const face = (placed: typeof top, isTop: boolean): Shape[] => {
      if (!placed) return [];
      // The span's tension bars run into the supports, and those of a cantilever to its tip.
      const isThrough = (i === 1 && !isTop) || (support === "cantilever" && isTop && i === 2 * (demand.root ?? 0));
      const [start, end] = isThrough ? [0, 1] : REACH[i];
      const inset = i === 1 ? 5 : 8.5;
      const y = isTop ? TOP + inset : BOTTOM - inset;
      return [
        line(
          [
            [start ? along(start) : from + 3, y],
            [end < 1 ? along(end) : to - 3, y],
          ],
          { stroke: INK.bar, weight: 1.6 },
        ),
        label(words.bars(placed), [centre, isTop ? TOP - 8 : BOTTOM + 9], { colour: INK.bar }),
      ];
    };
    const moment = check?.M ? words.equal("M_Ed", check.section.hogging ? -check.M : check.M, "moment") : "";
    return [...face(top, true), ...face(bottom, false), label(moment, [centre, TOP - 22], { colour: INK.load })];
  });

  return {
    width: WIDTH,
    height: BOTTOM + 56,
    shapes: [
      ...supports,
      box([from, TOP], [to, BOTTOM], { fill: INK.concrete }),
      ...stirrups,
      ...bars,
      ...dimension([LEFT, BOTTOM + 14], [RIGHT, BOTTOM + 14], 25, words.amount(L_design, "span")),
    ],
  };
}
