import { AGGREGATE, DIAMETERS, areaOf, barCount, largest } from "../../../core/bars/bars";
import { barOptions } from "../../../core/bars/layers";
import { byPreference } from "../../../core/bars/mesh";
import { STIRRUP_DIAMETERS, spacingOptions, type SpacedBar } from "../../../core/bars/spacing";
import { inStock } from "../../../core/bars/stock";
import type { Design } from "../../../core/codes/code";
import { Refusal } from "../../../core/refusal";
import { barArea } from "../../../core/sections/geometry";
import { stirrupOptions } from "../../../core/sections/stirrups";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, mechanics } from "../../../core/working/citation";
import { define, step, type Result } from "../../define";
import { anyBars } from "../../parameters/designation";
import { quantity, wholeNumber } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { list } from "../../parameters/table";
import * as common from "../parts/arguments";

export const stocked = list(R.DIAMETER, "Diameters to choose from", "Diámetros entre los que elegir");

export function among(
  design: Design,
  given: readonly (number | undefined)[] | undefined,
  usual: readonly number[],
): readonly number[] {
  if (!given) return inStock(design, usual);
  return [...new Set(given.filter((diameter) => diameter !== undefined))].sort((p, q) => p - q);
}

export const barsArea = define({
  name: "BARAREA",
  group: "bars",
  summary: text("Area of a designation of bars", "Área de una designación de barras"),
  remarks: text(
    'Spaced bars are counted over one metre, or over `width`. A count before a spacing repeats at every interval: "2Ø8/20" is two bars every 20 cm.',
    'Las barras con separación se cuentan en un metro, o en `width`. Una cantidad antes de una separación se repite en cada intervalo: "2Ø8/20" son dos barras cada 20 cm.',
  ),
  required: { bars: anyBars('Bars, such as "2Ø20+1Ø16" or "Ø10/20"', 'Barras, como "2Ø20+1Ø16" o "Ø10/20"') },
  options: {
    width: quantity(
      R.SIDE,
      "Width over which spaced bars are counted",
      "Ancho en el que se cuentan las barras con separación",
    ),
  },
  compute: ({ bars, width = 1000 }) => ({
    As: areaOf(bars, width),
    count: barCount(bars, width),
    diameter: largest(bars),
  }),
  headline: "As",
  results: {
    count: [step("ratio", "Number of bars", "Número de barras", mechanics("Σ n")), (r) => r.count],
    diameter: [step("fine", "Largest diameter", "Diámetro mayor", mechanics("max Ø")), (r) => r.diameter],
    As: [step("area", "Area", "Área", mechanics("Σ n·π·Ø²/4")), (r) => r.As],
  },
  example: { bars: "2Ø20+1Ø16" },
});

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
    As: quantity(R.STEEL, "Area needed", "Área necesaria"),
    b: common.width,
    cover: quantity(R.COVER, "Cover to the stirrups", "Recubrimiento de los estribos"),
  },
  options: {
    stirrup: quantity(
      R.DIAMETER,
      "Diameter of the stirrups; 8 mm by default",
      "Diámetro de los estribos; 8 mm por defecto",
    ),
    aggregate: common.aggregate,
    diameters: stocked,
  },
  compute({ As, b, cover, stirrup = 8, aggregate = AGGREGATE, diameters }, basis) {
    const options = barOptions(
      basis,
      As,
      { b, cover, stirrup, aggregate },
      among(
        basis,
        diameters,
        DIAMETERS.filter((diameter) => diameter >= 10),
      ),
    );
    if (!options.length) throw new Refusal("noBarsFit");
    return options;
  },
  headline: "bars",
  results: {
    options: [
      step(
        "text",
        "Every choice that fits, best first",
        "Todas las opciones que caben, la mejor primero",
        (c) => c.detailing.sources.clear,
      ),
      (all) => ({ bars: all.map(({ bars }) => bars) }),
    ],
    bars: [step("text", "Bars", "Barras", GIVEN_OR_CHOSEN), ([best]) => ({ bars: [best.bars] })],
    As: [step("area", "Area placed", "Área dispuesta", mechanics("n·π·Ø²/4")), ([best]) => best.As],
    layers: [step("count", "Layers", "Capas", (c) => c.detailing.sources.clear), ([best]) => best.layers],
    d1: [
      step(
        "size",
        "From the face to the bars' centroid",
        "De la cara al baricentro de las barras",
        mechanics("ΣAs·y/ΣAs"),
      ),
      ([best]) => best.d1,
    ],
  },
  example: { As: 8.5, b: 25, cover: 3 },
});

