import { millimetres } from "../../../core/bars/lines";
import { BY_DEFAULT } from "../../../core/foundations/bounds";
import {
  HANGERS,
  TIE_CASES,
  TOP_STEEL,
  TWO_PILES,
  checkPileCap,
  type PileCapCheck,
} from "../../../core/foundations/caps";
import { CAP, CONCRETE, MAIN, STRUT_TIE } from "../../../core/foundations/terms";
import { atMost } from "../../../core/numeric";
import { barArea } from "../../../core/sections/geometry";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { cases, comparison, mechanics } from "../../../core/working/citation";
import { place } from "../../../core/working/term";
import { leftOut, loadIsGiven, rule, type Check } from "../../checks";
import { define } from "../../define";
import { countedBars, stirrups } from "../../parameters/designation";
import { called, named } from "../../parameters/parameter";
import { orForgotten, quantity, wholeNumber } from "../../parameters/quantity";
import * as Range from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { BAR_SPREAD } from "../sections/rules";
import { STIRRUP_SPACING } from "../sections/stirrup-rules";
import {
  BAND_STEEL,
  CAP_CONCRETE,
  LEAST_OF_CAP,
  PILE_EDGES,
  capChecks,
  meshSteel,
  pileEdge,
  writeBandSteel,
} from "./cap-concrete";
import { capQuantities, countedAs, type Counted } from "./quantities";
import { clauseOf, orNeeds, strutTie, type Given } from "./rules";
import * as shared from "./rules";

const OF_TOP = place("sup", "top bars", "barras superiores");

interface Cap extends PileCapCheck, Given {
  onTwo: boolean;
  links?: { ratio: number; spacing: number };
}

const width = (r: Cap): string => (r.onTwo ? "b" : "pile");

const CHECKS: readonly Check<Cap>[] = [
  loadIsGiven("v", (r) => r.given.v !== undefined, "0 cm"),
  ...shared.tieChecks<Cap>((r) => [width(r)]),
  shared.leastSteelNeeds<Cap>(["b", "h"], (r) => r.onTwo),
  {
    ...BAR_SPREAD,
    judge: (r) => (r.onTwo ? orNeeds(r.barSpread, r, "bars", "b") : undefined),
  },
  ...capChecks(width, ["bars"]),
  shared.otherSideOfColumn<Cap>((r) => [r.ratio_bearing, r.ratio_strut, r.ratio_punching]),
  shared.secondarySteel<Cap>(text("Top steel", "Armadura superior"), TWO_PILES, "top", (r) => r.As_top),
  {
    ...rule(text("Links", "Estribos"), text("too few links", "estribos insuficientes"), clauseOf(strutTie("links"))),
    judge: (r) => (r.onTwo ? orNeeds(r.links?.ratio, r, "links", "b", "h") : undefined),
  },
  { ...STIRRUP_SPACING, clause: clauseOf(strutTie("links")), judge: (r) => r.links?.spacing },
  leftOut(PILE_EDGES, (c) => c.name),
  ...shared.NEVER_CHECKED,
];

