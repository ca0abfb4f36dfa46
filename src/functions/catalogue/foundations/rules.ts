// The arguments, results and rules that caps, corbels and foundation beams share.
import { areaOf, type Bars } from "../../../core/bars/bars";
import type { Code } from "../../../core/codes/code";
import type { StrutTieRules } from "../../../core/codes/rules/strut-tie";
import type { Tie } from "../../../core/foundations/tie";
import { mapText, text, type Text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, comparison, mechanics, type Citation } from "../../../core/working/citation";
import { fails, leftOut, needs, rule, type Check, type Clause, type Judgement } from "../../checks";
import type { Finding } from "../../define";
import { countedBars } from "../../parameters/designation";
import { quantity } from "../../parameters/quantity";
import { LOAD } from "../../parameters/ranges";
import * as R from "../../parameters/ranges";
import { ANCHORAGE_LEFT_OUT, use } from "../parts/left-to-the-engineer";
import { worst } from "../parts/ratios";
import { BARS_FIT, COVER, LEAST_STEEL } from "../sections/rules";

export const reaction = quantity(
  LOAD,
  "Design reaction of the most loaded pile",
  "Reacción de cálculo del pilote más cargado",
);
export const columnLoad = quantity(LOAD, "Design load of the column", "Carga de cálculo del pilar");
export const columnSide = quantity(R.SIDE, "Side of the column", "Lado del pilar");
export const otherSide = quantity(
  R.SIDE,
  "Other side of the column; square by default",
  "Otro lado del pilar; cuadrado por defecto",
);
export const depthOrEffective = quantity(R.SIDE, "Overall depth; d by default", "Canto total; d por defecto");
export const pileDiameter = quantity(R.range("size", 100, 4000), "Diameter of the piles", "Diámetro de los pilotes");
export const cover = quantity(R.COVER, "Cover to the links", "Recubrimiento de los estribos");
export const tieBars = countedBars('Bars of the tie, such as "6Ø25"', 'Barras del tirante, como "6Ø25"');
export const ARM = R.range("size", 10, 20_000);

/** What a member's checks need beside its calculation: its arguments, to tell which were left out. */
export interface Given {
  given: Readonly<Record<string, unknown>>;
}

const missing = ({ given }: Given, names: readonly string[]): string[] =>
  [...new Set(names)].filter((name) => given[name] === undefined);

/** A judgement or, where there is none, those of the arguments that were left out. */
export const orNeeds = (judgement: Judgement, r: Given, ...names: string[]): Judgement =>
  judgement ?? needs(...missing(r, names));

export const strutTie =
  (key: keyof StrutTieRules["sources"]) =>
  (code: Code): Citation =>
    code.strutTie.sources[key];

export const clauseOf =
  (source: (code: Code) => Citation): Clause =>
  (code) =>
    source(code).clause;

const tieSource = (code: Code): Citation => code.strutTie.sources.tie;

export const TIE_STEEL = ["area", "Steel of the tie", "Armadura del tirante", tieSource] as const;
export const TIE_STEEL_OR_LEAST = [
  "area",
  "Steel of the tie",
  "Armadura del tirante",
  (c: Code): Citation => ({ ...c.strutTie.sources.tie, formula: `${c.strutTie.sources.tie.formula} ≥ As_min` }),
] as const;
export const LEAST_TIE = ["area", "Least steel", "Armadura mínima", (c: Code) => c.section.sources.As_min] as const;
export const PLACED = ["area", "Steel placed", "Armadura dispuesta", GIVEN_OR_CHOSEN] as const;
export const STEEL_RATIO = ["ratio", "Ratio of the steel", "Ratio de la armadura", comparison("As/As_placed")] as const;
export const BEARING_RATIO = ["ratio", "Ratio of the bearing", "Ratio del apoyo", strutTie("bearing")] as const;
export const CRUSHING_RATIO = [
  "ratio",
  "Shear over what crushes the web",
  "Cortante sobre el que agota el alma",
  (c: Code): Citation => ({ ...c.shear.sources.V_max, formula: "V/V_max" }),
] as const;

export const CHORD_RATIO = [
  "ratio",
  "Ratio of the compressed chord",
  "Ratio del cordón comprimido",
  strutTie("chord"),
] as const;

export const bearingStress = (formula: string): readonly ["stress", string, string, Citation] => [
  "stress",
  "Bearing stress",
  "Tensión de apoyo",
  mechanics(formula),
];

export const TIE = rule(
  text("Main steel", "Armadura principal"),
  text("too little steel", "armadura insuficiente"),
  clauseOf(tieSource),
);

export const BEARING = rule(
  text("Bearing under the column", "Apoyo del pilar"),
  text(
    "the concrete under the column crushes: enlarge the column",
    "el hormigón bajo el pilar se aplasta: agrande el pilar",
  ),
  clauseOf(strutTie("bearing")),
);

