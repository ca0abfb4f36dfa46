import { alongFaces } from "../../../core/bars/pattern";
import type { Bar } from "../../../core/sections/geometry";
import { centred, requireBarsInside, type Outline } from "../../../core/sections/polygon";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import type { Basis } from "../../basis";
import { define, step, type Result } from "../../define";
import { anyBars } from "../../parameters/designation";
import { outline } from "../../parameters/outline";
import { orForgotten } from "../../parameters/quantity";
import { sectionChecks } from "../columns/rules";
import * as common from "../parts/arguments";
import {
  INTERACTION,
  barCover,
  barLayout,
  keepingLast,
  loaded,
  momentX,
  momentY,
  prepared,
  type Layout,
  type Loaded,
  type Prepared,
} from "./interaction";

export const facedBars = barLayout(
  text(
    'Rows of x, y (as the outline\'s) and diameter; or, with cover, one diameter along every face: "Ø12/20", or "16Ø20" in all',
    'Filas de x, y (como las del contorno) y diámetro; o, con cover, un diámetro en todas las caras: "Ø12/20", o "16Ø20" en total',
  ),
  anyBars("", ""),
);

export interface Shaped extends Prepared {
  outline: Outline;
  /** In the outline's own coordinates. */
  bars: Bar[];
}

function barsOf(shape: Outline, layout: Layout, cover: number | undefined): Bar[] {
  if ("placed" in layout) return layout.placed;
  const [group, ...others] = layout.designated;
  const isPattern = !others.length && (!group.spacing || group.count === 1);
  common.requireThat(
    isPattern,
    "bars",
    'must be one diameter, such as "Ø12/20" or "16Ø20"; give coordinates for a mixture',
    'debe ser un diámetro, como "Ø12/20" o "16Ø20"; dé coordenadas para una mezcla',
  );
  common.requireWith("cover", cover, "bars");
  return alongFaces(shape, group, cover);
}

export const shaped = keepingLast((basis: Basis, shape: Outline, layout: Layout, cover: number | undefined): Shaped => {
  const bars = barsOf(shape, layout, cover);
  requireBarsInside(shape, bars);
  return { ...prepared(basis, centred(shape, bars)), outline: shape, bars };
});

export const GEOMETRY: Readonly<Record<string, Result<{ on: Shaped }>>> = {
  Ac: [step("area", "Area of the concrete", "Área de hormigón", mechanics("∫dA")), (r) => r.on.outline.A],
  x_c: [step("size", "x of its centroid", "x de su baricentro", mechanics("∫x·dA/Ac")), (r) => r.on.outline.centroid.x],
  y_c: [step("size", "y of its centroid", "y de su baricentro", mechanics("∫y·dA/Ac")), (r) => r.on.outline.centroid.y],
  Ix: [
    step("inertia", "Gross inertia for Mx", "Inercia bruta para Mx", mechanics("∫(y − y_c)²·dA")),
    (r) => r.on.outline.Ix,
  ],
  Iy: [
    step("inertia", "Gross inertia for My", "Inercia bruta para My", mechanics("∫(x − x_c)²·dA")),
    (r) => r.on.outline.Iy,
  ],
  count: [step("count", "Number of bars", "Número de barras", mechanics("Σ n")), (r) => r.on.bars.length],
};

type Checked = Loaded & { on: Shaped; hasN: boolean };

export const section = define({
  name: "SECTION",
  group: "design",
  summary: text(
    "Demand over resistance of a section of any shape, with its diagrams",
    "Solicitación sobre resistencia de una sección de cualquier forma, con sus diagramas",
  ),
  remarks: text(
    "The forces act at the centroid of the concrete, and no eccentricity is added. A named shape has its origin at the centre of its bounding box: the flange of a T and the back of a C are at +y, and the corner of an L at −x, −y. A pattern puts a bar at every corner.",
    "Los esfuerzos actúan en el baricentro del hormigón, y no se añade excentricidad. Una forma con nombre tiene el origen en el centro de su rectángulo envolvente: el ala de una T y el fondo de una C están en +y, y la esquina de una L en −x, −y. Un patrón pone una barra en cada esquina.",
  ),
  required: { N: orForgotten(common.axialForce), Mx: momentX, My: momentY, outline, bars: facedBars },
  options: { cover: barCover },
  compute(args, basis): Checked {
    const on = shaped(basis, args.outline, args.bars, args.cover);
    return Object.assign(loaded(on, { N: args.N ?? 0, Mx: args.Mx, My: args.My }), { on, hasN: args.N !== undefined });
  },
  headline: "ratio",
  results: {
    ...GEOMETRY,
    ...INTERACTION,
    positions: [
      step(["size", "size", "fine"], "x, y and diameter of each bar", "x, y y diámetro de cada barra", mechanics("–")),
      (r) => r.on.bars.map(({ x, y, diameter }) => [x, y, diameter]),
    ],
  },
  checks: sectionChecks<Checked>(),
  example: { N: 1500, Mx: 200, My: -80, outline: "L 80x60x25 cm", bars: "Ø16/20", cover: 4 },
});
