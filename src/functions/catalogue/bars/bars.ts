import { AGGREGATE, DIAMETERS, areaOf, barCount, largest } from "../../../core/bars/bars";
import { centroidFormula, writeFit } from "../../../core/bars/layer-lines";
import { barOptions } from "../../../core/bars/layers";
import { THICKEST, areaFormula, millimetres, times } from "../../../core/bars/lines";
import { byPreference } from "../../../core/bars/mesh";
import { barOfSize } from "../../../core/bars/numbered";
import { STIRRUP_DIAMETERS, spacingOptions, type SpacedBar } from "../../../core/bars/spacing";
import { inStock } from "../../../core/bars/stock";
import { BAR, TIE } from "../../../core/bars/terms";
import { tradeOf } from "../../../core/bars/trade";
import type { Design } from "../../../core/codes/code";
import { Refusal } from "../../../core/refusal";
import { barArea } from "../../../core/sections/geometry";
import { stirrupOptions } from "../../../core/sections/stirrups";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { comparison, mechanics, practice, type Citation } from "../../../core/working/citation";
import { term, type Term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { define, step, type Result } from "../../define";
import { anyBars } from "../../parameters/designation";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import * as common from "../parts/arguments";

const NEEDED = term(text("As,req", "As,nec"), "area", "Steel needed", "Armadura necesaria");
const MESH_NEEDED: Term = { ...NEEDED, kind: "areaPerLength" };
const MESH_PLACED: Term = { ...BAR.placed, kind: "areaPerLength" };
const STIRRUPS_NEEDED = term(text("Asw,req", "Asw,nec"), "areaPerLength", "Stirrups needed", "Estribos necesarios");
const STIRRUPS_PLACED = term(text("Asw,prov", "Asw,disp"), "areaPerLength", "Stirrups placed", "Estribos dispuestos");
const LEGS = term("n_r", "count", "Legs", "Ramas");
const OPTIONS = term("", "text", "Every choice, best first", "Opciones, la mejor primero");
const USE = term("η_As", "ratio", "Steel needed over placed", "Armadura necesaria/dispuesta");
const WIDEST = term("s_lim", "size", "Spacing that gives the area", "Separación que da el área");

const FIRST_CHOICE = practice(text("the first choice", "la primera opción"));

export const stocked: Parameter<(number | undefined)[]> = {
  ...called(
    "Ø_i",
    "Diameters",
    "Diámetros",
    list(R.DIAMETER, "Diameters to choose from", "Diámetros entre los que elegir"),
  ),
  printed: (given) => (given as (number | undefined)[]).flatMap((each) => (each ? millimetres(each) : [])).join("; "),
};

export function among(
  design: Design,
  given: readonly (number | undefined)[] | undefined,
  usual: readonly number[],
): readonly number[] {
  if (!given) return inStock(design, usual);
  const listed = given.filter((diameter) => diameter !== undefined);
  // Where the bars at hand are numbered, 0.5 in is #4.
  const bars = tradeOf(design).stock ? listed.map((diameter) => barOfSize(diameter)?.diameter ?? diameter) : listed;
  return [...new Set(bars)].sort((p, q) => p - q);
}

export const barsArea = define({
  name: "BARAREA",
  group: "bars",
  summary: text("Area of a designation of bars", "Área de una designación de barras"),
  remarks: text(
    'Spaced bars are counted over one metre (a foot under kip), or over `width`. A count before a spacing repeats at every interval: "2Ø8/20" is two bars every 20 cm.',
    'Las barras con separación se cuentan en un metro (un pie con kip), o en `width`. Una cantidad antes de una separación se repite en cada intervalo: "2Ø8/20" son dos barras cada 20 cm.',
  ),
  required: {
    bars: named(BAR.bars, anyBars('Bars, such as "2Ø20+1Ø16" or "Ø10/20"', 'Barras, como "2Ø20+1Ø16" o "Ø10/20"')),
  },
  options: {
    width: named(
      SECTION.b,
      quantity(
        R.SIDE,
        "Width over which spaced bars are counted",
        "Ancho en el que se cuentan las barras con separación",
      ),
    ),
  },
  compute({ bars, width: given }, basis, w) {
    const width = given ?? tradeOf(basis).strip;
    const found = { As: areaOf(bars, width), count: barCount(bars, width), diameter: largest(bars) };
    if (w) {
      w.ifUsed().given(SECTION.b, width);
      const counts = bars.map(({ count, spacing }) => (spacing ? times(count, `b/(${millimetres(spacing)})`) : count));
      w.line(BAR.count, mechanics(counts.join(" + ")), found.count);
      w.found(BAR.largest, THICKEST, found.diameter);
      w.line(BAR.placed, areaFormula(bars, "b"), found.As);
    }
    return found;
  },
  headline: "As",
  results: {
    count: [step(BAR.count, mechanics("Σ n")), (r) => r.count],
    diameter: [step(BAR.largest, THICKEST), (r) => r.diameter],
    As: [step(BAR.placed, mechanics("Σ n·π·Ø²/4")), (r) => r.As],
  },
  example: { bars: "2Ø20+1Ø16" },
});

const BARS_THAT_FIT = practice(
  text(
    "bars that give {As,req} and fit in {b}: the fewest layers, then little steel in few bars",
    "barras que dan {As,req} y caben en {b}: el menor número de capas; luego, poco acero en pocas barras",
  ),
);

export const chooseBars = define({
  name: "BARS",
  group: "bars",
  summary: text(
    "Bars that give an area and fit a beam's width",
    "Barras que dan un área y caben en el ancho de una viga",
  ),
  remarks: text(
    "Two bars or more of one diameter, in up to three layers. The fewest layers win; then little steel in few bars, with room for laps and the vibrator.",
    "Dos barras o más de un diámetro, en hasta tres capas. Gana el menor número de capas; luego, poco acero en pocas barras, con sitio para los solapos y el vibrador.",
  ),
  required: {
    As: named(NEEDED, quantity(R.STEEL, "Area needed", "Área necesaria")),
    b: common.width,
    cover: named(SECTION.cover, quantity(R.COVER, "Cover to the stirrups", "Recubrimiento de los estribos")),
  },
  options: {
    stirrup: named(
      TIE.diameter,
      quantity(
        R.DIAMETER,
        "Diameter of the stirrups; 8 mm or #3 by default",
        "Diámetro de los estribos; 8 mm o #3 por defecto",
      ),
    ),
    aggregate: common.aggregate,
    diameters: stocked,
  },
  compute({ As, b, cover, stirrup: given, aggregate = AGGREGATE, diameters }, basis, w) {
    const stirrup = given ?? tradeOf(basis).size(8, 0.375);
    const cage = { b, cover, stirrup, aggregate };
    const usual = DIAMETERS.filter((diameter) => diameter >= 10);
    const options = barOptions(basis, As, cage, among(basis, diameters, usual));
    if (!options.length) throw new Refusal("noBarsFit");
    if (w) {
      const [best] = options;
      w.given(TIE.diameter, stirrup);
      w.found(OPTIONS, BARS_THAT_FIT, { bars: options.map(({ bars }) => bars) });
      w.found(BAR.bars, FIRST_CHOICE, { bars: [best.bars] });
      w.line(BAR.placed, areaFormula(best.bars), best.As);
      w.line(USE, comparison("As,req/As,prov"), As / best.As);
      writeFit(basis, best.bars, cage, best, w);
      if (best.layers === 1) w.found(BAR.layers, comparison("{b_req} ≤ {b}"), 1);
      w.line(BAR.d1, mechanics(centroidFormula(best.bars, best)), best.d1);
    }
    return options;
  },
  headline: "bars",
  results: {
    options: [step(OPTIONS, BARS_THAT_FIT), (all) => ({ bars: all.map(({ bars }) => bars) })],
    bars: [step(BAR.bars, FIRST_CHOICE), ([best]) => ({ bars: [best.bars] })],
    As: [step(BAR.placed, mechanics("n·π·Ø²/4")), ([best]) => best.As],
    layers: [step(BAR.layers, (c) => c.detailing.sources.clear), ([best]) => best.layers],
    d1: [step(BAR.d1, mechanics("ΣAs·y/ΣAs")), ([best]) => best.d1],
  },
  example: { As: 8.5, b: 25, cover: 3 },
});

interface Spaced {
  options: SpacedBar[];
  placed: number;
}

/** How a mesh or stirrups are printed. */
interface Spacing {
  placed: Term;
  area: Citation;
  widest: Citation;
  use: Citation;
}

const OF_MESH: Spacing = {
  placed: MESH_PLACED,
  area: mechanics("π·Ø²/(4·s)"),
  widest: mechanics("min(π·Ø²/(4·As,req); s_max)"),
  use: comparison("As,req/As,prov"),
};
const OF_STIRRUPS: Spacing = {
  placed: STIRRUPS_PLACED,
  area: mechanics("n_r·π·Ø²/(4·s)"),
  widest: mechanics("min(n_r·π·Ø²/(4·Asw,req); s_max)"),
  use: comparison("Asw,req/Asw,prov"),
};

const EACH_DIAMETER = practice(
  text(
    "each diameter at its widest spacing: little steel at a usual spacing comes first",
    "cada diámetro a su mayor separación: primero, poco acero a una separación usual",
  ),
);
const ROUNDED = practice(text("{s_lim}, down to a round spacing", "{s_lim}, redondeada hacia abajo"));

function spaced(
  options: SpacedBar[],
  { needed, legs, s_max }: Record<"needed" | "legs" | "s_max", number>,
  printed: Spacing,
  w?: Working,
): Spaced {
  if (!options.length) throw new Refusal("noSpacingFits");
  const [{ diameter, spacing }] = options;
  const area = legs * barArea(diameter);
  const placed = area / spacing;
  if (w) {
    w.given(BAR.s_max, s_max);
    w.ifUsed().given(LEGS, legs);
    w.found(OPTIONS, EACH_DIAMETER, { bars: options.map((bar) => [bar]) });
    w.found(BAR.diameter, FIRST_CHOICE, diameter);
    w.line(WIDEST, printed.widest, needed ? Math.min(area / needed, s_max) : undefined);
    w.found(BAR.spacing, needed ? ROUNDED : FIRST_CHOICE, spacing);
    w.line(printed.placed, printed.area, placed);
    w.line(USE, printed.use, needed / placed);
  }
  return { options, placed };
}

function spacedResults(areaKey: string, { placed, area }: Spacing): Record<string, Result<Spaced>> {
  return {
    options: [step(OPTIONS, EACH_DIAMETER), (r) => ({ bars: r.options.map((bar) => [bar]) })],
    bars: [
      step(term("", "text", "Diameter and spacing", "Diámetro y separación"), FIRST_CHOICE),
      (r) => ({ bars: [[r.options[0]]] }),
    ],
    diameter: [step(BAR.diameter, FIRST_CHOICE), (r) => r.options[0].diameter],
    spacing: [step(BAR.spacing, ROUNDED), (r) => r.options[0].spacing],
    [areaKey]: [step(placed, area), (r) => r.placed],
  };
}

export const mesh = define({
  name: "MESH",
  group: "bars",
  summary: text(
    "Diameter and spacing that give an area per metre or foot",
    "Diámetro y separación que dan un área por metro o pie",
  ),
  remarks: text(
    "The lightest choice at 10 cm or more wins, with each centimetre under 15 or over 25 counted as 2 % more steel. Spacings are whole centimetres, or inches under kip.",
    "Gana la opción más liviana a 10 cm o más, y cada centímetro por debajo de 15 o por encima de 25 cuenta como un 2 % más de acero. Las separaciones son centímetros enteros, o pulgadas con kip.",
  ),
  required: {
    As: named(
      MESH_NEEDED,
      quantity(R.STEEL_PER_METRE, "Area needed per length", "Área necesaria por unidad de longitud"),
    ),
  },
  options: {
    s_max: named(
      BAR.s_max,
      quantity(R.SPACING, "Largest spacing; 25 cm or 12 in by default", "Separación máxima; 25 cm o 12 in por defecto"),
    ),
    diameters: stocked,
  },
  compute({ As, s_max: given, diameters }, basis, w) {
    const s_max = given ?? tradeOf(basis).size(250, 12);
    const options = spacingOptions(As, 1, s_max, among(basis, diameters, DIAMETERS), tradeOf(basis).meshStep).sort(
      byPreference,
    );
    return spaced(options, { needed: As, legs: 1, s_max }, OF_MESH, w);
  },
  headline: "bars",
  results: spacedResults("As", OF_MESH),
  example: { As: 4.6 },
});

export const chooseStirrups = define({
  name: "STIRRUPS",
  group: "bars",
  summary: text("Stirrups that give an area per metre or foot", "Estribos que dan un área por metro o pie"),
  remarks: text(
    "At 10 cm or more where it can, with little steel in few stirrups. Spacings are whole centimetres, or half inches under kip.",
    "A 10 cm o más si es posible, con poco acero en pocos estribos. Las separaciones son centímetros enteros, o medias pulgadas con kip.",
  ),
  required: {
    Asw: named(
      STIRRUPS_NEEDED,
      quantity(
        R.STEEL_PER_METRE,
        "Area needed per length, all legs",
        "Área necesaria por unidad de longitud, todas las ramas",
      ),
    ),
    s_max: named(BAR.s_max, quantity(R.SPACING, "Largest spacing", "Separación máxima")),
  },
  options: {
    legs: named(LEGS, wholeNumber(1, 20, "Legs of each stirrup; 2 by default", "Ramas de cada estribo; 2 por defecto")),
    diameters: stocked,
  },
  compute({ Asw, s_max, legs = 2, diameters }, basis, w) {
    const options = stirrupOptions(Asw, legs, s_max, among(basis, diameters, STIRRUP_DIAMETERS), tradeOf(basis).step);
    return spaced(options, { needed: Asw, legs, s_max }, OF_STIRRUPS, w);
  },
  headline: "bars",
  results: spacedResults("Asw", OF_STIRRUPS),
  example: { Asw: 5.2, s_max: 27 },
});
