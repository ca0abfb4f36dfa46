// A floor's outline and openings, checked so that a fault names its row.
import { Refusal } from "../refusal";
import type { Point } from "../sections/geometry";
import { distance, distanceToEdge, edgesOf, encloses, outlineOf, type Outline } from "../sections/polygon";
import { SNAP, crossingOf } from "./plane";

export interface Vertex extends Point {
  row: number;
}

/** What is left of the same point after a formula's rounding, in mm. */
const SAME = 1e-7;

/** To a micron, so that a change of units cannot change the mesh. */
export const rounded = (length: number): number => Math.round(length * 1000) / 1000;

function requireClear(edges: readonly (readonly Vertex[])[]): void {
  for (const [a, b] of edges)
    if (distance(a, b) < SNAP) throw new Refusal("verticesCoincide", { row: a.row, other: b.row });
  edges.forEach((edge, i) => {
    const [a, b] = edge;
    for (let j = 0; j < edges.length; j++) {
      const [c, d] = edges[j];
      if (j > i && crossingOf(a, b, c, d)) throw new Refusal("edgesCross", { row: a.row, other: c.row });
      if (a !== c && a !== d && distanceToEdge(a, edges[j]) < SNAP)
        throw new Refusal("vertexOnEdge", { row: a.row, other: c.row });
    }
  });
}

/** Takes the outline and then its openings, each in either direction, closed or not. */
export function floorOutline(given: readonly (readonly Vertex[])[]): Outline {
  const rings = given.map((ring) => {
    const distinct = ring.filter((vertex, i) => distance(vertex, ring[(i + 1) % ring.length]) > SAME);
    if (distinct.length < 3) throw new Refusal("ringTooShort", { row: ring[0].row });
    return distinct;
  });
  requireClear(rings.flatMap((ring) => ring.map((from, i) => [from, ring[(i + 1) % ring.length]])));
  rings.forEach(([corner], i) => {
    const within = rings.map((ring, j) => j !== i && encloses(edgesOf(ring), corner));
    if (i && within.lastIndexOf(true) !== 0) throw new Refusal("openingOffSlab", { row: corner.row });
  });
  return outlineOf(rings.map((ring) => ring.map(({ x, y }) => ({ x: rounded(x), y: rounded(y) }))));
}
