// The rows of a chain of pieces, as those of one member.
import { copyOf, idOf, least, type Entry, type Values } from "../members/member";
import type { Link } from "./chains";
import { designSeries, endOf, lengthByStatics, type Bending, type Piece } from "./pieces";

const extentOf = (piece: Piece, side: number): number => endOf(designSeries(piece)[0], side).x;

/** The length of each piece, and of them all. `given` is the user's, and is the whole member's. */
function lengthsOf(chain: readonly Link[], bending: Bending, given?: number): { each: number[]; L?: number } {
  const known = chain.map(({ piece }) => piece.length ?? (piece.isMeasured ? extentOf(piece, 1) : undefined));
  const sum = (lengths: readonly (number | undefined)[]): number => lengths.reduce<number>((a, b) => a + (b ?? 0), 0);
  if (known.every((length) => length !== undefined)) {
    // As for one frame, a first station past zero is a support's face, and the far end is given as much.
    const [first, last] = [chain[0], endOf(chain, 1)];
    const offset = last.piece.length === undefined && !last.reversed && !first.reversed ? extentOf(first.piece, 0) : 0;
    return { each: known, L: sum(known) + (first.piece.isMeasured ? offset : 0) };
  }
  const found = chain.map(({ piece }, i) => known[i] ?? lengthByStatics(piece, bending));
  const usual = sum(found) / found.filter(Boolean).length || 1;
  const each = found.map((length) => length ?? usual);
  // The user may have given the length of one piece.
  return { each, L: given !== undefined && sum(found) > 1.1 * given ? Number(sum(each).toPrecision(3)) : given };
}

function namesOf(chain: readonly Link[]): Values {
  const [first, last] = [chain[0].piece, endOf(chain, 1).piece];
  if (chain.length === 1) return { part: first.number };
  const range = (from?: number | string, to?: number | string): number | string | undefined =>
    from === to ? from : `${from ?? ""}..${to ?? ""}`;
  const idWithNumber = ({ first, number }: Piece): string => (number ? `${idOf(first)}/${number}` : idOf(first));
  return {
    id: range(idWithNumber(first), idWithNumber(last)),
    storey: range(first.first.values.storey, last.first.values.storey),
    unique: first.first.values.unique,
  };
}

const SIDES = ["b", "h", "bf", "hf"];

/** A member whose section changes is taken at its least. One that lacks a flange somewhere has none. */
function leastSides(chain: readonly Link[]): Values {
  const sides = SIDES.map((name) => [
    name,
    least(chain.map(({ piece }) => Number(piece.first.values[name]))) || undefined,
  ]);
  return Object.fromEntries(sides) as Values;
}

export const changesSection = (chain: readonly Link[]): boolean =>
  chain.some(({ piece }) => SIDES.some((name) => piece.first.values[name] !== chain[0].piece.first.values[name]));

export function rowsOf(chain: readonly Link[], bending: Bending, givenLength?: number): Entry[] {
  const { each, L } = lengthsOf(chain, bending, givenLength);
  let start = 0;
  const stops = chain.flatMap(({ piece, reversed }, i) => {
    const [from, length] = [start, each[i]];
    start += length;
    return [...piece.series.values()].flatMap((own) =>
      (reversed ? [...own].reverse() : own).map(({ x, entry }) => {
        const along = piece.isMeasured ? x : x * length;
        return { x: from + (reversed ? length - along : along), entry, reversed };
      }),
    );
  });
  const first = stops.reduce((most, { x }) => Math.min(most, x), Infinity);
  const last = stops.reduce((most, { x }) => Math.max(most, x), -Infinity);
  const shared = { ...namesOf(chain), ...(changesSection(chain) && leastSides(chain)), L };
  return stops.map(({ x, entry, reversed }) => {
    const values = copyOf(entry.values, shared);
    // Rounded, so that the two rows at a joint have one place.
    Object.assign(values, { share: Number(((x - first) / (last - first)).toFixed(9)), station: undefined });
    if (reversed) values[bending.V] = -Number(values[bending.V] ?? 0);
    return { ...entry, values };
  });
}
