import { FOOT, INCH } from "../../core/bars/numbered";
import { fold } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { symbolsOf } from "./systems";

const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;

const LENGTHS = new Map([
  ["mm", 1],
  ["cm", 10],
  ["m", 1000],
  ["in", INCH],
  ["ft", FOOT],
  ["yd", 3 * FOOT],
]);
const NEWTONS = new Map([
  ["n", 1],
  ["dan", 10],
  ["kn", 1e3],
  ["mn", 1e6],
  ...["lbf", "lbs", "lb"].map((name) => [name, POUND_FORCE] as const),
  ...["kips", "kip", "k"].map((name) => [name, 1e3 * POUND_FORCE] as const),
]);
const KILOGRAMS = new Map([
  ...["kgf", "kg", "kp"].map((name) => [name, 1] as const),
  ...["tonf", "ton", "tnf", "tf", "tn", "t"].map((name) => [name, 1e3] as const),
]);
const PASCALS = new Map([
  ["pa", 1e-6],
  ["kpa", 1e-3],
  ["mpa", 1],
  ["gpa", 1e3],
]);

/** The short names of US units, spelt out. */
const SHORT = new Map(
  Object.entries({ lf: "/ft", sf: "/ft2", cf: "/ft3", si: "/in2" }).flatMap(([name, per]) => [
    [`p${name}`, `lb${per}`],
    [`k${name}`, `kip${per}`],
  ]),
);

/** Kinds that are not made of force and length. A week is a quarter of a month, as in the codes' creep tables. */
const WORDS: Partial<Record<Kind, readonly (readonly [RegExp, number])[]>> = {
  age: [
    [/^(months?|mes(es)?)$/, 1],
    [/^(weeks?|semanas?)$/, 0.25],
    [/^(d|days?|dias?)$/, 1 / 30],
    [/^(years?|anos?)$/, 12],
  ],
  angle: [[/^(°|o|deg|degrees?|grados?)$/, Math.PI / 180]],
  density: [
    [/^kg\/m3$/, 1],
    [/^t\/m3$/, 1000],
    [/^lbs?\/ft3$/, POUND / 0.3048 ** 3],
  ],
  mass: [
    [/^kg$/, 1],
    [/^t$/, 1000],
    [/^lbs?$/, POUND],
  ],
  count: [[/^$/, 1]],
  speed: [
    [/^m\/s$/, 1],
    [/^km\/h$/, 1 / 3.6],
    [/^mph$/, 0.44704],
    [/^ft\/s$/, 0.3048],
  ],
  period: [[/^(s|sec|seg)$/, 1]],
  minutes: [
    [/^min$/, 1],
    [/^h$/, 60],
  ],
  temperature: [[/^[°o]?c$/, 1]],
  conductivity: [[/^w\/\(?m\*?°?[kc]\)?$/, 1]],
  transmittance: [[/^w\/\(?m2\*?°?[kc]\)?$/, 1]],
  thermalResistance: [[/^m2\*?°?[kc]\/w$/, 1]],
  surfaceMass: [
    [/^kg\/m2$/, 1],
    [/^lbs?\/ft2$/, POUND / 0.3048 ** 2],
  ],
  decibels: [[/^db$/, 1]],
  curvature: [
    [/^1\/m$/, 1e-3],
    [/^1\/in$/, 1 / INCH],
    [/^1\/ft$/, 1 / FOOT],
  ],
  ratio: [
    [/^$/, 1],
    [/^%$/, 0.01],
    [/^‰$/, 0.001],
  ],
};

const FORCE = [...NEWTONS.keys(), ...KILOGRAMS.keys()].join("|");
const LENGTH = [...LENGTHS.keys()].join("|");
const COMPOUND = new RegExp(`^(${FORCE})?\\*?(?:(${LENGTH})([234])?)?(?:/(${LENGTH})([23])?)?$`);
const LENGTH_FIRST = new RegExp(`^(${LENGTH})\\*(\\w+)`);
/** "km" is no kip·metre, and a ton beside feet may be the short one. */
const MISLEADING = /^k\*?[mc]|^t(on|n)?[*/]?(in|ft|yd)/;

interface Compound {
  /** Powers of force, of length above the line and of length below it. */
  dimension: string;
  factor: number;
}

function compound(symbol: string, g: number): Compound | undefined {
  const pascals = PASCALS.get(symbol);
  if (pascals) return { dimension: "1 0 2", factor: pascals };
  const match = COMPOUND.exec(symbol.replace(LENGTH_FIRST, "$2*$1"));
  if (!match || MISLEADING.test(match[0])) return undefined;
  const [, force = "", above = "", powerAbove = "1", below = "", powerBelow = "1"] = match as (string | undefined)[];
  const [up, down] = [above ? Number(powerAbove) : 0, below ? Number(powerBelow) : 0];
  const newtons = force ? (NEWTONS.get(force) ?? (KILOGRAMS.get(force) as number) * g) : 1;
  const factor = (newtons * (LENGTHS.get(above) ?? 1) ** up) / (LENGTHS.get(below) ?? 1) ** down;
  return { dimension: `${force ? 1 : 0} ${up} ${down}`, factor };
}

function normalise(symbol: string): string {
  const written = symbol
    .replace(/["″”]|''/g, "in")
    .replace(/['′’]/g, "ft")
    .normalize("NFKC")
    .replace(/[áéíóúñ]/gi, fold)
    .toLowerCase()
    .replace(/\^|\.$/g, "")
    .replace(/inch(es)?|pulg(adas?)?/g, "in")
    .replace(/feet|pies/g, "ft")
    .replace(/sq\.? ?(in|ft)/, (_, length: string) => `${length}2`)
    .replace(/[\s·⋅•×*.-]+/g, "*")
    .replace(/\*?\/\*?/, "/");
  return SHORT.get(written) ?? written;
}

const REFERENCE = symbolsOf("kN");

/** The core's units (N, mm, MPa, months, radians; SI for speed, heat and mass) in one `symbol`; undefined unless it measures that kind. */
export function factorOf(symbol: string, kind: Kind, g: number): number | undefined {
  const written = normalise(symbol);
  const words = WORDS[kind];
  if (words) return words.find(([pattern]) => pattern.test(written))?.[1];
  const unit = compound(written, g);
  return unit?.dimension === compound(normalise(REFERENCE[kind]), g)?.dimension ? unit?.factor : undefined;
}

const sizes = new Map<string, number>();

/** A unit of a printed formula in N, mm, seconds, months and radians, whatever it measures. */
export function sizeOfUnit(symbol: string, g: number): number {
  if (symbol === "m/s") return 1000;
  const key = `${symbol} ${g}`;
  if (!sizes.has(key)) {
    const inWords = (["age", "angle", "period", "ratio"] as const).flatMap((kind) => factorOf(symbol, kind, g) ?? []);
    sizes.set(key, compound(normalise(symbol), g)?.factor ?? inWords.at(0) ?? NaN);
  }
  return sizes.get(key) as number;
}
