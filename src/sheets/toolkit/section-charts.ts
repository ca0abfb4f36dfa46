// The diagrams and the drawing of a section, from the table results of one member's call.
import { text, type Text } from "../../core/text";
import { quoted } from "../../functions/call";
import {
  CONTOUR_POINTS,
  CURVE_POINTS,
  DRAWING_ROWS,
  POINT_NAMES,
} from "../../functions/catalogue/sections/interaction";
import { area, nth, ref } from "../area";
import type { Draft } from "../kind";
import type { Area, Captioned, Content, Series } from "../model";
import { numberFormat } from "../number-formats";
import { COLOURS } from "../styles";

/** What makes a chart a drawing. */
export const TO_SCALE = { categories: false, toScale: true, xTitle: "x", yTitle: "y", yFormat: "0.0" };

/** Spills a call beside the page. Gives a way to take two of its columns as plain numbers, which a chart needs. */
export function spill(
  { page }: Draft,
  formula: string,
  labels: readonly string[],
  rows: number,
): (first: number, count?: number) => Area[] {
  const spilled = page.dataColumns(labels, rows);
  page.set(spilled[0], { formula });
  const whole = { ...spilled[0], columns: labels.length };
  page.style(whole, "value", "0.00");
  return (first, count = rows) => {
    const copies = page.dataColumns(labels.slice(first, first + 2), count);
    copies.forEach((copy, column) =>
      page.fill(copy, (i) => {
        // The preview's engine follows one spill into another only through a range that holds the formula's own cell.
        const cell = `INDEX(${ref(whole)},${i + 1},${first + column + 1})`;
        return `IF(ISNUMBER(${cell}),${cell},0)`;
      }),
    );
    return copies;
  };
}

export interface DrawingParts {
  /** Points of the outline, each inner ring with its name and points, and the bars, at most. */
  outline: number;
  inner: readonly (readonly [name: Text, points: number])[];
  bars: number;
  /** The size of a bar's dot, in points. */
  dot?: number;
}

export const WHOLE_DRAWING: DrawingParts = {
  outline: DRAWING_ROWS,
  inner: [1, 2].map((hole) => [text(`Hole ${hole}`, `Hueco ${hole}`), DRAWING_ROWS]),
  bars: DRAWING_ROWS,
};

/** `formula` gives a `drawing` result. Positions are to scale; the dots are not. */
export function sectionDrawing(
  draft: Draft,
  name: string,
  caption: Content,
  formula: string,
  parts: DrawingParts,
): Captioned {
  const columns = spill(draft, formula, ["x", "y", "x", "y", "x", "y", "x", "y"], DRAWING_ROWS);
  const series = (words: Text, mark: Series["mark"], colour: string, ring: number, points: number): Series => {
    const [x, y] = columns(2 * ring, points);
    return { name: words[draft.language], mark, colour, size: parts.dot ?? 5, x, y };
  };
  return {
    name,
    caption,
    ...TO_SCALE,
    series: [
      series(text("Concrete", "Hormigón"), "line", COLOURS.navy, 0, parts.outline),
      ...parts.inner.map(([words, points], i) => series(words, "line", COLOURS.muted, i + 1, points)),
      series(text("Bars", "Barras"), "points", COLOURS.orange, 3, parts.bars),
    ],
  };
}

export interface ShownSection {
  /** The reference to the member's name. */
  name: string;
  /** The member's call for one key. */
  call: (show: string) => string;
  /** Expressions for its design load, and references to the units of force and moment. */
  load: Record<"N" | "Mx" | "My", string>;
  force: string;
  moment: string;
}

/** The N–M and Mx–My diagrams with the design load on them, and a table of the named points. */
export function interactionDiagrams(draft: Draft, { name, call, load, force, moment }: ShownSection): void {
  const { page, language, units } = draft;
  const say = (en: string, es: string): string => text(en, es)[language];
  const [N, M] = spill(draft, call('"curve"'), ["N", "M"], CURVE_POINTS)(0);
  const [namedN, namedM] = spill(draft, call('"points"'), ["N", "M"], POINT_NAMES.length)(0);
  const [Mx, My] = spill(draft, call('"contour"'), ["Mx", "My"], CONTOUR_POINTS)(0);
  const at = page.dataColumns(["N_d", "Mx_d", "My_d", "M_d"], 1);
  [load.N, load.Mx, load.My].forEach((value, i) => page.fill(at[i], () => `IF(ISNUMBER(${value}),${value},0)`));
  page.fill(at[3], () => `SQRT(${ref(at[1])}^2+${ref(at[2])}^2)`);

  const resistance = { name: say("Resistance", "Resistencia"), mark: "line", colour: COLOURS.navy } as const;
  const demand = { name: say("Design load", "Solicitación"), mark: "points", colour: COLOURS.orange } as const;
  const axes = { categories: false, yFormat: "#,##0" };
  page.charts([
    {
      name: "Interaction",
      caption: {
        formula: `${name}&${quoted(say(": N–M in the load's plane, in ", ": N–M en el plano de la solicitación, en "))}&${force}&", "&${moment}`,
      },
      ...axes,
      xTitle: "M = √(Mx² + My²)",
      yTitle: "N",
      series: [
        { ...resistance, x: M, y: N },
        {
          name: say("Named points", "Puntos notables"),
          mark: "points",
          colour: COLOURS.navy,
          size: 6,
          x: namedM,
          y: namedN,
        },
        { ...demand, x: at[3], y: at[0] },
      ],
    },
    {
      name: "Contour",
      caption: { formula: `${name}&${quoted(say(": Mx–My at its N, in ", ": Mx–My con su N, en "))}&${moment}` },
      ...axes,
      xTitle: "My",
      yTitle: "Mx",
      series: [
        { ...resistance, x: My, y: Mx },
        { ...demand, x: at[2], y: at[1] },
      ],
    },
  ]);

  const header = page.take(3);
  page.put(header, [0, 2], say("Named points", "Puntos notables"), "header");
  POINT_NAMES.forEach((point, i) => page.put(header, [2 + 2 * i, 2], point[language], "headerRight"));
  (
    [
      ["N", force, namedN, "force"],
      ["M", moment, namedM, "moment"],
    ] as const
  ).forEach(([symbol, unit, values, kind], line) => {
    page.put(header + 1 + line, [0, 2], { formula: `"${symbol} ["&${unit}&"]"` }, "symbol");
    // Zeros stand for an error in the chart's data, and must not be printed as results.
    const shown = (i: number): string => `IF(${ref(nth(namedN, 0))}>0,${ref(nth(values, i))},"–")`;
    POINT_NAMES.forEach((_, i) =>
      page.put(header + 1 + line, [2 + 2 * i, 2], { formula: shown(i) }, "value", numberFormat(kind, units.system)),
    );
  });
  page.gap();
}

/** The reference to the unit beside a row of a step table. */
export const unitBeside = ({ row, column, columns }: Area): string => ref(area(row, column + columns));
