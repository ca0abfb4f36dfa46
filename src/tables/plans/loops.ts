// The closed shapes among the lines of one layer, in mm.
import { SNAP } from "../../core/floors/plane";
import type { Point } from "../../core/sections/geometry";
import { distance, distanceToEdge, type Ring } from "../../core/sections/polygon";
import type { Path } from "./dxf";

/** Without corners that are too close to mesh, or that lie on a straight side. */
function tidied(points: readonly Point[]): Ring {
  const apart: Point[] = [];
  for (const point of points)
    if (!apart.length || distance(point, apart[apart.length - 1]) >= 2 * SNAP) apart.push(point);
  while (apart.length > 1 && distance(apart[0], apart[apart.length - 1]) < 2 * SNAP) apart.pop();
  return apart.filter(
    (point, i) => distanceToEdge(point, [apart.at(i - 1) as Point, apart[(i + 1) % apart.length]]) > 0.1,
  );
}

/** Numbers the ends of paths, the same for those within SNAP of each other. */
function numbering(): (point: Point) => number {
  const cells = new Map<string, (Point & { number: number })[]>();
  let count = 0;
  return (point) => {
    const [i, j] = [Math.floor(point.x / SNAP), Math.floor(point.y / SNAP)];
    const near = [-1, 0, 1].flatMap((di) => [-1, 0, 1].flatMap((dj) => cells.get(`${i + di} ${j + dj}`) ?? []));
    const known = near.find((other) => distance(point, other) < SNAP);
    if (known) return known.number;
    cells.set(`${i} ${j}`, [...(cells.get(`${i} ${j}`) ?? []), { ...point, number: count }]);
    return count++;
  };
}

interface Link {
  points: readonly Point[];
  ends: [number, number];
}

/** Open paths are chained end to end. `loose` counts those that close nothing, or that fork. */
export function loopsOf(paths: readonly Pick<Path, "points" | "isClosed">[]): { rings: Ring[]; loose: number } {
  const numberOf = numbering();
  const rings = paths.filter(({ isClosed }) => isClosed).map(({ points }) => points);
  const meeting = new Map<number, Set<Link>>();
  const waiting = new Set<Link>();
  for (const { points } of paths.filter(({ isClosed }) => !isClosed)) {
    const ends: Link["ends"] = [numberOf(points[0]), numberOf(points[points.length - 1])];
    const isTwin = (other: Link): boolean =>
      points.length === 2 && other.points.length === 2 && other.ends.includes(ends[1]);
    if (ends[0] === ends[1]) rings.push(points);
    else if (![...(meeting.get(ends[0]) ?? [])].some(isTwin)) {
      const link = { points, ends };
      waiting.add(link);
      for (const end of ends) meeting.set(end, (meeting.get(end) ?? new Set<Link>()).add(link));
    }
  }
  const at = (end: number): Set<Link> => meeting.get(end) ?? new Set();
  let loose = 0;
  const tips = [...meeting.keys()];
  for (let tip = tips.pop(); tip !== undefined; tip = tips.pop()) {
    if (at(tip).size !== 1) continue;
    const [link] = at(tip);
    loose += Number(waiting.delete(link));
    for (const end of link.ends) at(end).delete(link);
    tips.push(...link.ends);
  }
  for (const first of waiting) {
    const chain: Point[][] = [];
    let [link, from]: [Link | undefined, number] = [first, first.ends[0]];
    while (link && waiting.delete(link)) {
      const here: Link = link;
      chain.push(here.ends[0] === from ? [...here.points] : [...here.points].reverse());
      from = here.ends[here.ends[0] === from ? 1 : 0];
      link = at(from).size === 2 ? [...at(from)].find((next) => next !== here) : undefined;
    }
    if (link === first) rings.push(chain.flat());
    else loose += chain.length;
  }
  return { rings: rings.map(tidied).filter((ring) => ring.length > 2), loose };
}
