import type { SpacedBar } from "../../../core/bars/spacing";
import { steelLimits } from "../../../core/columns/limits";
import { atMost, sum } from "../../../core/numeric";
import { Refusal } from "../../../core/refusal";
import { text } from "../../../core/text";
import { checkCore, worstOn, type CoreCheck } from "../../../core/walls/core";
import { detailCore } from "../../../core/walls/core-detailing";
import { mechanics } from "../../../core/working/citation";
import type { Basis } from "../../basis";
import { define, step, type Value } from "../../define";
import { stirrups } from "../../parameters/designation";
import { eachOrForgotten } from "../../parameters/loads";
import { outline } from "../../parameters/outline";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { EXPOSURE } from "../columns/arguments";
import { MINIMUM_OFF, SLENDER, minimumEccentricity } from "../columns/slenderness";
import * as common from "../parts/arguments";
import { COLUMN_SECTION, INTERACTION, barCover, keepingLast, loaded, prepared } from "../sections/interaction";
import { GEOMETRY, facedBars, shaped, type Shaped } from "../sections/section";
import { CORE_CHECKS, type CheckedCore } from "./core-rules";

const OFFSET = R.range("span", -50_000, 50_000);

const ofWorst = ({ worst }: CoreCheck, key: "Mx" | "My" | "ratio"): Value => worst?.[key] ?? new Refusal("unstable");

/** That of the whole section, unless it fails without the bars that no ties hold. */
const governingRatio = ({ worst, ratio_untied = 0 }: CheckedCore): Value =>
  worst ? Math.max(worst.ratio, atMost(ratio_untied, 1) ? 0 : ratio_untied) : new Refusal("unstable");

const designMoment = (name: string): ReturnType<typeof step> =>
  step("moment", `${name} of the governing case`, `${name} del caso determinante`, (c) => ({
    ...c.slenderness.sources.e_tot,
    formula: `N·e_tot(${name} ± ${name}_wind)`,
  }));

const detailed = keepingLast(
  (basis: Basis, on: Shaped, horizontal?: SpacedBar, ties?: SpacedBar, exposure?: string, intense?: boolean) => {
    const detailing = detailCore(basis, { ...on, horizontal, ties, exposure, intense });
    return { detailing, untied: detailing.untied && prepared(basis, detailing.untied).surface };
  },
);

const results = {
  N: [step("force", "Accumulated load", "Carga acumulada", mechanics("Σ F")), (r) => r.load.N],
  e_x: [
    step("span", "Its eccentricity along x", "Su excentricidad según x", mechanics("Σ F·ex/N")),
    (r) => (r.load.N ? r.load.My / r.load.N : undefined),
  ],
  e_y: [
    step("span", "Its eccentricity along y", "Su excentricidad según y", mechanics("Σ F·ey/N")),
    (r) => (r.load.N ? r.load.Mx / r.load.N : undefined),
  ],
  Mx: [step("moment", "Mx of that load", "Mx de esa carga", mechanics("N·e_y")), (r) => r.load.Mx],
  My: [step("moment", "My of that load", "My de esa carga", mechanics("N·e_x")), (r) => r.load.My],
} satisfies Record<
  string,
  readonly [ReturnType<typeof step>, (r: { load: Record<"N" | "Mx" | "My", number> }) => Value]
>;

