import { fold } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { symbolsOf } from "./systems";

const LENGTHS = new Map([
  ["mm", 1],
  ["cm", 10],
  ["m", 1000],
]);
const NEWTONS = new Map([
  ["n", 1],
  ["dan", 10],
  ["kn", 1e3],
  ["mn", 1e6],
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
  ],
  mass: [
    [/^kg$/, 1],
    [/^t$/, 1000],
  ],
  count: [[/^$/, 1]],
  speed: [
    [/^m\/s$/, 1],
    [/^km\/h$/, 1 / 3.6],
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
  surfaceMass: [[/^kg\/m2$/, 1]],
  decibels: [[/^db$/, 1]],
  curvature: [[/^1\/m$/, 1e-3]],
  ratio: [
    [/^$/, 1],
    [/^%$/, 0.01],
    [/^‰$/, 0.001],
  ],
};

const FORCE = [...NEWTONS.keys(), ...KILOGRAMS.keys()].join("|");
const COMPOUND = new RegExp(`^(${FORCE})?\\*?(?:(mm|cm|m)([234])?)?(?:/(mm|cm|m)([23])?)?$`);

interface Compound {
  /** Powers of force, of length above the line and of length below it. */
  dimension: string;
  factor: number;
}

function compound(symbol: string, g: number): Compound | undefined {
  const pascals = PASCALS.get(symbol);
  if (pascals) return { dimension: "1 0 2", factor: pascals };
  const match = COMPOUND.exec(symbol.replace(/^(mm|cm|m)\*(\w+)$/, "$2*$1"));
  if (!match) return undefined;
  const [, force = "", above = "", powerAbove = "1", below = "", powerBelow = "1"] = match as (string | undefined)[];
  const [up, down] = [above ? Number(powerAbove) : 0, below ? Number(powerBelow) : 0];
  const newtons = force ? (NEWTONS.get(force) ?? (KILOGRAMS.get(force) as number) * g) : 1;
  const factor = (newtons * (LENGTHS.get(above) ?? 1) ** up) / (LENGTHS.get(below) ?? 1) ** down;
  return { dimension: `${force ? 1 : 0} ${up} ${down}`, factor };
}

function normalise(symbol: string): string {
  return symbol
    .normalize("NFKC")
    .replace(/[áéíóúñ]/gi, fold)
    .toLowerCase()
    .replace(/\^|\.$/g, "")
    .replace(/[\s·⋅•×*.-]+/g, "*")
    .replace(/\*?\/\*?/, "/");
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
