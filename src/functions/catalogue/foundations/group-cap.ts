import type { Code } from "../../../core/codes/code";
import { checkGroupCap, type GroupCapCheck, type Layer } from "../../../core/foundations/group-cap";
import type { Tie } from "../../../core/foundations/tie";
import { inLanguage, mapText, text } from "../../../core/text";
import { cited, comparison, type Citation } from "../../../core/working/citation";
import { NO_METHOD, leftOut, loadIsGiven, needs, rule, type Check } from "../../checks";
import { define } from "../../define";
import { countedBars } from "../../parameters/designation";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { filled } from "../../parameters/records";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { worst } from "../parts/ratios";
import { BARS_FIT } from "../sections/rules";
import {
  BAND_STEEL,
  CAP_CONCRETE,
  LEAST_OF_CAP,
  PILE_EDGES,
  capChecks,
  hangerSteel,
  meshSteel,
  pileEdge,
} from "./cap-concrete";
import { EXAMPLE, GROUP } from "./piles";
import { orNeeds, type Given } from "./rules";
import * as shared from "./rules";

const TIES = cited("EHE-08 58.4.1.2", "Σ R·(x − a/4)/(0.85·d)");

function ofBand(code: Code): Citation {
  const { formula, clause } = code.strutTie.sources.tie;
  const which = text("T of the worst line of piles", "T de la peor línea de pilotes");
  return { formula: mapText((language) => `${inLanguage(formula, language)}; ${which[language]}`), clause };
}

interface Cap extends GroupCapCheck, Given {
  /** The bands that have bars, and whether one in tension has none. */
  placed: Tie[];
  bare: boolean;
  onOne: boolean;
  ratio_As?: number;
  ratio_layers?: number;
}

const along = (axis: string, bottom: Layer, top: Layer): Record<string, number> => ({
  [`T_${axis}`]: bottom.T,
  [`As_${axis}`]: bottom.As,
  [`As_top_${axis}`]: top.As,
  [`Ab_${axis}`]: bottom.band.As,
  [`Ab_top_${axis}`]: top.band.As,
});

function barsFit({ placed }: Cap): boolean | undefined {
  if (placed.some(({ fits }) => fits === false)) return false;
  return placed.at(0)?.fits;
}

const CHECKS: readonly Check<Cap>[] = [
  loadIsGiven("N", (r) => r.given.N !== undefined),
  { ...shared.TIE, judge: (r) => r.ratio_As ?? needs("bars_x", "bars_y") },
  {
    ...rule(
      text("Bars in every band", "Barras en todas las bandas"),
      text("a band in tension has no bars", "una banda traccionada no tiene barras"),
      TIES.clause,
    ),
    judge: (r) => (r.placed.length ? !r.bare : undefined),
  },
  { ...BARS_FIT, judge: (r) => orNeeds(barsFit(r), r, ...(r.placed.length ? [] : ["bars_x", "bars_y"]), "pile") },
  { ...shared.LAYERS, judge: (r) => r.ratio_layers },
  ...capChecks<Cap>(() => "pile", ["bars_x", "bars_y"]),
  leftOut(
    text("Bursting over a single pile", "Hendimiento sobre un solo pilote"),
    "EHE-08 61.3",
    use("ONEPILECAP"),
    (r) => r.onOne,
  ),
  leftOut(
    text(
      "Least steel, top steel and links over one line of piles",
      "Armadura mínima, superior y estribos sobre una línea de pilotes",
    ),
    (c) => c.strutTie.sources.links.clause,
    use("PILECAP"),
    (r) => r.inLine && !r.onOne,
  ),
  leftOut(
    text("Anchorage of piles in tension", "Anclaje de pilotes traccionados"),
    (c) => c.name,
    NO_METHOD,
    (r) => r.lifts,
  ),
  leftOut(PILE_EDGES, (c) => c.name),
  ...shared.NEVER_CHECKED,
];

