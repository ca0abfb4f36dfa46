import { rankOf } from "../../../core/bars/numbered";
import { tradeOf } from "../../../core/bars/trade";
import { checkSoil } from "../../../core/foundations/footing/footing";
import { coverInGround, footingDiameters } from "../../../core/foundations/footing/layer";
import { DEEPEST, leastFooting, type Trial } from "../../../core/foundations/footing/size";
import { FOOTING } from "../../../core/foundations/footing/terms";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { comparison, mechanics, practice } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { allHold, fails, type Check } from "../../checks";
import { define, step } from "../../define";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { checkedFooting, footing } from "./footing";
import {
  FOOTING_OPTIONS,
  FOOTING_REQUIRED,
  LONGEST_SIDE,
  footingOf,
  sidesRound,
  type FootingArguments,
} from "./footing-arguments";
import { ANCHORAGE, COLUMN_BEARING, FOOTING_CHECKS, type CheckedFooting } from "./footing-checks";
import { SOIL_CHECKS } from "./soil";

const STEP = term("Δ", "size", "Step in size", "Incremento de tamaño");
const TO_BARS = term("d1", "size", "Depth less effective depth", "Canto menos canto útil");

const LEAST = comparison(text("the least multiple of {Δ} that passes", "el menor múltiplo de {Δ} que cumple"));
const COVER_AND_BAR = practice(text("the cover, and one thick bar", "el recubrimiento y una barra gruesa"));
const DEPTH = mechanics("h − d1");

const toFind = (size: Parameter<number>): Parameter<number> => ({
  ...size,
  about: text(`${size.about.en}; found if empty`, `${size.about.es}; se busca si está vacío`),
});

const { N_g, N_q, c1, c2, B1, B2, h, q_adm } = FOOTING_REQUIRED;

const NO_BARS = { bars_1: undefined, bars_2: undefined, bars_top_1: undefined, bars_top_2: undefined };

/** A missing load is no fault of the size. */
const OF_SIZE = FOOTING_CHECKS.slice(1);

const isBearing = ({ name }: Check<CheckedFooting>): boolean => name === COLUMN_BEARING.name;

export const footingSize = define({
  name: "FOOTINGSIZE",
  group: "foundations",
  summary: text(
    "The least pad that passes RC.FOOTING, and its bars",
    "La menor zapata que cumple RC.FOOTING, y sus barras",
  ),
  remarks: text(
    "It finds the least depth that serves, with the least plan for that depth. Give B1, B2 or h to hold it fixed. The footing is square unless a side or aspect is given. With all three it only checks. Bars that are given are checked on the size found.",
    "Busca el menor canto que sirve, con la menor planta para ese canto. Indique B1, B2 o h para fijarlo. La zapata es cuadrada salvo que se indique un lado o aspect. Con los tres, solo comprueba. Las barras dadas se comprueban en el tamaño hallado.",
  ),
  required: { N_g, N_q, c1, c2, q_adm },
  options: {
    B1: toFind(B1),
    B2: toFind(B2),
    h: toFind(h),
    d1: named(
      TO_BARS,
      quantity(
        R.range("size", 20, 300),
        "h − d; by default from the cover",
        "h − d; por defecto según el recubrimiento",
      ),
    ),
    aspect: called(
      "β_B",
      "Ratio of the sides",
      "Relación de lados",
      quantity(
        R.range("ratio", 0.2, 5),
        "B1/B2, where both are found; 1 by default",
        "B1/B2, si se buscan ambos; 1 por defecto",
      ),
    ),
    step: named(
      STEP,
      quantity(
        R.range("size", 10, 500),
        "Sizes tried are multiples of this; 5 cm or 2 in by default",
        "Los tamaños probados son múltiplos de este; 5 cm o 2 in por defecto",
      ),
    ),
    ...FOOTING_OPTIONS,
  },
  compute({ d1: given, aspect, step: chosen, ...args }, basis, w): CheckedFooting {
    common.requireThat(
      !aspect || !(args.B1 ?? args.B2),
      "aspect",
      "cannot be given with B1 or B2",
      "no puede indicarse con B1 o B2",
    );
    const by = chosen ?? tradeOf(basis).size(50, 2);
    const diameters = footingDiameters(basis);
    const bar = diameters.filter((diameter) => rankOf(diameter) <= 20).at(-1) ?? diameters[0];
    const d1 = given ?? bar + coverInGround(basis, bar, { ...args, onSoil: args.on_soil }, false).needed;
    if (args.h) common.requireThat(args.h > d1, "h", "leaves no room for the bars", "no deja sitio para las barras");
    const sized = ({ B, h }: Trial): FootingArguments => ({ ...args, B1: B[0], B2: B[1], h, d: h - d1 });
    const failures = (trial: Trial): Check<CheckedFooting>[] => {
      const check = checkedFooting({ ...sized(trial), ...NO_BARS }, basis);
      return OF_SIZE.filter(({ judge }) => fails(judge(check)));
    };
    // No footing mends a column that is too small for its load. The rest is sized, and that check fails.
    const largest = { B: [args.B1 ?? LONGEST_SIDE, args.B2 ?? LONGEST_SIDE], h: args.h ?? DEEPEST } as const;
    const isGiven = args.B1 && args.B2 && args.h;
    const crushesAnyway = !isGiven && failures(largest).some(isBearing);
    const least = isGiven
      ? largest
      : leastFooting({
          given: { B: [args.B1, args.B2], h: args.h },
          least: { B: sidesRound(args), h: 2 * d1 + tradeOf(basis).size(50, 2) },
          longest: LONGEST_SIDE,
          aspect: aspect ?? 1,
          step: by,
          standsOnSoil: (trial) => allHold(SOIL_CHECKS, checkSoil(basis, footingOf(sized(trial), basis))),
          verdict(trial) {
            const failed = failures(trial).filter((check) => !(crushesAnyway && isBearing(check)));
            if (!failed.length) return "passes";
            return failed.every((check) => check.name === ANCHORAGE.name || isBearing(check)) ? "narrow" : "fails";
          },
        });
    if (w) {
      if (!isGiven) w.given(STEP, by);
      if (!args.B1) w.found(FOOTING.B[0], LEAST, least.B[0]);
      if (!args.B2) w.found(FOOTING.B[1], LEAST, least.B[1]);
      if (!args.h) w.found(SECTION.h, LEAST, least.h);
      if (!given) w.found(TO_BARS, COVER_AND_BAR, d1);
      w.line(SECTION.d, DEPTH, least.h - d1);
    }
    return checkedFooting(sized(least), basis, w);
  },
  headline: "B1",
  results: {
    B1: [step(FOOTING.B[0], LEAST), (r) => r.footing.B[0]],
    B2: [step(FOOTING.B[1], LEAST), (r) => r.footing.B[1]],
    h: [step(SECTION.h, LEAST), (r) => r.footing.h],
    d: [step(SECTION.d, DEPTH), (r) => r.footing.d],
    ...footing.results,
  },
  checks: FOOTING_CHECKS,
  notes: footing.notes,
  example: { N_g: 600, N_q: 300, c1: 40, c2: 40, q_adm: 200 },
});
