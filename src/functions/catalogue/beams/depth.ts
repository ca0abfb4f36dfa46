import { coverNeeded } from "../../../core/bars/cover";
import { atMost } from "../../../core/numeric";
import { Refusal } from "../../../core/refusal";
import { tradeOf } from "../../../core/bars/trade";
import { leastDepth } from "../../../core/sections/least-depth";
import { SECTION } from "../../../core/sections/terms";
import { text, numberInWords } from "../../../core/text";
import { comparison } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { allHold } from "../../checks";
import { define, step, type Result } from "../../define";
import { flag } from "../../parameters/choice";
import { called, named, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { BEAM_OPTIONS, BEAM_REQUIRED } from "./arguments";
import { beam, checkedBeam } from "./beam";
import { BEAM_CHECKS } from "./checks";
import { writeCheckedBeam } from "./ratios";

export const INCREMENT = term("Δh", "size", "Step in depth", "Incremento de canto");

export const increment = (cm: number, inches: number): Parameter<number> =>
  named(
    INCREMENT,
    quantity(
      R.range("size", 5, 250),
      `Depths tried are multiples of this; ${cm} cm or ${inches} in by default`,
      `Los cantos probados son múltiplos de este; ${cm} cm o ${numberInWords(inches, "es")} in por defecto`,
    ),
  );

export const FIRST_TO_PASS = comparison(
  text(
    "the least multiple of {Δh} that passes every check",
    "el menor múltiplo de {Δh} que cumple todas las comprobaciones",
  ),
);
export const LEAST = step(
  { ...SECTION.h, meaning: text("Least depth that passes", "Menor canto que cumple") },
  FIRST_TO_PASS,
);
export const SAME_FORCES = text(
  "The forces stay as given: update them if the self-weight changes.",
  "Los esfuerzos se mantienen: actualícelos si cambia el peso propio.",
);
export const DEEPEST = 2500;

const { b, L, M_left, M_mid, M_right, V_left, V_right, cover } = BEAM_REQUIRED;
const { Ms_left, Ms_mid, Ms_right, exposure, redistribution, support, bf, hf, legs, N } = BEAM_OPTIONS;
const { M_left_pos, M_mid_neg, M_right_pos, partitions, T } = BEAM_OPTIONS;

type Found = ReturnType<typeof checkedBeam>;

export const beamDepth = define({
  name: "BEAMDEPTH",
  group: "design",
  summary: text(
    "The least depth at which a beam passes RC.BEAM, and its bars",
    "El menor canto con el que una viga cumple RC.BEAM, y sus barras",
  ),
  remarks: SAME_FORCES,
  required: { b, L, M_left, M_mid, M_right, V_left, V_right, cover },
  options: {
    step: increment(5, 2),
    doubly: called(
      "",
      "Compression bars allowed",
      "Admite barras de compresión",
      flag("Whether compression bars may be counted", "Si pueden contarse barras de compresión"),
    ),
    ...{ Ms_left, Ms_mid, Ms_right, exposure, redistribution, support, bf, hf, legs, N },
    ...{ M_left_pos, M_mid_neg, M_right_pos, partitions, T },
  },
  compute({ step: chosen, doubly = false, ...args }, basis, w) {
    const thinnest = coverNeeded(basis, 0, { exposure: args.exposure, aggregate: 0 }) ?? 0;
    if (!atMost(thinnest, args.cover)) throw new Refusal("coverTooThin", { limit: thinnest });
    const by = chosen ?? tradeOf(basis).size(50, 2);
    const passes = (found: Found): boolean =>
      allHold(BEAM_CHECKS, found) && (doubly || found.holding.every((ratio) => ratio === undefined));
    const least = leastDepth(Math.max(150, 3 * args.cover, (args.hf ?? 0) + 50), Math.min(args.L, DEEPEST), by, (h) => {
      const found = checkedBeam({ ...args, h }, basis);
      return passes(found) ? found : undefined;
    });
    if (w) {
      w.given(INCREMENT, by);
      w.found(LEAST, FIRST_TO_PASS, least.shape.h);
      writeCheckedBeam(w, least);
    }
    return least;
  },
  headline: "h",
  results: {
    h: [LEAST, (r) => r.shape.h],
    ...Object.fromEntries(
      [
        "bars_left",
        "bars_mid",
        "bars_right",
        "compression_left",
        "compression_mid",
        "compression_right",
        "stirrups_left",
        "stirrups_right",
        "bars_left_pos",
        "bars_mid_neg",
        "bars_right_pos",
        "bars_T",
        "ratio_M",
        "ratio_V",
        "ratio_w",
        "ratio_h",
        "ratio_f",
        "ratio",
      ].map((key): [string, Result<Found>] => [key, beam.results[key]]),
    ),
  },
  checks: BEAM_CHECKS,
  notes: beam.notes,
  example: { b: 25, L: 6, M_left: 120, M_mid: 80, M_right: 130, V_left: 125, V_right: 130, cover: 3 },
});
