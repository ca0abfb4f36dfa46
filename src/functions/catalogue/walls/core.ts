import type { SpacedBar } from "../../../core/bars/spacing";
import { TIE } from "../../../core/bars/terms";
import { writeSteel } from "../../../core/columns/axial-lines";
import { writeSteelRatios } from "../../../core/columns/limit-lines";
import { steelLimits } from "../../../core/columns/limits";
import { COLUMN } from "../../../core/columns/terms";
import { atMost, sum } from "../../../core/numeric";
import { Refusal } from "../../../core/refusal";
import type { Load } from "../../../core/sections/surface";
import { SURFACE } from "../../../core/sections/surface-terms";
import { text } from "../../../core/text";
import { checkCore, worstOn, type CoreCheck } from "../../../core/walls/core";
import { detailCore } from "../../../core/walls/core-detailing";
import { MEASURED } from "../../../core/walls/core-detailing-lines";
import { PRINCIPAL_ANGLE, writeCore } from "../../../core/walls/core-lines";
import { ABOUT_AXIS, CORE } from "../../../core/walls/core-terms";
import { cited, comparison, mechanics, series } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { numbered, termAt } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import type { Basis } from "../../basis";
import { define, step, type Result, type Step, type Value } from "../../define";
import { stirrups } from "../../parameters/designation";
import { eachOrForgotten, type ListedLoad } from "../../parameters/loads";
import { outline } from "../../parameters/outline";
import { called, named } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import { EXPOSURE } from "../columns/arguments";
import { MINIMUM_OFF, SLENDER, bucklingLength, creepRatio, minimumEccentricity } from "../columns/slenderness";
import * as common from "../parts/arguments";
import { quantityResults } from "../parts/quantities";
import {
  COLUMN_SECTION,
  INTERACTION,
  ON_THE_RAY,
  barCover,
  keepingLast,
  loaded,
  prepared,
} from "../sections/interaction";
import { GEOMETRY, facedBars, shaped, writeGeometry, type Shaped } from "../sections/section";
import { CORE_CHECKS, type CheckedCore } from "./core-rules";
import { coreQuantities } from "./quantities";

const OFFSET = R.range("span", -50_000, 50_000);

const ofWorst = ({ worst }: CoreCheck, key: "Mx" | "My" | "ratio"): Value => worst?.[key] ?? new Refusal("unstable");

/** That of the whole section, unless it fails without the bars that no ties hold. */
const governingRatio = ({ worst, ratio_untied = 0 }: CheckedCore): Value =>
  worst ? Math.max(worst.ratio, atMost(ratio_untied, 1) ? 0 : ratio_untied) : new Refusal("unstable");

const designMoment = (axis: "x" | "y"): Step =>
  step(SURFACE[`M${axis}`], (c) => ({
    ...c.slenderness.sources.e_tot,
    formula: `N_Ed·e_tot(M0,${axis} ± M_W,${axis})`,
  }));

const detailed = keepingLast(
  (basis: Basis, on: Shaped, horizontal?: SpacedBar, ties?: SpacedBar, exposure?: string, intense?: boolean) => {
    const detailing = detailCore(basis, { ...on, horizontal, ties, exposure, intense });
    return { detailing, untied: detailing.untied && prepared(basis, detailing.untied).surface };
  },
);

const ECCENTRICITY = { x: mechanics("M0,y/N_Ed"), y: mechanics("M0,x/N_Ed") };

const ACCUMULATED: Record<string, Result<{ load: Load }>> = {
  N: [step(CORE.N, mechanics("ΣP")), (r) => r.load.N],
  e_x: [step(CORE.e_x, ECCENTRICITY.x), (r) => (r.load.N ? r.load.My / r.load.N : undefined)],
  e_y: [step(CORE.e_y, ECCENTRICITY.y), (r) => (r.load.N ? r.load.Mx / r.load.N : undefined)],
  Mx: [step(CORE.Mx, mechanics("Σ(P·ey)")), (r) => r.load.Mx],
  My: [step(CORE.My, mechanics("Σ(P·ex)")), (r) => r.load.My],
};

type Offsets = readonly (number | undefined)[] | undefined;

function writeAccumulated(
  w: Working,
  above: readonly ListedLoad[],
  ex: Offsets,
  ey: Offsets,
  { N, Mx, My }: Load,
): void {
  above.forEach(({ value = 0 }, i) => {
    const storey = w.at(numbered(i + 1, "storey", "planta", "p"));
    storey.given(CORE.P, value);
    storey.given(CORE.ex, ex && (ex[i] ?? 0));
    storey.given(CORE.ey, ey && (ey[i] ?? 0));
  });
  w.line(CORE.N, mechanics(series("P@p#", above.length)), N);
  if (ey) w.line(CORE.Mx, mechanics(series("P@p#·ey@p#", above.length)), Mx);
  else w.given(CORE.Mx, Mx);
  if (ex) w.line(CORE.My, mechanics(series("P@p#·ex@p#", above.length)), My);
  else w.given(CORE.My, My);
  if (!N) return;
  w.line(CORE.e_x, ECCENTRICITY.x, My / N);
  w.line(CORE.e_y, ECCENTRICITY.y, Mx / N);
}

