// The members as they are designed. A node that holds nothing up does not end a beam's span or a column's length.
import { sum } from "../numeric";
import { axisOf, isSupport, isUpright, type Frame, type FrameMember, type MemberKind } from "./frame-model";

export interface Station {
  member: number;
  /** The member's length between its arms, and the distance into it. */
  L: number;
  x: number;
  /** The distance along the run. */
  s: number;
}

export interface Run {
  id: string;
  kind: MemberKind;
  members: FrameMember[];
  /** The least of its members'. */
  b: number;
  h: number;
  /** Between the arms of its two ends. */
  L: number;
  stations: Station[];
  /** Whether loads or other members bend it between its ends. */
  isLoaded: boolean;
  hasFreeEnd: boolean;
}

/** Under a uniform load, the peak is then found within 0.2 %. */
const DIVISIONS = 40;
/** A point load has a station this close on each side. */
const BESIDE = 1e-6;

export function runsOf(frame: Frame): Run[] {
  const { nodes, members } = frame;
  const meeting = nodes.map((_, n) => members.filter(({ ends }) => ends.includes(n)));
  const nextOf = (member: FrameMember): FrameMember | undefined => {
    const n = member.ends[1];
    // A column that stands on a beam only loads it.
    const others = meeting[n].filter(
      (other) => other !== member && !(member.kind === "beam" && other.kind === "column" && other.ends[0] === n),
    );
    const isHeld = member.kind === "beam" ? nodes[n].held[1] : nodes[n].held[0];
    const [next] = others;
    return !isHeld && others.length === 1 && next.kind === member.kind && next.ends[0] === n ? next : undefined;
  };
  const following = new Set(members.map(nextOf));
  return members
    .filter((member) => member.kind !== "link" && !following.has(member))
    .map((first) => {
      const chain = [first];
      for (let next = nextOf(first); next; next = nextOf(next)) chain.push(next);
      const tips = [first.ends[0], chain[chain.length - 1].ends[1]];
      const isFree = (n: number): boolean =>
        !isSupport(nodes[n]) &&
        meeting[n].every((other) => chain.includes(other) || (isUpright(other) && other.ends[0] === n));
      return { ...measured(frame, chain), hasFreeEnd: tips.some(isFree) };
    });
}

function measured(frame: Frame, chain: FrameMember[]): Omit<Run, "hasFreeEnd"> {
  const [first, last] = [chain[0], chain[chain.length - 1]];
  const axes = chain.map((member) => axisOf(frame, member));
  let isLoaded = chain.length > 1;
  const stations = chain.flatMap((each, i) => {
    const [member, { L, cos, sin }] = [frame.members.indexOf(each), axes[i]];
    const loads = frame.loads.filter(({ on, index }) => on === "member" && index === member);
    isLoaded ||= loads.some(({ q, qx, P, H }) => q * cos + qx * sin || P * cos + H * sin);
    const points = loads
      .filter(({ P, H }) => P || H)
      .flatMap(({ a }) => [-BESIDE, BESIDE].map((off) => a - each.arms[0] + off));
    const divisions = each.kind === "beam" || isLoaded ? DIVISIONS : 4;
    const start = sum(axes.slice(0, i).map(({ length }) => length)) + each.arms[0] - first.arms[0];
    return [
      ...Array.from({ length: divisions + 1 }, (_, k) => (L * k) / divisions),
      ...points.filter((x) => x > 0 && x < L),
    ]
      .sort((a, b) => a - b)
      .map((x) => ({ member, L, x, s: start + x }));
  });
  return {
    id: chain.map(({ id }) => id).join("+"),
    kind: first.kind,
    members: chain,
    b: Math.min(...chain.map(({ b }) => b)),
    h: Math.min(...chain.map(({ h }) => h)),
    L: sum(axes.map(({ length }) => length)) - first.arms[0] - last.arms[1],
    stations,
    isLoaded,
  };
}