interface Spaced {
  options: SpacedBar[];
  legs: number;
}

function spaced(options: SpacedBar[], legs: number): Spaced {
  if (!options.length) throw new Refusal("noSpacingFits");
  return { options, legs };
}

function spacedResults(areaKey: string): Record<string, Result<Spaced>> {
  return {
    options: [
      step("text", "Every choice, best first", "Todas las opciones, la mejor primero", GIVEN_OR_CHOSEN),
      (r) => ({ bars: r.options.map((bar) => [bar]) }),
    ],
    bars: [
      step("text", "Diameter and spacing in cm", "Diámetro y separación en cm", GIVEN_OR_CHOSEN),
      (r) => ({ bars: [[r.options[0]]] }),
    ],
    diameter: [step("fine", "Diameter", "Diámetro", GIVEN_OR_CHOSEN), (r) => r.options[0].diameter],
    spacing: [step("size", "Spacing", "Separación", mechanics("n·π·Ø²/(4·A) ≤ s_max")), (r) => r.options[0].spacing],
    [areaKey]: [
      step("areaPerLength", "Area placed", "Área dispuesta", mechanics("n·π·Ø²/(4·s)")),
      ({ options: [best], legs }) => (legs * barArea(best.diameter)) / best.spacing,
    ],
  };
}

export const mesh = define({
  name: "MESH",
  group: "bars",
  summary: text("Diameter and spacing that give an area per metre", "Diámetro y separación que dan un área por metro"),
  remarks: text(
    "The lightest choice at 10 cm or more wins, with each centimetre under 15 or over 25 counted as 2 % more steel. Spacings are whole centimetres.",
    "Gana la opción más liviana a 10 cm o más, y cada centímetro por debajo de 15 o por encima de 25 cuenta como un 2 % más de acero. Las separaciones son centímetros enteros.",
  ),
  required: { As: quantity(R.STEEL_PER_METRE, "Area needed per metre", "Área necesaria por metro") },
  options: {
    s_max: quantity(R.SPACING, "Largest spacing; 25 cm by default", "Separación máxima; 25 cm por defecto"),
    diameters: stocked,
  },
  compute: ({ As, s_max = 250, diameters }, basis) =>
    spaced(spacingOptions(As, 1, s_max, among(basis, diameters, DIAMETERS)).sort(byPreference), 1),
  headline: "bars",
  results: spacedResults("As"),
  example: { As: 4.6 },
});

export const chooseStirrups = define({
  name: "STIRRUPS",
  group: "bars",
  summary: text("Stirrups that give an area per metre", "Estribos que dan un área por metro"),
  remarks: text(
    "At 10 cm or more where it can, with little steel in few stirrups. Spacings are whole centimetres.",
    "A 10 cm o más si es posible, con poco acero en pocos estribos. Las separaciones son centímetros enteros.",
  ),
  required: {
    Asw: quantity(R.STEEL_PER_METRE, "Area needed per metre, all legs", "Área necesaria por metro, todas las ramas"),
    s_max: quantity(R.SPACING, "Largest spacing", "Separación máxima"),
  },
  options: {
    legs: wholeNumber(1, 20, "Legs of each stirrup; 2 by default", "Ramas de cada estribo; 2 por defecto"),
    diameters: stocked,
  },
  compute: ({ Asw, s_max, legs = 2, diameters }, basis) =>
    spaced(stirrupOptions(Asw, legs, s_max, among(basis, diameters, STIRRUP_DIAMETERS)), legs),
  headline: "bars",
  results: spacedResults("Asw"),
  example: { Asw: 5.2, s_max: 27 },
});