function writeRatio(w: Working, { code }: Basis, checked: CheckedCore): void {
  const ratio = governingRatio(checked);
  if (typeof ratio !== "number") return;
  const words = text("as {η_NM}, with no bar in compression", "como {η_NM}, sin barras en compresión");
  w.found(CORE.ratio_untied, cited(code.detailing.untiedWall.source.clause, words), checked.ratio_untied);
  w.line(GOVERNING_RATIO, comparison(ratio === checked.worst?.ratio ? "η_NM" : "max(η_NM; η_0)"), ratio);
}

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
    storey: called("j", "Storey", "Planta", {
      ...wholeNumber(1, 2000, "Place in the list, from the top", "Lugar en la lista, desde arriba"),
      rowOf: "loads",
    }),
    loads: named(
      CORE.P,
      eachOrForgotten(list(R.FORCE, "Design load that each storey adds", "Carga de cálculo que añade cada planta")),
    ),
    outline,
    bars: facedBars,
    l0: bucklingLength,
  },
  options: {
    cover: barCover,
    ex: named(
      CORE.ex,
      list(
        OFFSET,
        "Eccentricity of each storey's own load along x",
        "Excentricidad de la carga propia de cada planta según x",
      ),
    ),
    ey: named(
      CORE.ey,
      list(
        OFFSET,
        "Eccentricity of each storey's own load along y",
        "Excentricidad de la carga propia de cada planta según y",
      ),
    ),
    Mx_wind: named(
      CORE.Mx_wind,
      quantity(
        R.MOMENT,
        "Further design Mx at this storey, in either sense",
        "Mx de cálculo adicional en esta planta, en cualquier sentido",
      ),
    ),
    My_wind: named(
      CORE.My_wind,
      quantity(
        R.MOMENT,
        "Further design My at this storey, in either sense",
        "My de cálculo adicional en esta planta, en cualquier sentido",
      ),
    ),
    e_min: minimumEccentricity,
    horizontal: called(
      "",
      "Horizontal bars",
      "Barras horizontales",
      stirrups('Horizontal bars on each face, such as "Ø8/20"', 'Barras horizontales en cada cara, como "Ø8/20"'),
    ),
    ties: named(
      TIE.ties,
      stirrups(
        'Ties that hold the vertical bars, such as "Ø6/15"',
        'Estribos que sujetan las barras verticales, como "Ø6/15"',
      ),
    ),
    ...EXPOSURE,
    creep: creepRatio,
    height: called(
      "H_p",
      "Storey height",
      "Altura de planta",
      quantity(
        R.SPAN,
        "Height of the storey, for its quantities alone",
        "Altura de la planta, solo para sus cantidades",
      ),
    ),
  },
  compute(args, basis, w): CheckedCore {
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
    const loadedStorey = {
      outline: on.outline,
      surface: on.surface,
      load,
      Mx_wind,
      My_wind,
      l0,
      e_min,
      creep: args.creep,
    };
    const check = checkCore(basis, loadedStorey);
    const { detailing, untied } = detailed(basis, on, horizontal, ties, exposure, args.intense);
    const checked = {
      ...check,
      ...detailing,
      ...steelLimits(basis, on.outline.A, load.N, detailing.limits.isWall),
      on,
      load,
      exposure,
      hasTies: ties !== undefined,
      hasLoads: above.every(({ isGiven }) => isGiven),
      ratio_untied: untied && check.worst && worstOn(untied, check.loads).ratio,
    };
    if (w) {
      writeAccumulated(w, above, ex, ey, load);
      writeGeometry(w, on);
      writeSteel(w, basis, on.section);
      steelLimits(basis, on.outline.A, load.N, detailing.limits.isWall, w);
      writeSteelRatios(w, on.As, checked.As_min, checked.As_max);
      detailCore(basis, { ...on, horizontal, ties, exposure, intense: args.intense }, w);
      writeCore(w, basis, loadedStorey, check);
      writeRatio(w, basis, checked);
    }
    return args.height ? { ...checked, quantities: coreQuantities(checked, args.height, horizontal, w) } : checked;
  },
  headline: "ratio",
  results: {
    ...ACCUMULATED,
    ...GEOMETRY,
    As: [COLUMN_SECTION.As, (r) => r.on.As],
    As_min: [COLUMN_SECTION.As_min, (r) => r.As_min],
    As_max: [COLUMN_SECTION.As_max, (r) => r.As_max],
    t: [step(COLUMN.t, MEASURED), (r) => r.t],
    spacing: [step(CORE.spacing, MEASURED), (r) => r.spacing],
    clear: [step(COLUMN.clear, MEASURED), (r) => (Number.isFinite(r.clear) ? r.clear : undefined)],
    angle: [step(CORE.angle, PRINCIPAL_ANGLE), (r) => r.angle],
    slenderness_x: [
      step(termAt(SLENDER.slenderness, ABOUT_AXIS.u), SLENDER.slenderness.source),
      (r) => r.slenderness_x,
    ],
    slenderness_y: [
      step(termAt(SLENDER.slenderness, ABOUT_AXIS.v), SLENDER.slenderness.source),
      (r) => r.slenderness_y,
    ],
    Mx_d: [designMoment("x"), (r) => ofWorst(r, "Mx")],
    My_d: [designMoment("y"), (r) => ofWorst(r, "My")],
    N_rd: [COLUMN_SECTION.N_rd, (r) => r.on.surface.N_rd],
    ratio_untied: [step(CORE.ratio_untied, (c) => c.detailing.untiedWall.source), (r) => r.ratio_untied],
    ratio: [step(GOVERNING_RATIO, ON_THE_RAY), governingRatio],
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
    ...quantityResults("Vol_s", (r: CheckedCore) => r.quantities, "Ac·H_p"),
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