export const groupCap = define({
  name: "GROUPCAP",
  group: "foundations",
  summary: text("Rigid cap on any group of piles", "Cabezal rígido sobre cualquier grupo de pilotes"),
  remarks: text(
    "Design loads. As is for the whole cap, and Ab for the most loaded band over a line of piles. The bars are those of every band. Piles in tension need the top steel.",
    "Cargas de cálculo. As es de todo el cabezal, y Ab de la banda más cargada sobre una línea de pilotes. Las barras son las de cada banda. Los pilotes traccionados requieren la armadura superior.",
  ),
  required: {
    ...GROUP,
    a: quantity(R.SIDE, "Column's side along x", "Lado del pilar según x"),
    b: quantity(R.SIDE, "Column's side along y", "Lado del pilar según y"),
    d: common.effectiveDepth,
  },
  options: {
    h: shared.depthOrEffective,
    bars_x: countedBars("Bottom bars of each band along x", "Barras inferiores de cada banda según x"),
    bars_y: countedBars("Bottom bars of each band along y", "Barras inferiores de cada banda según y"),
    top_x: countedBars("Top bars of each band along x", "Barras superiores de cada banda según x"),
    top_y: countedBars("Top bars of each band along y", "Barras superiores de cada banda según y"),
    pile: shared.pileDiameter,
    cover: shared.cover,
    ...BAND_STEEL,
    edge: pileEdge,
  },
  compute(given, basis): Cap & { ratio?: number } {
    const { N = 0, a, b, d, h, bars_x, bars_y, top_x, top_y } = given;
    if (h) common.requireLess("d", d, "h", h);
    const steel = { bottom: [bars_x, bars_y], top: [top_x, top_y] } as const;
    const piles = filled(given.piles);
    const cap = checkGroupCap(basis, { ...given, ...steel, N, piles, column: [a, b] });
    const bands = [...cap.bottom, ...cap.top].map(({ band }) => band);
    const placed = bands.filter(({ As_placed }) => As_placed);
    const checked = {
      ...cap,
      ...along("x", cap.bottom[0], cap.top[0]),
      ...along("y", cap.bottom[1], cap.top[1]),
      given,
      placed,
      onOne: piles.length === 1,
      bare: bands.some(({ As, As_placed }) => As > 0 && !As_placed),
      ratio_As: worst(...placed.map(({ ratio_As }) => ratio_As)),
      ratio_layers: worst(...placed.map(({ ratio_layers }) => ratio_layers)),
    };
    return shared.withRatio(checked, CHECKS);
  },
  headline: "As_x",
  results: fields({
    v: ["size", "Largest overhang", "Vuelo máximo", cited("EHE-08 58.2.1", "v ≤ 2·h")],
    T_x: ["force", "Bottom tie along x", "Tirante inferior según x", TIES],
    T_y: ["force", "Bottom tie along y", "Tirante inferior según y", TIES],
    As_x: ["area", "Bottom steel along x", "Armadura inferior según x", (c) => c.strutTie.sources.tie],
    As_y: ["area", "Bottom steel along y", "Armadura inferior según y", (c) => c.strutTie.sources.tie],
    As_top_x: ["area", "Top steel along x", "Armadura superior según x", (c) => c.strutTie.sources.tie],
    As_top_y: ["area", "Top steel along y", "Armadura superior según y", (c) => c.strutTie.sources.tie],
    Ab_x: ["area", "Bottom steel of a band along x", "Armadura inferior de una banda según x", ofBand],
    Ab_y: ["area", "Bottom steel of a band along y", "Armadura inferior de una banda según y", ofBand],
    Ab_top_x: ["area", "Top steel of a band along x", "Armadura superior de una banda según x", ofBand],
    Ab_top_y: ["area", "Top steel of a band along y", "Armadura superior de una banda según y", ofBand],
    As_min_cap: LEAST_OF_CAP,
    As_mesh: meshSteel("max(As_x, As_y)/4"),
    Asv: hangerSteel("N/(1.5·n·fyd)"),
    ratio_As: ["ratio", "Ratio of the steel", "Ratio de la armadura", comparison("max(Ab/As_placed)")],
    sigma_b: shared.bearingStress("max(N, 2·ΣR(x > a/4))/(a·b)"),
    ...CAP_CONCRETE,
    ratio: shared.GOVERNING_RATIO,
  }),
  checks: CHECKS,
  notes: [shared.NO_BARS],
  example: { ...EXAMPLE, a: 50, b: 50, d: 80 },
});
