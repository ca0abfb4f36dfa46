// A straight cut through a floor, along which forces are averaged over a strip's width.
import { clamp } from "../numeric";
import type { Point } from "../sections/geometry";
import { distance } from "../sections/polygon";
import type { Floor } from "./floor";
import type { Box, Line } from "./model";
import { Axes, SNAP, between, cornersOf, lengthOf } from "./plane";
import type { Sample } from "./probes";
import type { SlabSection } from "./sections";

/** A length of a cut that no opening, column or change of section breaks. */
export class Segment {
  readonly length: number;
  /** Where each sample's share of the length ends. */
  private readonly ends: number[] = [];
  private readonly sums: Float64Array;

  constructor(
    readonly section: SlabSection,
    readonly samples: readonly Sample[],
  ) {
    let length = 0;
    for (const sample of samples) this.ends.push((length += sample.length));
    this.length = length;
    this.sums = new Float64Array(samples.length + 1);
  }

  /** Distances along it, at most `step` apart: its ends, its middle, and others evenly between. */
  stations(step: number): number[] {
    const count = 2 * Math.ceil(this.length / step / 2 - 1e-6) || 2;
    return Array.from({ length: count + 1 }, (_, i) => (this.length * i) / count);
  }

  pointAt(s: number): Point {
    const [first, last] = [this.samples[0], this.samples[this.samples.length - 1]];
    const inner = this.length - (first.length + last.length) / 2;
    return between(first, last, first === last ? 0 : clamp((s - first.length / 2) / inner, 0, 1));
  }

  /**
   * Turns a value at each sample into its means over `width` about each station. A strip that passes an end folds back,
   * so that the means add up to the same total as the values.
   */
  averaging(stations: readonly number[], width: number): (values: Float64Array, means?: Float64Array) => Float64Array {
    const { length, ends, samples, sums } = this;
    const lengths = Float64Array.from(samples, (sample) => sample.length);
    const half = Math.min(width / 2, length);
    const reach = (s: number): { i: number; into: number; sign: number; wholes: number } => {
      const folded = s < 0 ? -s : s > length ? 2 * length - s : s;
      let [i, last] = [0, ends.length - 1];
      while (i < last) {
        const middle = (i + last) >> 1;
        if (ends[middle] < folded) i = middle + 1;
        else last = middle;
      }
      return { i, into: folded - ends[i] + samples[i].length, sign: folded === s ? 1 : -1, wholes: s > length ? 2 : 0 };
    };
    const [starts, finishes] = [-half, half].map((offset) => stations.map((s) => reach(s + offset)));
    const upTo = ({ i, into, sign, wholes }: ReturnType<typeof reach>, values: Float64Array): number =>
      wholes * sums[samples.length] + sign * (sums[i] + into * values[i]);
    return (values, means = new Float64Array(stations.length)) => {
      for (let i = 0; i < lengths.length; i++) sums[i + 1] = sums[i] + values[i] * lengths[i];
      for (let k = 0; k < means.length; k++)
        means[k] = (upTo(finishes[k], values) - upTo(starts[k], values)) / (2 * half);
      return means;
    };
  }
}

export const isSameSection = (a: SlabSection, b: SlabSection): boolean =>
  a === b ||
  (a.h === b.h && a.ribs?.hf === b.ribs?.hf && a.ribs?.rib === b.ribs?.rib && a.ribs?.spacing === b.ribs?.spacing);

/** Gauss's two points stand this many times their own length apart. */
const SPREAD = 1.16;

export function cut({ plate, probes }: Floor, line: Line, counts: (point: Point) => boolean = () => true): Segment[] {
  const runs: Sample[][] = [];
  let last: Sample | undefined;
  for (const sample of probes.along(line).filter(counts)) {
    const goesOn =
      last &&
      distance(last, sample) < (SPREAD * (last.length + sample.length)) / 2 + SNAP &&
      isSameSection(plate.sectionOf(last.element), plate.sectionOf(sample.element));
    if (!goesOn) runs.push([]);
    runs[runs.length - 1].push((last = sample));
  }
  return runs.map((samples) => new Segment(plate.sectionOf(samples[0].element), samples));
}

/** A line moved to its left by `offset`, and lengthened about its middle to `least` if it is shorter. */
export function beside(line: Line, offset: number, least = 0): Line {
  const [axes, length] = [new Axes(line), lengthOf(line)];
  const more = Math.max(least - length, 0) / 2;
  return { from: axes.global(-more, offset), to: axes.global(length + more, offset) };
}

/** Clockwise, so that the outside is on their left: the left, top, right and bottom sides. */
export function sidesOf(box: Box): Line[] {
  const [a, b, c, d] = cornersOf(box);
  return [
    { from: a, to: d },
    { from: d, to: c },
    { from: c, to: b },
    { from: b, to: a },
  ];
}
