// Nested dissection (George, 1973) by position: a line of nodes that parts the rest in two is eliminated after both.

/** The nodes of a structure, and the pairs of them that an element joins: a, b, a, b… A pair may repeat. */
export interface Graph {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  links: ArrayLike<number>;
}

/** Node n's neighbours are `nodes` from `start[n]` up to `start[n + 1]`. */
export interface Neighbours {
  start: Int32Array;
  nodes: Int32Array;
}

/** Nodes that are eliminated together: `count` places of the order, from `first`. It follows its children. */
export interface Part {
  first: number;
  count: number;
  children: number;
}

const LEAF = 6;
/** A part with more nodes is worth trying several cuts on. */
const LARGE = 150;
const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
] as const;
/** The median of this many nodes stands for that of all. */
const SAMPLE = 127;

export function neighboursOf({ x, links }: Graph): Neighbours {
  const start = new Int32Array(x.length + 1);
  for (let i = 0; i < links.length; i++) start[links[i] + 1]++;
  for (let n = 0; n < x.length; n++) start[n + 1] += start[n];
  const [next, nodes] = [start.slice(), new Int32Array(links.length)];
  for (let i = 0; i < links.length; i++) nodes[next[links[i]]++] = links[i ^ 1];
  return { start, nodes };
}

class Dissection {
  readonly order: Int32Array;
  readonly parts: Part[] = [];
  /** The number of the latest cut that left each node on its far side. */
  private readonly far: Int32Array;
  private readonly spare: Int32Array;
  private readonly sample = new Float64Array(SAMPLE);
  private cuts = 0;

  constructor(
    private readonly graph: Graph,
    private readonly neighbours: Neighbours,
  ) {
    const count = graph.x.length;
    this.order = new Int32Array(count).map((_, n) => n);
    this.far = new Int32Array(count);
    this.spare = new Int32Array(count);
    this.divide(0, count);
  }

  private divide(from: number, to: number): void {
    const [near, far] = to - from > LEAF ? this.cut(from, to, this.bestDirection(from, to)) : [0, 0];
    if (!far) {
      this.parts.push({ first: from, count: to - from, children: 0 });
      return;
    }
    if (near) this.divide(from, from + near);
    this.divide(from + near, from + near + far);
    this.parts.push({ first: from + near + far, count: to - from - near - far, children: near ? 2 : 1 });
  }

  private bestDirection(from: number, to: number): number {
    if (to - from <= LARGE) return this.extent(from, to, this.graph.x) >= this.extent(from, to, this.graph.y) ? 0 : 1;
    const costs = DIRECTIONS.map((_, direction) => {
      const [near, far] = this.cut(from, to, direction);
      return near && far ? (to - from - near - far + 1) / (near * far) : Infinity;
    });
    return costs.indexOf(Math.min(...costs));
  }

  private extent(from: number, to: number, along: ArrayLike<number>): number {
    let low = Infinity;
    let high = -Infinity;
    for (let i = from; i < to; i++) {
      low = Math.min(low, along[this.order[i]]);
      high = Math.max(high, along[this.order[i]]);
    }
    return high - low;
  }

  /** Sorts the nodes into the near side, the far side and the line between. Gives the sizes of the two sides. */
  private cut(from: number, to: number, direction: number): [near: number, far: number] {
    const { order, far, spare } = this;
    const { x, y } = this.graph;
    const { start, nodes } = this.neighbours;
    const [a, b] = DIRECTIONS[direction];
    const sample = this.sample.subarray(0, Math.min(SAMPLE, to - from));
    for (let i = 0; i < sample.length; i++) {
      const n = order[from + Math.floor((i * (to - from)) / sample.length)];
      sample[i] = a * x[n] + b * y[n];
    }
    const median = sample.sort()[sample.length >> 1];
    const cut = ++this.cuts;
    for (let i = from; i < to; i++) if (a * x[order[i]] + b * y[order[i]] > median) far[order[i]] = cut;

    let nearEnd = from;
    let farCount = 0;
    let line = spare.length;
    for (let i = from; i < to; i++) {
      const n = order[i];
      if (far[n] === cut) {
        spare[farCount++] = n;
        continue;
      }
      let k = start[n];
      while (k < start[n + 1] && far[nodes[k]] !== cut) k++;
      if (k < start[n + 1]) spare[--line] = n;
      else order[nearEnd++] = n;
    }
    for (let i = 0; i < farCount; i++) order[nearEnd + i] = spare[i];
    for (let i = line; i < spare.length; i++) order[nearEnd + farCount + i - line] = spare[i];
    return [nearEnd - from, farCount];
  }
}

/** The nodes in their order of elimination, and the parts of that order. */
export function dissect(graph: Graph, neighbours: Neighbours): { order: Int32Array; parts: Part[] } {
  return new Dissection(graph, neighbours);
}
