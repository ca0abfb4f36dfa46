// What RC.BIAXIAL and RC.SECTION share: a load on a section's design surface, and the cuts through it.
import type { Bars } from "../../../core/bars/bars";
import { barAt } from "../../../core/bars/perimeter";
import { NamedPoints, contour, momentAtConstantN, type Resisted } from "../../../core/sections/diagrams";
import { drawingOf } from "../../../core/sections/drawing";
import { steelArea, type Bar, type Section } from "../../../core/sections/geometry";
import { Surface, type Load } from "../../../core/sections/surface";
import { text, type Text } from "../../../core/text";
import { comparison, mechanics } from "../../../core/working/citation";
import type { Basis } from "../../basis";
import { step, type Result, type Step } from "../../define";
import type { Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { table } from "../../parameters/table";
import { readTyped } from "../../units/typed";
import { underLaw } from "./bending";

export const COLUMN_SECTION = {
  As: step("area", "Steel placed", "Armadura dispuesta", mechanics("Σ n·π·Ø²/4")),
  As_min: step("area", "Minimum steel", "Armadura mínima", (c) => c.section.sources.column_min),
  As_max: step("area", "Maximum steel", "Armadura máxima", (c) => c.section.sources.column_max),
  N_rd: step("force", "Largest design axial force", "Axil de cálculo máximo", (c) => c.section.sources.N_rd),
  ratio: step(
    "ratio",
    "Demand over resistance",
    "Solicitación sobre resistencia",
    underLaw("|(N, Mx, My)|/|(N_u, Mx_u, My_u)|"),
  ),
};

export const momentX = quantity(
  R.MOMENT,
  "Design moment; positive compresses +y",
  "Momento de cálculo; positivo comprime +y",
);
export const momentY = quantity(
  R.MOMENT,
  "Design moment; positive compresses +x",
  "Momento de cálculo; positivo comprime +x",
);
export const barCover = quantity(
  R.COVER,
  "Clear cover to the longitudinal bars of a designation",
  "Recubrimiento libre de las barras longitudinales de una designación",
);

export type Layout = { placed: Bar[] } | { designated: Bars };

export const COORDINATE = R.range("size", -50_000, 50_000);
const coordinates = table({ x: COORDINATE, y: COORDINATE, Ø: R.DIAMETER }, "", "");

const isQuantity = (cell: unknown): boolean =>
  (typeof cell === "number" && cell !== 0) ||
  (typeof cell === "string" && /^(|mm|cm|m)$/.test(readTyped(cell)?.unit ?? "?"));

/** A range with numbers in it is one table; one of texts alone has a member in each cell. */
export const holdsNumbers: Parameter<unknown>["isTable"] = (range) =>
  range[0].length > 1 && range.some((row) => row.some(isQuantity));

/** Bars by coordinates, or by a designation. */
export function barLayout(about: Text, designated: Parameter<Bars>): Parameter<Layout> {
  return {
    about,
    columns: coordinates.columns,
    isTable: holdsNumbers,
    read(given, context) {
      if (!Array.isArray(given)) return { designated: designated.read(given, context) };
      return { placed: coordinates.read(given, context).map(([x, y, diameter]) => barAt(x, y, diameter)) };
    },
  };
}

export interface Prepared {
  section: Section;
  surface: Surface;
  As: number;
}

export function prepared({ code, materials }: Basis, section: Section): Prepared {
  return { section, surface: new Surface(section, code.section.law(materials, "column")), As: steelArea(section) };
}

/** Load cases mostly come in runs on one section, which is then set up once. */
export function keepingLast<Args extends readonly unknown[], T>(make: (...args: Args) => T): (...args: Args) => T {
  let last: { args: Args; made: T } | undefined;
  return (...args) => {
    if (!last?.args.every((part, i) => part === args[i])) last = { args, made: make(...args) };
    return last.made;
  };
}

export interface Loaded {
  on: Prepared;
  load: Load;
  ratio: number;
  phi: number;
}

export function loaded(on: Prepared, load: Load): Loaded {
  const { ratio, phi } = on.surface.check(load);
  return { on, load, ratio, phi };
}

export const CURVE_POINTS = 61;
export const CONTOUR_POINTS = 73;
export const DRAWING_ROWS = 240;

/** The rows of `points`. */
export const POINT_NAMES: readonly Text[] = [
  text("Compression", "Compresión"),
  text("Axial cap", "Tope de axil"),
  text("Balanced", "Balanceado"),
  text("Bending", "Flexión"),
  text("Tension", "Tracción"),
];

export const DRAWING: Step = step(
  Array<"ratio">(8).fill("ratio"),
  `For a chart: ${DRAWING_ROWS} rows of x and y for the outline, two inner rings and the bars, scaled into −1 to 1`,
  `Para un gráfico: ${DRAWING_ROWS} filas de x e y del contorno, dos anillos interiores y las barras, a escala entre −1 y 1`,
  mechanics("–"),
);

const named = ({ on, load }: Loaded): NamedPoints => new NamedPoints(on.surface, load);
const onRay =
  (key: keyof Load) =>
  (r: Loaded): number | undefined =>
    r.ratio ? r.load[key] / r.ratio : undefined;

function pointRows(r: Loaded): number[][] {
  const { compression, cap, balanced, bending, tension } = named(r);
  return [compression, cap, balanced ?? bending, bending, tension].map(({ N, M }: Resisted) => [N, M]);
}

export const INTERACTION: Readonly<Record<string, Result<Loaded>>> = {
  As: [COLUMN_SECTION.As, (r) => r.on.As],
  N_rd: [COLUMN_SECTION.N_rd, (r) => r.on.surface.N_rd],
  M_cap: [
    step("moment", "Moment where the axial cap ends", "Momento donde termina el tope de axil", underLaw("N = N_rd")),
    (r) => named(r).cap.M,
  ],
  N_bal: [
    step("force", "Axial force at the balanced point", "Axil en el punto balanceado", underLaw("εc = εcu, εs = εy")),
    (r) => named(r).balanced?.N,
  ],
  M_bal: [
    step("moment", "Moment at the balanced point", "Momento en el punto balanceado", underLaw("εc = εcu, εs = εy")),
    (r) => named(r).balanced?.M,
  ],
  M_pure: [
    step("moment", "Resistance in pure bending", "Resistencia a flexión simple", underLaw("N = 0")),
    (r) => named(r).bending.M,
  ],
  N_t: [
    step(
      "force",
      "Resistance to a tension at the centroid",
      "Resistencia a una tracción en el baricentro",
      underLaw("M = 0"),
    ),
    (r) => named(r).tension.N,
  ],
  M_rd: [
    step(
      "moment",
      "Resultant moment resisted beside this N",
      "Momento resultante resistente con este N",
      underLaw("ratio(N, M_rd) = 1"),
    ),
    (r) => momentAtConstantN(r.on.surface, r.load),
  ],
  ratio_N: [
    step(
      "ratio",
      "Demand over resistance at constant N",
      "Solicitación sobre resistencia a N constante",
      comparison("√(Mx² + My²)/M_rd"),
    ),
    (r) => Math.hypot(r.load.Mx, r.load.My) / momentAtConstantN(r.on.surface, r.load),
  ],
  phi: [
    step(
      "ratio",
      "Strength reduction factor on the load's ray",
      "Factor de reducción de resistencia sobre el rayo",
      (c) => c.section.sources.law,
    ),
    (r) => r.phi,
  ],
  N_u: [
    step("force", "Axial resistance on the ray", "Axil resistente sobre el rayo", underLaw("φ·(∫σc·dA + ΣAs·σs)")),
    onRay("N"),
  ],
  Mx_u: [
    step("moment", "Resistance to Mx on the ray", "Mx resistente sobre el rayo", underLaw("φ·(∫σc·y·dA + ΣAs·σs·y)")),
    onRay("Mx"),
  ],
  My_u: [
    step("moment", "Resistance to My on the ray", "My resistente sobre el rayo", underLaw("φ·(∫σc·x·dA + ΣAs·σs·x)")),
    onRay("My"),
  ],
  ratio: [COLUMN_SECTION.ratio, (r) => r.ratio],
  curve: [
    step(
      ["force", "moment"],
      `N and resultant moment at ${CURVE_POINTS} points of the surface, in the load's plane`,
      `N y momento resultante en ${CURVE_POINTS} puntos de la superficie, en el plano de la solicitación`,
      underLaw("ratio = 1"),
    ),
    (r) => r.on.surface.meridian(r.load.Mx, r.load.My, CURVE_POINTS).map(({ N, M }) => [N, M]),
  ],
  points: [
    step(
      ["force", "moment"],
      "Points of that curve: compression, end of the axial cap, balanced, bending, tension",
      "Puntos de esa curva: compresión, fin del tope de axil, balanceado, flexión, tracción",
      underLaw("ratio = 1"),
    ),
    pointRows,
  ],
  contour: [
    step(
      ["moment", "moment"],
      `Mx and My at ${CONTOUR_POINTS} points round the surface, at the load's N`,
      `Mx y My en ${CONTOUR_POINTS} puntos alrededor de la superficie, con el N de la solicitación`,
      underLaw("ratio = 1"),
    ),
    (r) => contour(r.on.surface, r.load.N, CONTOUR_POINTS),
  ],
  drawing: [DRAWING, (r) => drawingOf(r.on.section, DRAWING_ROWS)],
};
