// From the moments along a beam to those that RC.BEAM takes, so that every station is covered by one of them.
import { largest } from "./member";

/** `at` runs from 0 to 1, and a positive moment sags. */
export interface Moment {
  at: number;
  M: number;
}

export interface Envelope {
  moments: Record<"M_left" | "M_mid" | "M_right" | "M_left_pos" | "M_mid_neg" | "M_right_pos", number>;
  /** One end hogs, and there is next to nothing else. */
  cantilever: boolean;
  /** The middle hogs more than the ends do, as under an upward load. */
  upsideDown: boolean;
}

interface Place {
  at: number;
  sag: number;
  hog: number;
}

/** Under this share of the largest moment is a program's rounding, as at a hinge or a free end. */
export const NOISE = 1e-3;
const NEXT_TO_NOTHING = 0.1;

/** Shares of the span: the part of each end that its bars answer for in full, and half of the middle third. */
const END_ZONE = 0.1;
const MIDDLE = 0.17;

function placesOf(moments: readonly Moment[], least: number): Place[] {
  const places: Place[] = [];
  let place: Place | undefined;
  for (const { at, M } of moments) {
    if (place?.at !== at) places.push((place = { at, sag: 0, hog: 0 }));
    if (M > least) place.sag = Math.max(place.sag, M);
    if (-M > least) place.hog = Math.max(place.hog, -M);
  }
  return places;
}

/** `moments` are in order along the beam. */
export function envelopeOf(moments: readonly Moment[], noise = NOISE): Envelope {
  const peak = largest(moments.map(({ M }) => Math.abs(M)));
  const places = placesOf(moments, noise * peak);
  const most = (force: "sag" | "hog", isAmong: (place: Place) => boolean): number =>
    places.reduce((found, place) => (isAmong(place) ? Math.max(found, place[force]) : found), 0);
  const [first, last] = [places[0], places[places.length - 1]];
  const M_left = most("hog", ({ at }) => at <= END_ZONE);
  const M_right = most("hog", ({ at }) => at >= 1 - END_ZONE);
  const M_mid = most("sag", (place) => place !== first && place !== last);

  const root = Math.max(M_left, M_right);
  const slight = NEXT_TO_NOTHING * root;
  const cantilever =
    most("hog", () => true) === root && most("sag", () => true) < slight && Math.min(M_left, M_right) < slight;
  // Between the middle third and an end, that end's bars answer for what is no more than its own moment.
  const isSpans = ({ at, hog }: Place): boolean => Math.abs(at - 0.5) <= MIDDLE || hog > (at < 0.5 ? M_left : M_right);
  const M_mid_neg = cantilever ? 0 : most("hog", isSpans);

  const middle = places.reduce((best, place) => (Math.abs(place.at - 0.5) < Math.abs(best.at - 0.5) ? place : best));
  const net = ({ sag, hog }: Place): number => sag - hog;
  return {
    moments: { M_left, M_mid, M_right, M_left_pos: first.sag, M_mid_neg, M_right_pos: last.sag },
    cantilever,
    upsideDown: net(middle) < Math.min(net(first), net(last)) - NEXT_TO_NOTHING * peak,
  };
}
