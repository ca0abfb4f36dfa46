// A floor as finite elements: its mesh, with a section in each element, its beams and its restraints.
import { Ordering, type SparseMatrix } from "../analysis/sparse-matrix";
import type { Design } from "../codes/code";
import { sum } from "../numeric";
import { Refusal } from "../refusal";
import type { Task } from "../task";
import { BeamElement } from "./beam-element";
import { Flanges } from "./flanges";
import { Locator } from "./locator";
import { elementOf, nextSide, type Mesh } from "./mesh";
import { isPoint, type Beam, type Box } from "./model";
import { footprintOf, type Plan } from "./plan";
import { SNAP, between, isWithin, lengthOf, shareAlong } from "./plane";
import { Restraints } from "./restraints";
import { beamSection, slabSection, type SlabSection } from "./sections";
import { CENTROID, RIGIDITIES, Triangle } from "./triangle";

/** The rigidities of every element, and the EI of every element of a beam. */
export interface Stiffnesses {
  slab: Float64Array;
  beams: Float64Array;
}

/** The slab over a column is this many times stiffer: rigid, without spoiling the solution. */
const RIGID = 1000;
/** Elements between pauses. */
export const BATCH = 4096;

export class Plate {
  readonly count: number;
  /** Each element's centroid and area. */
  readonly elements: Record<"x" | "y" | "area", Float64Array>;
  /** The floor's own section, and then those of its zones. */
  readonly sections: readonly SlabSection[];
  /** 1 for an element over a column or a pile. */
  readonly isRigid: Uint8Array;
  readonly beams: readonly BeamElement[];
  readonly restraints: Restraints;
  readonly locator: Locator;
  readonly uncracked: Stiffnesses;
  private readonly zoneOf: Uint16Array;
  private atCentroids?: Float64Array;

  constructor(
    readonly design: Design,
    readonly plan: Plan,
    readonly mesh: Mesh,
  ) {
    const { h, nu, zones, supports } = plan.model;
    const count = (this.count = mesh.corners.length / 3);
    const [x, y, area] = [new Float64Array(count), new Float64Array(count), new Float64Array(count)];
    const triangle = new Triangle(mesh);
    for (let e = 0; e < count; e++) {
      const { nodes } = triangle.of(e);
      x[e] = (mesh.x[nodes[0]] + mesh.x[nodes[1]] + mesh.x[nodes[2]]) / 3;
      y[e] = (mesh.y[nodes[0]] + mesh.y[nodes[1]] + mesh.y[nodes[2]]) / 3;
      area[e] = triangle.area;
    }
    this.elements = { x, y, area };
    this.locator = new Locator(plan, mesh);

    this.sections = [{ h }, ...zones].map((zone) => slabSection(design, zone, nu));
    this.zoneOf = new Uint16Array(count);
    zones.forEach(({ box = plan.bounds, row }, i) => {
      const within = this.elementsIn(box);
      if (!within.length) throw new Refusal("zoneOffSlab", { row });
      for (const e of within) this.zoneOf[e] = i + 1;
    });
    this.isRigid = new Uint8Array(count);
    for (const box of supports.filter(isPoint).map(footprintOf))
      for (const e of box ? this.elementsIn(box) : []) this.isRigid[e] = 1;

    this.beams = supports.flatMap((support, i) => (support.kind === "beam" ? this.elementsOf(support, i) : []));
    this.restraints = new Restraints(mesh, plan, design.materials.Ec, this.elements);
    const slab = new Float64Array(RIGIDITIES * count);
    for (let e = 0; e < count; e++) {
      const { rigidities } = this.sectionOf(e);
      for (let k = 0; k < RIGIDITIES; k++) slab[RIGIDITIES * e + k] = rigidities[k] * (this.isRigid[e] ? RIGID : 1);
    }
    this.uncracked = { slab, beams: Float64Array.from(this.beams, ({ section }) => section.EI) };
  }

  sectionOf(element: number): SlabSection {
    return this.sections[this.zoneOf[element]];
  }

  torsionalStiffness({ section }: BeamElement): number {
    return this.plan.model.torsion * section.GJ;
  }

