// The statics of one span, as printed formulas.

/** What acts on a span, as symbols. A load or an end moment that it lacks is left out. */
export interface PrintedSpan {
  L: string;
  I: string;
  length: number;
  w?: string;
  /** `at` is the value of `a`, which decides the formula. */
  points: readonly { P: string; a: string; at: number }[];
  /** Left and right. */
  moments: readonly (string | undefined)[];
}

/** A section, from the span's left end. */
export interface PrintedSection {
  x: string;
  at: number;
}

export type Side = 0 | 1;

/** Terms that may start with a minus sign. */
export const total = (terms: readonly (string | undefined)[]): string =>
  terms.filter(Boolean).join(" + ").replaceAll("+ −", "− ") || "0";

/** A point load's distance from one end. */
const from = (side: Side, L: string, a: string): string => (side ? `(${L} − ${a})` : a);

const opposite = (side: Side): Side => (side ? 0 : 1);

/** The shear that the end moments cause, as it loads the support at `side`. */
function momentShear({ L, moments }: PrintedSpan, side: Side): string | undefined {
  const [near, far] = [moments[side], moments[opposite(side)]];
  if (near && far) return `(${far} − ${near})/${L}`;
  return near ? `−${near}/${L}` : far && `${far}/${L}`;
}

export const momentAt = ({ L, w, points, moments: [left, right] }: PrintedSpan, { x, at }: PrintedSection): string =>
  total([
    left && `${left}·(1 − ${x}/${L})`,
    right && `${right}·${x}/${L}`,
    w && `${w}·${x}·(${L} − ${x})/2`,
    ...points.map(({ P, a, at: load }) => (load <= at ? `${P}·${a}·(1 − ${x}/${L})` : `${P}·${x}·(1 − ${a}/${L})`)),
  ]);

/** Of a cantilever held at `root`. */
export const rootMoment = ({ L, w, points }: PrintedSpan, root: Side): string =>
  total([w && `−${w}·${L}²/2`, ...points.map(({ P, a }) => `−${P}·${from(root, L, a)}`)]);

export function shearAt(span: PrintedSpan, { x, at }: PrintedSection): string {
  const { L, length, w, points } = span;
  return total([
    momentShear(span, 0),
    w && `${w}·(${L}/2 − ${x})`,
    ...points.map(({ P, a, at: load }) => (load <= at && load < length ? `−${P}·${a}/${L}` : `${P}·(1 − ${a}/${L})`)),
  ]);
}

/** The terms of what the span puts on one of its supports. */
export function reactionTerms(span: PrintedSpan, side: Side): (string | undefined)[] {
  const { L, w, points } = span;
  return [
    momentShear(span, side),
    w && `${w}·${L}/2`,
    ...points.map(({ P, a }) => `${P}·${from(opposite(side), L, a)}/${L}`),
  ];
}

/** The terms of 6·E·I times the rotation at one end, as the three-moment equation groups them. */
export function rotationTerms(
  { L, w, points, moments }: PrintedSpan,
  side: Side,
): Record<"moments" | "loads", string[]> {
  const [near, far] = [moments[side], moments[opposite(side)]];
  const ofPoints = points.map(({ P, a }) => {
    const c = from(opposite(side), L, a);
    return `${P}·${c}·(${L}² − ${c}²)/${L}`;
  });
  return {
    moments: [...(far ? [`${far}·${L}`] : []), ...(near ? [`2·${near}·${L}`] : [])],
    loads: [...(w ? [`${w}·${L}³/4`] : []), ...ofPoints],
  };
}

const overRigidity = (terms: readonly (string | undefined)[], I: string): string | undefined =>
  terms.some(Boolean) ? `(${total(terms)})/(Ec·${I})` : undefined;

/** Of a span between two supports. */
export function deflectionAt(span: PrintedSpan, { x, at }: PrintedSection): string {
  const { L, I, w, points, moments } = span;
  const ofPoints = points.map(({ P, a, at: load }) => {
    const [s, c] = at <= load ? [x, from(1, L, a)] : [from(1, L, x), a];
    return `${P}·${c}·${s}·(${L}² − ${c}² − ${s}²)/(6·${L})`;
  });
  const terms = [
    moments[0] && `${moments[0]}·${x}·(${L} − ${x})·(2·${L} − ${x})/(6·${L})`,
    moments[1] && `${moments[1]}·${x}·(${L}² − ${x}²)/(6·${L})`,
    w && `${w}·${x}·(${L}³ − 2·${L}·${x}² + ${x}³)/24`,
    ...ofPoints,
  ];
  return total([overRigidity(terms, I)]);
}

/** Of a cantilever held at `root`, which turns with the span `behind` it, if it has one. */
export function cantileverDeflectionAt(
  span: PrintedSpan,
  { x, at }: PrintedSection,
  root: Side,
  behind?: PrintedSpan,
): string {
  const { L, I, w, points } = span;
  const s = from(root, L, x);
  const ofPoints = points.map(({ P, a, at: load }) => {
    const e = from(root, L, a);
    const [near, far] = (root ? at >= load : at <= load) ? [s, e] : [e, s];
    return `${P}·${near}²·(3·${far} − ${near})/6`;
  });
  const bent = overRigidity([w && `${w}·${s}²·(6·${L}² − 4·${L}·${s} + ${s}²)/24`, ...ofPoints], I);
  const turning = behind ? Object.values(rotationTerms(behind, opposite(root))).flat() : [];
  return total([bent, behind && turning.length ? `−(${total(turning)})·${s}/(6·Ec·${behind.I})` : undefined]);
}
