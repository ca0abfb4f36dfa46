// Which ends of beams' frames run on into one another, and which are left in doubt.
import { largest, least, numberIn } from "../members/member";
import { runsOn, type End, type Fit } from "./chains";
import { designSeries, endOf, type Bending, type Diagram, type Piece } from "./pieces";
import { holdsUp, sideAt, type Side } from "./supports";

export interface BeamEnd extends End, Side {
  diagram: Diagram;
  /** The mean moment, sagging. */
  key: number;
  /** Whether a support is known to be here. */
  isHeld: boolean;
}

export function endsOf(piece: Piece, diagram: Diagram, held: ReadonlySet<string>): BeamEnd[] {
  return ([0, 1] as const).map((side) => ({
    piece,
    side,
    diagram,
    key: endOf(diagram.points, side).M,
    ...sideAt(diagram, side ? diagram.points.length - 1 : 0, side ? -1 : 1),
    isHeld: piece.cuts[side] || held.has(piece.joints[side] ?? ""),
  }));
}

/** Shares of the largest moment or shear of the two frames. */
const ROUNDING = 0.005;
const SLIGHT = 0.1;
/** A secondary beam's torsion, or a slab's moments, make a step in the moment at a joint. */
const STEP = { joint: 0.25, next: 0.05, alike: ROUNDING };
/** The cosines of the angle between two frames of one beam: in line, and along a curve. */
const BENDS = { straight: 0.995, curved: 0.85 };

/** 1 where two frames leave their joint in opposite directions. Undefined with no coordinates. */
function straightness(a: BeamEnd, b: BeamEnd): number | undefined {
  const [p, q] = [a, b].map(({ piece }) => piece.first.modelled?.direction);
  return p && q && (a.side === b.side ? -1 : 1) * p.reduce((sum, each, i) => sum + each * q[i], 0);
}

/** From the surest sign that two ends are one beam to the weakest. */
export function beamFits({ M }: Bending): Fit<BeamEnd>[] {
  const peakM = (a: BeamEnd, b: BeamEnd): number => Math.max(a.diagram.peakM, b.diagram.peakM);
  const peakV = (a: BeamEnd, b: BeamEnd): number => Math.max(a.diagram.peakV, b.diagram.peakV);
  const bends = (a: BeamEnd, b: BeamEnd): boolean => Math.abs(a.key) > ROUNDING * peakM(a, b);

  const mayMeet: Fit<BeamEnd> = (a, b, meeting) =>
    !a.isHeld &&
    !b.isHeld &&
    peakV(a, b) > 0 &&
    (meeting === "joint"
      ? (straightness(a, b) ?? 1) > BENDS.curved
      : a.piece.first.values.storey === b.piece.first.values.storey);

  const unbroken: Fit<BeamEnd> = (a, b, meeting) =>
    Math.abs(a.reaction + b.reaction) <= 2 * ROUNDING * peakV(a, b) &&
    mayMeet(a, b, meeting) &&
    (bends(a, b) || Math.abs(a.reaction) > SLIGHT * peakV(a, b)) &&
    runsOn(a, b, M, ROUNDING * peakM(a, b));

  /** A load lands at the joint, or something that is too soft to be a support lifts it. */
  const loaded: Fit<BeamEnd> = (a, b, meeting) => {
    if (!mayMeet(a, b, meeting) || (meeting !== "joint" && a.side === b.side)) return false;
    const inLine = meeting === "joint" && (straightness(a, b) ?? 0) > BENDS.straight;
    if (!inLine && !runsOn(a, b, M, STEP[meeting] * peakM(a, b))) return false;
    const sags = Math.min(a.key, b.key) > SLIGHT * peakM(a, b);
    if (!sags && holdsUp(a, b, peakV(a, b))) {
      if (meeting !== "alike") a.isHeld = b.isHeld = true;
      return false;
    }
    const lift = (a.reaction + b.reaction) / peakV(a, b);
    if (meeting === "joint") return inLine || (bends(a, b) && (sags || lift < SLIGHT));
    return meeting === "next" ? bends(a, b) && lift < 0.25 && (sags || lift < SLIGHT) : sags && lift < 0;
  };

  return [(a, b, meeting) => a.side !== b.side && unbroken(a, b, meeting), unbroken, loaded];
}

/** Stations stop at the face of a column. */
function stopsAtFace({ piece, side }: BeamEnd): boolean {
  const { x } = endOf(designSeries(piece)[0], side);
  return piece.isMeasured && (side ? (piece.length ?? 0) - x : x) > 0.01;
}

/** Whether the forces at a beam's end are those of a cut through a span, and not those of a support or a free tip. */
export function isLoose(end: BeamEnd, other: BeamEnd, { M, V, sign }: Bending, peakM: number): boolean {
  const { piece, side, diagram, reaction } = end;
  // Loaded upward, it is held down at both ends.
  if (end.isHeld || (reaction < 0 && other.reaction < 0)) return false;
  const stops = designSeries(piece).map((each) => endOf(each, side));
  const moments = stops.map(({ entry }) => sign * numberIn(entry, M));
  if (least(moments) > 0.5 * peakM) return true;
  if (stopsAtFace(end)) return false;
  if (least(moments) > SLIGHT * peakM) return reaction <= 0.25 * diagram.peakV;
  const reactions = stops.map(({ entry }) => (side ? -1 : 1) * diagram.signs[side] * numberIn(entry, V));
  return largest(moments) < -SLIGHT * peakM && largest(reactions) < -0.25 * diagram.peakV;
}

/**
 * Whether nothing shows that a beam stops at this end. A cut through a longer beam has the same forces as a support that
 * holds a moment, or as a loaded tip. Only a pin and a bare tip speak for themselves.
 */
export function mayRunOn(end: BeamEnd, { M }: Bending, peakM: number): boolean {
  const { piece, side, diagram, reaction } = end;
  // With no length from the model, a frame's far end is taken to have the offset of its start.
  if (end.isHeld || stopsAtFace(piece.length === undefined ? { ...end, side: 0 } : end)) return false;
  const bends = designSeries(piece).some((stops) => Math.abs(numberIn(endOf(stops, side).entry, M)) > ROUNDING * peakM);
  return bends || reaction < -SLIGHT * diagram.peakV;
}
