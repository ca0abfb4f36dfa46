// A constrained Delaunay mesh of triangles. Side 3·e + i of element e runs from its corner i to the next.
import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import { Refusal } from "../refusal";
import type { Task } from "../task";
import { Arrangement, OUTLINE } from "./arrangement";
import { MeshPoints } from "./mesh-points";
import type { Plan } from "./plan";
import { boxOf, cornersOf } from "./plane";

export interface Mesh {
  x: Float64Array;
  y: Float64Array;
  /** Three nodes an element. */
  corners: Int32Array;
  /** For each side, the same side in the next element; −1 on the slab's edge. */
  twin: Int32Array;
  /** 1 for a side on a support, a change of section or the slab's edge: moments are not smooth across it. */
  crease: Uint8Array;
  /** By the index of a support: the node of a point, and the sides along a line. */
  nodeOf: ReadonlyMap<number, number>;
  sidesOf: ReadonlyMap<number, readonly number[]>;
}

export const nextSide = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);

export const elementOf = (side: number): number => (side / 3) | 0;

type Triangulation = Delaunator<Float64Array>;

/** From the outside in: each edge of the outline that is crossed leads into the slab or out of it. */
function slabTriangles({ halfedges }: Triangulation, isOutline: Uint8Array): Int8Array {
  const inside = new Int8Array(halfedges.length / 3).fill(-1);
  const waiting = [elementOf(halfedges.indexOf(-1))];
  inside[waiting[0]] = 0;
  for (let t = waiting.pop(); t !== undefined; t = waiting.pop()) {
    for (let side = 3 * t; side < 3 * t + 3; side++) {
      const next = elementOf(halfedges[side]);
      if (halfedges[side] < 0 || inside[next] >= 0) continue;
      inside[next] = inside[t] ^ isOutline[side];
      waiting.push(next);
    }
  }
  return inside;
}

/** Moves each free point to the middle of its neighbours, unless that would flatten a triangle. */
function smooth({ triangles }: Triangulation, coords: Float64Array, firstFree: number, end: number): void {
  const before = coords.slice();
  const [sums, counts] = [new Float64Array(coords.length), new Int32Array(coords.length / 2)];
  const isByHull = new Uint8Array(counts.length);
  for (let side = 0; side < triangles.length; side++) {
    const n = triangles[side];
    const m = triangles[nextSide(side)];
    sums[2 * n] += before[2 * m];
    sums[2 * n + 1] += before[2 * m + 1];
    counts[n]++;
    if (m >= end) isByHull[n] = 1;
  }
  for (let k = 2 * firstFree; k < 2 * end; k++) if (!isByHull[k >> 1]) coords[k] = sums[k] / counts[k >> 1];
  const area = (at: Float64Array, side: number): number => {
    const a = 2 * triangles[side];
    const b = 2 * triangles[side + 1];
    const c = 2 * triangles[side + 2];
    return (at[c] - at[a]) * (at[b + 1] - at[a + 1]) - (at[b] - at[a]) * (at[c + 1] - at[a + 1]);
  };
  for (let isSound = false; !isSound;) {
    isSound = true;
    for (let side = 0; side < triangles.length; side += 3) {
      if (area(coords, side) >= 0.3 * area(before, side)) continue;
      for (const n of triangles.subarray(side, side + 3)) {
        for (const k of [2 * n, 2 * n + 1]) {
          if (coords[k] !== before[k]) isSound = false;
          coords[k] = before[k];
        }
      }
    }
  }
}

function constrained(triangulation: Triangulation, { points, sides }: MeshPoints): Constrainautor {
  const constraints = new Constrainautor(triangulation);
  for (const { a, b } of sides) {
    try {
      constraints.constrainOne(a, b);
    } catch {
      throw new Refusal("linesTooClose", { ...points[a] });
    }
  }
  return constraints;
}

export function* meshOf(plan: Plan): Task<Mesh> {
  const arrangement = new Arrangement(plan);
  yield;
  const nodes = new MeshPoints(plan, arrangement);
  const { points, sides, firstFree } = nodes;
  yield;
  // Four far points keep every line off the hull, where the triangulator fails.
  const spare = cornersOf(boxOf(points, plan.span + plan.size));
  const coords = new Float64Array(2 * (points.length + spare.length));
  points.concat(spare).forEach(({ x, y }, n) => {
    coords[2 * n] = x;
    coords[2 * n + 1] = y;
  });
  const triangulation = new Delaunator(coords);
  const constraints = constrained(triangulation, nodes);
  yield;
  smooth(triangulation, coords, firstFree, points.length);
  smooth(triangulation, coords, firstFree, points.length);
  yield;

  const { triangles, halfedges } = triangulation;
  const bothWays = sides.map(({ a, b }) => {
    const side = constraints.findEdge(a, b);
    return [side, halfedges[side]];
  });
  const isOutline = new Uint8Array(halfedges.length);
  sides.forEach(({ owners }, i) => {
    for (const side of bothWays[i]) isOutline[side] = owners.filter((owner) => owner === OUTLINE).length % 2;
  });
  const inside = slabTriangles(triangulation, isOutline);

  const [newSide, newNode] = [new Int32Array(halfedges.length).fill(-1), new Int32Array(coords.length / 2).fill(-1)];
  let [sideCount, nodeCount] = [0, 0];
  for (let side = 0; side < halfedges.length; side++) {
    if (!inside[elementOf(side)]) continue;
    newSide[side] = sideCount++;
    if (newNode[triangles[side]] < 0) newNode[triangles[side]] = nodeCount++;
  }
  const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  const [corners, twin, crease] = [new Int32Array(sideCount), new Int32Array(sideCount), new Uint8Array(sideCount)];
  for (let side = 0; side < halfedges.length; side++) {
    if (newSide[side] < 0) continue;
    const n = triangles[side];
    corners[newSide[side]] = newNode[n];
    twin[newSide[side]] = newSide[halfedges[side]];
    x[newNode[n]] = coords[2 * n];
    y[newNode[n]] = coords[2 * n + 1];
  }

  const sidesOf = new Map(plan.model.supports.map((_, i): [number, number[]] => [i, []]));
  sides.forEach(({ owners }, i) => {
    const onSlab = bothWays[i].map((side) => newSide[side]).filter((side) => side >= 0);
    for (const side of onSlab) crease[side] = 1;
    if (onSlab.length) for (const owner of new Set(owners)) sidesOf.get(owner)?.push(onSlab[0]);
  });
  const nodeOf = new Map([...arrangement.pointOf].map(([support, point]) => [support, newNode[point]]));
  return { x, y, corners, twin, crease, nodeOf, sidesOf };
}
