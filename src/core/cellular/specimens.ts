import { cite as cirsoc201 } from "../codes/cirsoc201/cite";
import { cirsoc202 } from "../codes/cirsoc202/cite";
import { atMost, sum } from "../numeric";
import { Refusal } from "../refusal";
import { text, type Text } from "../text";
import { comparison, mechanics, series, type Citation } from "../working/citation";
import { GOVERNING_RATIO } from "../working/ratio";
import { numbered } from "../working/term";
import type { Working } from "../working/working";
import { meanNeeded, specifiedStrength, strengthClass } from "./classes";
import { SPECIMEN } from "./terms";

export type Test = "compression" | "splitting" | "tension" | "shear";

/** A cylinder of diameter a and height b or, in diagonal shear, a square panel of side a and thickness b. */
export interface Specimen {
  test: Test;
  P: number;
  a: number;
  b: number;
}

/** Heights, in diameters, at which a cylinder's strength needs no correction. */
const STANDARD_SHAPE = { min: 1.8, max: 2.2 };

/** The share of a diagonal load that runs along a side: cos 45°, rounded down as the test's rule has it. */
const ALONG_SIDE = 0.7;

const circle = (diameter: number): number => (Math.PI * diameter ** 2) / 4;

export const STRENGTH_FORMULAS: Readonly<Record<Test, string>> = {
  compression: "4·P/(π·a²)",
  splitting: "2·P/(π·a·b)",
  tension: "4·P/(π·a²)",
  shear: `${ALONG_SIDE}·P/(a·b)`,
};

export function specimenStrength({ test, P, a, b }: Specimen, w?: Working): number {
  if (test === "compression" && !(atMost(STANDARD_SHAPE.min, b / a) && atMost(b / a, STANDARD_SHAPE.max)))
    throw new Refusal("cylinderOutOfShape", STANDARD_SHAPE);
  const f =
    test === "shear" ? (ALONG_SIDE * P) / (a * b) : test === "splitting" ? (2 * P) / (Math.PI * a * b) : P / circle(a);
  w?.line(SPECIMEN.f, mechanics(STRENGTH_FORMULAS[test]), f);
  return f;
}

export function specimenVolume({ test, a, b }: Specimen, w?: Working): number {
  const volume = (test === "shear" ? a * a : circle(a)) * b;
  w?.line(SPECIMEN.volume, mechanics(test === "shear" ? "a²·b" : "π·a²/4·b"), volume);
  return volume;
}

const mean = (values: readonly number[]): number => sum(values) / values.length;

/** The classes are set on the mean of this many consecutive tests. */
export const RUN = 3;

/** No single test may fall under this share of f'c. */
const LEAST_SHARE = 0.85;

export interface Batch
  extends
    Record<"n" | "f_m" | "f_min", number>,
    Partial<Record<"cv" | "f_m3" | "f_m3_req" | "HL" | "lambda" | "ratio_mean" | "ratio_single" | "ratio", number>> {}

const statistics = (formula: Text | string): Citation => ({ formula, clause: text("Statistics", "Estadística") });

export const BATCH_SOURCES = {
  n: statistics(text("results of this batch and test", "resultados de este pastón y ensayo")),
  f_m: statistics("Σf/n"),
  f_min: statistics("min f"),
  deviation: statistics("√(Σ(f − f_m)²/(n − 1))"),
  cv: statistics("s/f_m"),
  f_m3: cirsoc202("min((f1 + f2 + f3)/3)"),
  class_strength: cirsoc202(
    text(
      `highest class whose mean {f_m3} reaches, with {f_min} ≥ ${LEAST_SHARE}·HL`,
      `mayor clase cuya media alcanza {f_m3}, con {f_min} ≥ ${LEAST_SHARE}·HL`,
    ),
  ),
  lambda: cirsoc201("11.2.1.1", "min(1.8·f_m[MPa]/√fck[MPa]; 1)"),
};

/** A longer sum would not fit a page, and keeps its general formula. */
const MOST_SPELLED_OUT = 60;

function writeStatistics(
  w: Working,
  results: readonly number[],
  found: Record<"f_m" | "f_min" | "deviation" | "cv", number | undefined>,
): void {
  const n = results.length;
  results.forEach((f, i) => {
    w.at(numbered(i + 1, "specimen", "probeta")).given(SPECIMEN.f, f);
  });
  w.found(SPECIMEN.n, BATCH_SOURCES.n, n);
  const spelledOut = {
    f_m: `(${series("f@#", n)})/n`,
    f_min: n > 1 ? `min(${series("f@#", n, "; ")})` : "f@1",
    deviation: `√((${series("(f@# − f_m)²", n)})/(n − 1))`,
  };
  for (const key of ["f_m", "f_min", "deviation"] as const) {
    if (n > MOST_SPELLED_OUT) w.found(SPECIMEN[key], BATCH_SOURCES[key], found[key]);
    else w.line(SPECIMEN[key], statistics(spelledOut[key]), found[key]);
  }
  w.line(SPECIMEN.cv, BATCH_SOURCES.cv, found.cv);
}

function acceptance(results: readonly number[], fck: number, w?: Working): Partial<Batch> {
  const runs = Array.from({ length: Math.max(results.length - RUN + 1, 1) }, (_, i) => mean(results.slice(i, i + RUN)));
  const f_m3 = Math.min(...runs);
  if (w) {
    const run = results.slice(0, RUN).map((_, i) => `f@${runs.indexOf(f_m3) + i + 1}`);
    w.line(SPECIMEN.f_m3, cirsoc202(results.length < RUN ? "f_m" : `(${run.join(" + ")})/${RUN}`), f_m3);
  }
  const f_m3_req = meanNeeded(fck, w);
  const bySingle = Math.min(...results) / LEAST_SHARE;
  const HL = results.length < RUN ? undefined : strengthClass(Math.min(specifiedStrength(f_m3) ?? 0, bySingle));
  const [ratio_mean, ratio_single] = [f_m3_req / f_m3, fck / bySingle];
  w?.line(SPECIMEN.ratio_mean, cirsoc202("f_cm,req/f_m3"), ratio_mean);
  w?.line(SPECIMEN.ratio_single, cirsoc202(`${LEAST_SHARE}·fck/f_min`), ratio_single);
  const ratio = Math.max(ratio_mean, ratio_single);
  w?.line(GOVERNING_RATIO, comparison("max(η_m; η_min)"), ratio);
  return { f_m3, f_m3_req, HL, ratio_mean, ratio_single, ratio };
}

/** The results of one test on one concrete, in the order cast. Compression is held against the specified `fck`. */
export function batchOf(test: Test, results: readonly number[], fck: number, w?: Working): Batch {
  const [n, f_m, f_min] = [results.length, mean(results), Math.min(...results)];
  const deviation = n > 1 ? Math.sqrt(sum(results.map((f) => (f - f_m) ** 2)) / (n - 1)) : undefined;
  const cv = deviation === undefined ? undefined : deviation / f_m;
  if (w) writeStatistics(w, results, { f_m, f_min, deviation, cv });
  return {
    n,
    f_m,
    f_min,
    cv,
    ...(test === "compression" && acceptance(results, fck, w)),
    ...(test === "splitting" && { lambda: Math.min((1.8 * f_m) / Math.sqrt(fck), 1) }),
  };
}