export const CHORD = rule(
  text("Compressed chord", "Cordón comprimido"),
  text(
    "the compressed chord crushes: widen or deepen the section",
    "el cordón comprimido se agota: aumente el ancho o el canto",
  ),
  clauseOf(strutTie("chord")),
);

export const LEAST_DEPTH = rule(
  text("Least depth", "Canto mínimo"),
  text("the cap is shallower than the code allows", "el cabezal tiene menos canto del que admite la norma"),
  clauseOf(strutTie("depth")),
);

export const LAYERS = rule(
  text("Depth of the bars as they lie", "Canto útil real de las barras"),
  text(
    "the bars cannot lie at the depth d, and fall short where they do",
    "las barras no pueden quedar al canto útil d, y no bastan donde quedan",
  ),
  BARS_FIT.clause,
);

/** The rules of the main bars. `room` names the arguments that say where they lie. */
export const tieChecks = <Out extends Tie & Given>(room: (r: Out) => string[], clause = TIE.clause): Check<Out>[] => [
  { ...TIE, clause, judge: (r) => orNeeds(r.ratio_As, r, "bars") },
  { ...BARS_FIT, judge: (r) => orNeeds(r.fits, r, "bars", ...room(r)) },
  { ...LAYERS, judge: (r) => r.ratio_layers },
];

/** The least steel is part of As, so it has a row of its own only where its section is not given. */
export const leastSteelNeeds = <Out extends Given>(
  names: string[],
  applies: (r: Out) => boolean = () => true,
): Check<Out> => ({
  ...LEAST_STEEL,
  judge: (r) => (applies(r) && missing(r, names).length ? needs(...missing(r, names)) : undefined),
});

/** Steel besides the main bars, given by `argument`. A member with no such need has no such rule. */
export function secondarySteel<Out extends Given>(
  name: Text,
  clause: Clause,
  argument: string,
  need: (r: Out) => number | undefined,
): Check<Out> {
  const tooLittle = text("too little steel", "armadura insuficiente");
  return {
    name,
    failure: mapText((language) => `${name[language].toLowerCase()}: ${tooLittle[language]}`),
    clause,
    judge(r) {
      const [As, bars] = [need(r), r.given[argument] as Bars | undefined];
      if (!As) return undefined;
      return bars ? As / areaOf(bars, 0) : needs(argument);
    },
  };
}

export const NEVER_CHECKED: readonly Check<unknown>[] = [
  ANCHORAGE_LEFT_OUT,
  leftOut(COVER.name, COVER.clause, use("COVER")),
  leftOut(
    text("Cracking", "Fisuración"),
    (c) => (c.service.crackWidth?.sources.w_k ?? c.service.crackSpacing?.source)?.clause,
  ),
];

const isTakenSquare = ({ given }: Given): boolean => given.a !== undefined && given.a2 === undefined;

const GIVE_A2 = text(
  "the column is taken as square: give a2 if it is not",
  "el pilar se toma cuadrado: indique a2 si no lo es",
);

export const SQUARE_COLUMN: Finding<Given> = [GIVE_A2, isTakenSquare];

/** A column taken as square may pass or fail for that alone. `ratios` are those that its other side changes. */
export const otherSideOfColumn = <Out extends Given>(ratios: (r: Out) => (number | undefined)[]): Check<Out> => ({
  ...rule(text("Column's other side", "Otro lado del pilar"), GIVE_A2, text("Input", "Datos")),
  judge(r) {
    if (!isTakenSquare(r)) return undefined;
    return ratios(r).some(fails) ? false : needs("a2");
  },
});

/** A sheet that is already in a workbook may show the notes, and not what was left unchecked. */
export const NO_BARS: Finding<{ ratio_As?: number }> = [
  text("no bars are given to check", "no se indican barras que comprobar"),
  (r) => r.ratio_As === undefined,
];

/** A member with its governing ratio: the greatest of its results named ratio_…, and of any check that fails. */
export function withRatio<Out extends object>(out: Out, checks: readonly Check<Out>[]): Out & { ratio?: number } {
  const strength = Object.entries(out).flatMap(([key, ratio]) => (key.startsWith("ratio_") ? [ratio as number] : []));
  const failed = checks.map(({ judge }) => judge(out)).filter(fails);
  return { ...out, ratio: worst(...strength, ...failed.filter((each): each is number => Number.isFinite(each))) };
}

export const GOVERNING_RATIO = [
  "ratio",
  "Governing ratio",
  "Ratio determinante",
  comparison(text("the greatest above, or of a check that fails", "el mayor de los anteriores, o de lo que no cumple")),
] as const;