export const core = define({
  name: "CORE",
  group: "design",
  summary: text(
    "Check of one storey of a core of any shape, under the load accumulated above it",
    "Comprobación de una planta de un núcleo de cualquier forma, con la carga acumulada sobre ella",
  ),
  remarks: text(
    'Storeys are listed from the top. Eccentricities are from the centroid of the storey checked. The wind moments act together, each in its worse sense. The added eccentricities follow the principal axes. The storey is taken as braced, with the steel limits of a column. A storey that adds no load takes "0 kN": an empty cell or a bare 0 does not pass.',
    'Las plantas se listan desde arriba. Las excentricidades se miden desde el baricentro de la planta comprobada. Los momentos de viento actúan a la vez, cada uno en su peor sentido. Las excentricidades adicionales siguen los ejes principales. La planta se toma intraslacional, con las cuantías de un pilar. Una planta que no añade carga lleva "0 kN": una celda vacía o un 0 sin unidad no cumple.',
  ),
  required: {
    storey: wholeNumber(1, 2000, "Place in the list, from the top", "Lugar en la lista, desde arriba"),
    loads: eachOrForgotten(
      list(R.FORCE, "Design load that each storey adds", "Carga de cálculo que añade cada planta"),
    ),
    outline,
    bars: facedBars,
    l0: quantity(R.SPAN, "Buckling length", "Longitud de pandeo"),
  },
  options: {
    cover: barCover,
    ex: list(
      OFFSET,
      "Eccentricity of each storey's own load along x",
      "Excentricidad de la carga propia de cada planta según x",
    ),
    ey: list(
      OFFSET,
      "Eccentricity of each storey's own load along y",
      "Excentricidad de la carga propia de cada planta según y",
    ),
    Mx_wind: quantity(
      R.MOMENT,
      "Further design Mx at this storey, in either sense",
      "Mx de cálculo adicional en esta planta, en cualquier sentido",
    ),
    My_wind: quantity(
      R.MOMENT,
      "Further design My at this storey, in either sense",
      "My de cálculo adicional en esta planta, en cualquier sentido",
    ),
    e_min: minimumEccentricity,
    horizontal: stirrups(
      'Horizontal bars on each face, such as "Ø8/20"',
      'Barras horizontales en cada cara, como "Ø8/20"',
    ),
    ties: stirrups(
      'Ties that hold the vertical bars, such as "Ø6/15"',
      'Estribos que sujetan las barras verticales, como "Ø6/15"',
    ),
    ...EXPOSURE,
  },
  compute(args, basis): CheckedCore {
    const { storey, loads, ex, ey, l0, Mx_wind = 0, My_wind = 0, e_min, horizontal, ties, exposure } = args;
    common.requireThat(
      storey <= loads.length,
      "storey",
      "is beyond the list of loads",
      "está más allá de la lista de cargas",
    );
    for (const [name, offsets] of Object.entries({ ex, ey })) {
      common.requireThat(
        !offsets || offsets.length === loads.length,
        name,
        "must have as many cells as loads",
        "debe tener tantas celdas como loads",
      );
    }
    const above = loads.slice(0, storey);
    const total = (arm: (i: number) => number | undefined): number =>
      sum(above.map(({ value = 0 }, i) => value * (arm(i) ?? 0)));
    const load = { N: total(() => 1), Mx: total((i) => ey?.[i]), My: total((i) => ex?.[i]) };
    const on = shaped(basis, args.outline, args.bars, args.cover);
    const check = checkCore(basis, { outline: on.outline, surface: on.surface, load, Mx_wind, My_wind, l0, e_min });
    const { detailing, untied } = detailed(basis, on, horizontal, ties, exposure, args.intense);
    return {
      ...check,
      ...detailing,
      ...steelLimits(basis, on.outline.A, load.N),
      on,
      load,
      exposure,
      hasTies: ties !== undefined,
      hasLoads: above.every(({ isGiven }) => isGiven),
      ratio_untied: untied && check.worst && worstOn(untied, check.loads).ratio,
    };
  },
  headline: "ratio",
  results: {
    ...results,
    ...GEOMETRY,
    As: [COLUMN_SECTION.As, (r) => r.on.As],
    As_min: [COLUMN_SECTION.As_min, (r) => r.As_min],
    As_max: [COLUMN_SECTION.As_max, (r) => r.As_max],
    t: [step("size", "Least thickness", "Espesor mínimo", mechanics("–")), (r) => r.t],
    spacing: [
      step("size", "Widest gap between bars along a face", "Mayor separación de barras en una cara", mechanics("–")),
      (r) => r.spacing,
    ],
    clear: [
      step(
        "size",
        "Least clear distance between bars",
        "Menor distancia libre entre barras",
        (c) => c.detailing.sources.clear,
      ),
      (r) => (Number.isFinite(r.clear) ? r.clear : undefined),
    ],
    angle: [
      step(
        "angle",
        "From x to the nearest principal axis",
        "De x al eje principal más próximo",
        mechanics("½·atan(2·Ixy/(Iy − Ix))"),
      ),
      (r) => r.angle,
    ],
    slenderness_x: [
      {
        ...SLENDER.slenderness,
        meaning: text(
          "Slenderness about the principal axis nearest x",
          "Esbeltez respecto del eje principal más próximo a x",
        ),
        source: mechanics("l0/√(I/Ac)"),
      },
      (r) => r.slenderness_x,
    ],
    slenderness_y: [
      {
        ...SLENDER.slenderness,
        meaning: text("Slenderness about the other principal axis", "Esbeltez respecto del otro eje principal"),
        source: mechanics("l0/√(I/Ac)"),
      },
      (r) => r.slenderness_y,
    ],
    Mx_d: [designMoment("Mx"), (r) => ofWorst(r, "Mx")],
    My_d: [designMoment("My"), (r) => ofWorst(r, "My")],
    N_rd: [COLUMN_SECTION.N_rd, (r) => r.on.surface.N_rd],
    ratio_untied: [
      step(
        "ratio",
        "Ratio without the compressed bars, which no ties hold",
        "Ratio sin las barras comprimidas, que no tienen estribos",
        (c) => c.detailing.untiedWall.source,
      ),
      (r) => r.ratio_untied,
    ],
    ratio: [COLUMN_SECTION.ratio, governingRatio],
    ...Object.fromEntries(
      ["curve", "points", "contour", "drawing"].map((key) => {
        const [itsStep, value] = INTERACTION[key];
        return [
          key,
          [
            itsStep,
            (r: CoreCheck & { on: ReturnType<typeof shaped> }): Value =>
              r.worst ? value(loaded(r.on, r.worst)) : new Refusal("unstable"),
          ] as const,
        ];
      }),
    ),
  },
  checks: CORE_CHECKS,
  notes: [[MINIMUM_OFF, (r) => r.reduced]],
  example: {
    storey: 2,
    loads: [[600], [650]],
    outline: "C 280x300x20 cm",
    bars: "Ø12/20",
    l0: 3,
    cover: 3,
    ey: [[-0.4], [-0.5]],
    Mx_wind: 900,
  },
});