  order(): Ordering {
    const { x, y, corners, twin } = this.mesh;
    const links = new Int32Array(2 * corners.length);
    let end = 0;
    for (let side = 0; side < corners.length; side++) {
      if (twin[side] > side) continue;
      links[end++] = corners[side];
      links[end++] = corners[nextSide(side)];
    }
    return new Ordering({ x, y, links: links.subarray(0, end) });
  }

  *assemble(matrix: SparseMatrix, { slab, beams }: Stiffnesses, inContact?: Uint8Array): Task<void> {
    const triangle = new Triangle(this.mesh);
    const addBatch = (first: number): void => {
      for (let e = first; e < Math.min(first + BATCH, this.count); e++)
        matrix.add(triangle.of(e).nodes, triangle.stiffness(slab, RIGIDITIES * e));
    };
    matrix.values.fill(0);
    for (let first = 0; first < this.count; first += BATCH) yield addBatch(first);
    this.beams.forEach((beam, i) => matrix.add(beam.nodes, beam.stiffness(beams[i], this.torsionalStiffness(beam))));
    this.restraints.addTo(matrix, inContact);
  }

  /** mx, my and mxy at each element's centroid. Sagging is positive. */
  moments(u: Float64Array, { slab }: Stiffnesses): Float64Array {
    const [B, { corners }, moments] = [this.curvatureMatrices(), this.mesh, new Float64Array(3 * this.count)];
    for (let e = 0, at = 0; e < this.count; e++) {
      let kx = 0;
      let ky = 0;
      let kxy = 0;
      for (let side = 3 * e; side < 3 * e + 3; side++) {
        for (let k = 3 * corners[side], end = k + 3; k < end; k++, at += 3) {
          kx -= B[at] * u[k];
          ky -= B[at + 1] * u[k];
          kxy -= B[at + 2] * u[k];
        }
      }
      const d = RIGIDITIES * e;
      moments[3 * e] = slab[d] * kx + slab[d + 2] * ky;
      moments[3 * e + 1] = slab[d + 2] * kx + slab[d + 1] * ky;
      moments[3 * e + 2] = slab[d + 3] * kxy;
    }
    return moments;
  }

  /** The forces that bend an element as uniform sagging moments would. */
  addMoments(forces: Float64Array, element: number, mx: number, my: number): void {
    const [B, area] = [this.curvatureMatrices(), this.elements.area[element]];
    for (let k = 0, at = 27 * element; k < 9; k++, at += 3)
      forces[3 * this.mesh.corners[3 * element + ((k / 3) | 0)] + (k % 3)] -= area * (B[at] * mx + B[at + 1] * my);
  }

  private curvatureMatrices(): Float64Array {
    if (this.atCentroids) return this.atCentroids;
    const [all, triangle] = [new Float64Array(27 * this.count), new Triangle(this.mesh)];
    for (let e = 0; e < this.count; e++) all.set(triangle.of(e).curvatures(CENTROID), 27 * e);
    return (this.atCentroids = all);
  }

  private elementsIn(box: Box): number[] {
    return [...this.locator.under(box)].filter((e) => isWithin(box, this.elements.x[e], this.elements.y[e]));
  }

  private elementsOf(beam: Beam, support: number): BeamElement[] {
    const { x, y, corners, twin, sidesOf } = this.mesh;
    const flanges = new Flanges(this.plan, beam);
    const elements = (sidesOf.get(support) ?? []).map((side) => {
      const [a, b] = [corners[side], corners[nextSide(side)]]
        .map((node) => ({ node, x: x[node], y: y[node] }))
        .map((end) => ({ ...end, s: shareAlong(end, beam.from, beam.to) * lengthOf(beam) }))
        .sort((p, q) => p.s - q.s);
      const beside = [side, twin[side]].filter((each) => each >= 0).map(elementOf);
      const flanks = beside.map((e) => ({
        slab: this.sectionOf(e),
        reach: flanges.reach(between(a, b, 0.5), { x: this.elements.x[e], y: this.elements.y[e] }),
      }));
      const section = beamSection(this.design, beam, flanks, this.plan.model.nu);
      const isInColumn = beside.some((e) => this.isRigid[e]);
      return new BeamElement(support, [a.node, b.node], [a, b], a.s, section, isInColumn);
    });
    if (sum(elements.map(({ length }) => length)) < lengthOf(beam) - 4 * SNAP)
      throw new Refusal("supportOffSlab", { row: beam.row });
    return elements.sort((p, q) => p.s - q.s);
  }
}
