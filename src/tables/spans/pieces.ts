// A frame as the program gives it, which may be a span, a piece of one, or several.
import { groupsOf, largest, numberIn, stepOf, type Entry } from "../members/member";

/** `x` is in metres from the piece's start, or else a share of its length. */
export interface Stop {
  x: number;
  entry: Entry;
}

export interface Piece {
  /** The row that names it. */
  first: Entry;
  /** By case and step, in order along it. */
  series: ReadonlyMap<string, readonly Stop[]>;
  isMeasured: boolean;
  /** Between its joints, where the file gives it. */
  length?: number;
  joints: readonly [string | undefined, string | undefined];
  /** The ends where it was cut from a longer frame. */
  cuts: readonly [boolean, boolean];
  /** Which span of its frame it is, from 1. */
  number?: number;
}

/** The names of the moment that bends h and of its shear, and the sign that makes the moment sag. */
export interface Bending {
  M: string;
  V: string;
  sign: number;
}

export const endOf = <T>(along: readonly T[], side: number): T => along[side ? along.length - 1 : 0];

export const designSeries = ({ series }: Piece): (readonly Stop[])[] =>
  [...series.values()].filter(([{ entry }]) => !entry.isService);

/** Undefined for a frame whose rows do not draw one diagram a case. `givenLength` is the user's, for all. */
export function pieceOf(rows: readonly Entry[], bending: Bending, givenLength?: number): Piece | undefined {
  if (rows.some(({ problem }) => problem)) return undefined;
  const [first] = rows;
  const length = rows.find(({ values }) => values.L !== undefined)?.values.L as number | undefined;
  const isMeasured = rows.every(({ values }) => values.station !== undefined);
  const nodes = isMeasured ? [] : [...new Set(rows.flatMap(({ values }) => values.node ?? []))];
  if (nodes.length > 2) return undefined;
  const placeOf = ({ values: { station, share, node } }: Entry): number => {
    if (station !== undefined) return (station as number) / (isMeasured ? 1 : Number(length ?? givenLength));
    return (share as number | undefined) ?? (node === undefined ? NaN : nodes.indexOf(node));
  };
  const series = new Map<string, Stop[]>();
  for (const group of groupsOf(rows, stepOf)) {
    const stops = group.map((entry) => ({ x: placeOf(entry), entry }));
    if (stops.some(({ x }) => !(x >= 0 && (isMeasured || x <= 1)))) return undefined;
    // Rows at one station are in order too: just before it, then just after.
    if (stops[0].x > endOf(stops, 1).x) stops.reverse();
    stops.sort((a, b) => a.x - b.x);
    if (stops[0].x === endOf(stops, 1).x) return undefined;
    const differ = (a: Stop, b: Stop): boolean =>
      a.x === b.x && numberIn(a.entry, bending.M) !== numberIn(b.entry, bending.M);
    if (differ(stops[0], stops[1])) return undefined;
    series.set(stepOf(group[0]), stops);
  }
  const [stops] = series.values();
  const [i, j] = first.modelled?.joints ?? [0, 1].map((side) => endOf(stops, side).entry.values.node as string);
  const piece: Piece = { first, series, isMeasured, length, joints: [i, j], cuts: [false, false] };
  return designSeries(piece).length ? piece : undefined;
}

/** A moment that sags, and its slope along the piece: the shear, with the sign that statics gives it. */
export interface Point {
  x: number;
  M: number;
  slope: number;
}

/** The mean of a piece's combinations, in which sway to either side cancels and gravity remains. */
export interface Diagram {
  points: readonly Point[];
  /** What turns the table's shear into the slope, at each end. */
  signs: readonly [number, number];
  peakM: number;
  peakV: number;
}

export function diagramOf(piece: Piece, { M, V, sign }: Bending): Diagram {
  const design = designSeries(piece);
  const alike = design.filter(({ length }) => length === design[0].length);
  const mean = (i: number, name: string): number =>
    alike.reduce((sum, stops) => sum + numberIn(stops[i].entry, name), 0) / alike.length;
  const points = design[0].map(({ x }, i): Point => ({ x, M: sign * mean(i, M), slope: mean(i, V) }));
  const rises = points.slice(1).map((next, i) => (next.x > points[i].x ? next.M - points[i].M : 0));
  const agreement = rises.reduce((sum, rise, i) => sum + rise * (points[i].slope + points[i + 1].slope), 0);
  // Programs differ in the sign of a shear, and people leave it out.
  const isUnsigned = points.every(({ slope }) => slope >= 0);
  const signs = points.map((_, i) => Math.sign(isUnsigned ? rises[i - 1] || rises[i] || 0 : agreement) || -1);
  points.forEach((point, i) => (point.slope *= signs[i]));
  return {
    points,
    signs: [signs[0], endOf(signs, 1)],
    peakM: largest(points.map((point) => Math.abs(point.M))),
    peakV: largest(points.map(({ slope }) => Math.abs(slope))),
  };
}

/** A piece's length by statics, as the change of its moment over its shear. Undefined where the shear is too slight. */
export function lengthByStatics(piece: Piece, { M, V }: Bending): number | undefined {
  let [moment, shear] = [0, 0];
  for (const stops of designSeries(piece)) {
    stops.slice(1).forEach(({ x, entry }, i) => {
      const [before, after] = [numberIn(stops[i].entry, V), numberIn(entry, V)];
      if (before * after < 0 || x === stops[i].x) return;
      moment += Math.abs(numberIn(entry, M) - numberIn(stops[i].entry, M));
      shear += (Math.abs(before + after) / 2) * (x - stops[i].x);
    });
  }
  return moment && shear ? moment / shear : undefined;
}
