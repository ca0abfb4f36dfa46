// From a program's frames to real members: a frame is cut at its supports, and pieces of one member are joined.
import { text, type Text } from "../../core/text";
import { NOTES, largest, numberIn, type Entry } from "../members/member";
import { beamFits, endsOf, isLoose, mayRunOn, type BeamEnd } from "./beam-joints";
import { chainsOf, runsOn, type End, type Fit, type Link } from "./chains";
import { changesSection, rowsOf } from "./merge";
import { designSeries, diagramOf, endOf, pieceOf, type Bending, type Piece } from "./pieces";
import { cutAtSupports, hidesSupport } from "./supports";

/** The rows of one span of a beam, or of one length of a column. */
export interface Span {
  rows: readonly Entry[];
  /** The first row of each frame that it is made from. */
  frames: readonly Entry[];
  notes: readonly Text[];
  /** Why it may not be a real span. */
  doubt?: Text;
  /** Whether its forces suggest a support inside it. */
  hidesSupport?: boolean;
  /** Whether a piece of a longer beam would look the same. */
  isUnconfirmed?: boolean;
  /** Whether it is joined from pieces, of which one has no station but its ends. */
  isCoarse?: boolean;
}

export const asItIs = (rows: readonly Entry[]): Span => ({ rows, frames: [rows[0]], notes: [] });

export interface Search {
  bending: Bending;
  /** The user's, for the members that lack one. */
  length?: number;
  held: ReadonlySet<string>;
  /** In the unit of the stations. */
  metre: number;
}

const UNLESS = text(
  "If each frame is one whole span, say so in {spans}",
  "Si cada barra es un vano entero, indíquelo en {spans}",
);

const LOOSE_END = text(
  `its span is in doubt: one end has the forces of a cut through a longer beam. Export all its frames, with the connectivity tables. ${UNLESS.en}`,
  `su luz es dudosa: un extremo tiene los esfuerzos de un corte en una viga más larga. Exporte todas sus barras, con las tablas de conectividad. ${UNLESS.es}`,
);

const HIDDEN_SUPPORT = text(
  `its span is in doubt: its forces suggest a support inside it, where it has no joint. Divide the frame there. ${UNLESS.en}`,
  `su luz es dudosa: sus esfuerzos sugieren un apoyo interior, donde no tiene nudo. Divida allí la barra. ${UNLESS.es}`,
);

function spanOf(chain: readonly Link[], whole: ReadonlyMap<Piece, readonly Entry[]>, search: Search): Span {
  const rows = chain.length === 1 ? whole.get(chain[0].piece) : undefined;
  if (rows) return asItIs(rows);
  return {
    rows: rowsOf(chain, search.bending, search.length),
    frames: chain.map(({ piece }) => piece.first),
    notes: [chain.length > 1 ? NOTES.joined : NOTES.cut, ...(changesSection(chain) ? [NOTES.leastSection] : [])],
    isCoarse: chain.length > 1 && chain.some(({ piece }) => designSeries(piece)[0].length === 2),
  };
}

/** The frames that draw a diagram, each with its rows, and the others as they are. */
function piecesOf(frames: readonly Entry[][], { bending, length }: Search): [Map<Piece, Entry[]>, Span[]] {
  const [pieces, others] = [new Map<Piece, Entry[]>(), [] as Span[]];
  for (const rows of frames) {
    const piece = pieceOf(rows, bending, length);
    if (piece) pieces.set(piece, rows);
    else others.push(asItIs(rows));
  }
  return [pieces, others];
}

/** In the order of the table. */
function inOrder(spans: Span[], frames: readonly Entry[][]): Span[] {
  const places = new Map(frames.map(([first], i) => [first, i]));
  return spans.sort((a, b) => (places.get(a.frames[0]) as number) - (places.get(b.frames[0]) as number));
}

export function beamSpans(frames: readonly Entry[][], search: Search): Span[] {
  const { bending, held } = search;
  const [whole, others] = piecesOf(frames, search);
  const ends = new Map<Piece, BeamEnd[]>();
  for (const frame of whole.keys()) {
    const diagram = diagramOf(frame, bending);
    for (const piece of cutAtSupports(frame, diagram, search.metre))
      ends.set(piece, endsOf(piece, piece === frame ? diagram : diagramOf(piece, bending), held));
  }
  const spans = chainsOf([...ends.values()].flat(), beamFits(bending)).map((chain) => {
    const endAt = ({ piece, reversed }: Link, side: number): BeamEnd =>
      (ends.get(piece) as BeamEnd[])[side ^ +reversed];
    const diagrams = chain.map((link) => endAt(link, 0).diagram);
    const [left, right] = [endAt(chain[0], 0), endAt(endOf(chain, 1), 1)];
    const peakM = largest(diagrams.map((each) => each.peakM));
    const span = spanOf(chain, whole, search);
    span.hidesSupport = diagrams.some(hidesSupport);
    if (span.hidesSupport) span.doubt = HIDDEN_SUPPORT;
    else if (isLoose(left, right, bending, peakM) || isLoose(right, left, bending, peakM)) span.doubt = LOOSE_END;
    else if (search.length === undefined || left.piece.length !== undefined)
      span.isUnconfirmed = [left, right].some((end) => mayRunOn(end, bending, peakM));
    return span;
  });
  return inOrder([...spans, ...others], frames);
}

interface ColumnEnd extends End {
  /** The largest moment of its piece. */
  peakM: number;
  /** How N, Mx and My change along its piece, under one combination. */
  changes: readonly number[];
}

/** No floor meets the column here: its axial force and both moments run on, and go on changing as they did. */
const unrestrained: Fit<ColumnEnd> = (a, b, meeting) => {
  const peakM = Math.max(a.peakM, b.peakM);
  const changeAlike = a.changes.every((change, i) => change * b.changes[i] >= 0) && a.changes.some(Boolean);
  return (
    a.side !== b.side &&
    (meeting === "joint" || changeAlike) &&
    runsOn(a, b, "N", 1e-3 * Math.abs(a.key)) &&
    ["Mx", "My"].every((name) => runsOn(a, b, name, 0.005 * peakM))
  );
};

/** Half a column would be checked with half its buckling length. */
export function columnLengths(frames: readonly Entry[][], search: Search): Span[] {
  const [whole, others] = piecesOf(frames, search);
  const ends = [...whole.keys()].flatMap((piece) => {
    const design = designSeries(piece);
    const at = (side: number, name: string): number[] =>
      design.map((stops) => numberIn(endOf(stops, side).entry, name));
    const peakM = largest([at(0, "Mx"), at(1, "Mx"), at(0, "My"), at(1, "My")].flat().map(Math.abs));
    const changes = ["N", "Mx", "My"].map((name) => at(1, name)[0] - at(0, name)[0]);
    return ([0, 1] as const).map((side): ColumnEnd => ({ piece, side, key: largest(at(side, "N")), peakM, changes }));
  });
  return inOrder([...chainsOf(ends, [unrestrained]).map((chain) => spanOf(chain, whole, search)), ...others], frames);
}