export const pileCap = define({
  name: "PILECAP",
  group: "foundations",
  summary: text("Rigid cap on two, three or four piles", "Cabezal rígido de dos, tres o cuatro pilotes"),
  remarks: text(
    "As is for each band between two piles, anchored past them. v runs along the side a: radially with three piles, and with four, parallel to a side of their square. The column's load is taken as n·R. b, top and links are for two piles; mesh, hangers and edge, for more.",
    "As es de cada banda entre dos pilotes, anclada tras ellos. v sigue el lado a: es radial con tres pilotes, y con cuatro, paralelo a un lado de su cuadrado. La carga del pilar se toma como n·R. b, top y links son para dos pilotes; mesh, hangers y edge, para más.",
  ),
  required: {
    R: shared.reaction,
    v: named(
      CAP.v,
      orForgotten(
        quantity(
          Range.range("size", 0, 20_000),
          "From the column's face to the pile's axis",
          "De la cara del pilar al eje del pilote",
        ),
      ),
    ),
    a: shared.columnSide,
    d: common.effectiveDepth,
  },
  options: {
    h: shared.depthOrEffective,
    b: named(SECTION.b, quantity(Range.SIDE, "Width of a two-pile cap", "Ancho de un cabezal de dos pilotes")),
    n: named(CAP.n, wholeNumber(2, 4, "Piles; 2 by default", "Pilotes; 2 por defecto")),
    bars: shared.tieBars,
    a2: shared.otherSide,
    pile: shared.pileDiameter,
    cover: shared.cover,
    top: called("", "Top bars", "Barras superiores", countedBars("Top bars", "Barras superiores")),
    links: called(
      "",
      "Links",
      "Estribos",
      stirrups(
        'The lighter of the vertical and horizontal links, of two legs, such as "Ø12/10"',
        'El menor de los estribos verticales y horizontales, de dos ramas, como "Ø12/10"',
      ),
    ),
    ...BAND_STEEL,
    edge: pileEdge,
  },
  compute(given, basis, w): Cap & Counted & { ratio?: number } {
    const { v = 0, a, d, h, n = 2, pile, links } = given;
    const b = n === 2 ? given.b : undefined;
    const { a2 = Math.min(a, b ?? a) } = given;
    if (h) common.requireLess("d", d, "h", h);
    for (const [name, size = 0] of [
      ["a2", a2],
      ["pile", pile],
    ] as const)
      common.requireThat(atMost(size, b ?? Infinity), name, "must be at most {b}", "no puede superar {b}");
    w?.given(CAP.v, v);
    w?.given(CAP.n, n, BY_DEFAULT);
    w?.given(CONCRETE.a2, a2, BY_DEFAULT);
    const cap = checkPileCap(basis, { ...given, v, n, b, a2 }, w);
    const { As_web, s_max } = cap;
    const web =
      links && b && As_web && s_max
        ? { ratio: (As_web * links.spacing) / (2 * barArea(links.diameter)), spacing: links.spacing / s_max }
        : undefined;
    const checked = { ...cap, given, onTwo: n === 2, links: web };
    if (w) {
      writeBandSteel(w, checked, ["bars"]);
      shared.writeSecondary(w, OF_TOP, CAP.As_top, cap.As_top, given.top);
      if (links && web) {
        const [diameter, spacing] = [millimetres(links.diameter), millimetres(links.spacing)];
        w.line(CAP.ratio_links, comparison(`Asw/(2·π·(${diameter})²/4/(${spacing}))`), web.ratio);
        w.line(CAP.ratio_s, comparison(`${spacing}/s_max`), web.spacing);
      }
    }
    return { ...shared.withRatio(checked, CHECKS, w), quantities: capQuantities({ ...given, n, v, b }, cap, w) };
  },
  headline: "As",
  results: {
    ...fields({
      T: [MAIN.T, cases(TIE_CASES)],
      As_min: shared.LEAST_TIE,
      As: shared.TIE_STEEL_OR_LEAST,
      As_top: [CAP.As_top, TOP_STEEL],
      As_web: [STRUT_TIE.As_web, strutTie("links")],
      As_min_cap: LEAST_OF_CAP,
      As_mesh: meshSteel("2·As/4"),
      Asv: [CAP.Asv, HANGERS],
      As_placed: shared.PLACED,
      ratio_As: shared.STEEL_RATIO,
      sigma_b: [CONCRETE.sigma_b, mechanics("n·R_Ed/(a·a2)")],
      ...CAP_CONCRETE,
      ratio: shared.GOVERNING_RATIO,
    }),
    ...countedAs("A·h"),
  },
  checks: CHECKS,
  notes: [shared.NO_BARS, shared.SQUARE_COLUMN],
  example: { R: 990, v: 45, a: 60, d: 65 },
});
