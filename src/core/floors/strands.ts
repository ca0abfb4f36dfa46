// What cracks by itself: each element of the slab along x and along y, and each element of a beam.
// Strand 2·e is element e along x, 2·e + 1 is along y, and the beams' follow.
import { stiffnessOf, type Stiffness } from "../analysis/staged-deflection";
import type { BeamShape } from "../sections/geometry";
import { bandsInBending } from "../sections/inertia";
import type { Faces, Layer, PlacedSteel } from "./placed-steel";
import type { Plate, Stiffnesses } from "./plate";
import type { FloorState } from "./state";
import { RIGIDITIES } from "./triangle";

/** A strand's section with one face in tension. */
export interface Face extends Stiffness {
  /** The moment from which the code lowers its inertia. */
  onset: number;
}

export class Strands {
  readonly count: number;
  /** Face 2·s is the bottom of strand s, and 2·s + 1 its top. A strand that cannot crack has none. */
  readonly faces: (Face | undefined)[] = [];
  private readonly known = new Map<string, Face>();

  constructor(
    readonly plate: Plate,
    steel: PlacedSteel,
  ) {
    const add = (shape: BeamShape, faces: Faces | undefined): void =>
      void this.faces.push(faces && this.face(shape, faces.bottom, false), faces && this.face(shape, faces.top, true));
    for (let e = 0; e < plate.count; e++) {
      const layers = plate.isRigid[e] ? undefined : steel.slab(e);
      add(plate.sectionOf(e).shape, layers?.x);
      add(plate.sectionOf(e).shape, layers?.y);
    }
    for (const beam of plate.beams)
      add(beam.section.shape, beam.isInColumn || !beam.section.EI ? undefined : steel.beam(beam));
    this.count = this.faces.length / 2;
  }

  /** The moment that opens each face: Wood and Armer's, which counts the twist, up to the principal moment. */
  demands(state: FloorState): Float64Array {
    const { count, beams, design } = this.plate;
    const [moments, demands] = [state.elementMoments, new Float64Array(2 * this.count)];
    for (let e = 0; e < count; e++) {
      const mean = (moments[3 * e] + moments[3 * e + 1]) / 2;
      const twist = Math.abs(moments[3 * e + 2]);
      const radius = Math.sqrt((moments[3 * e] - mean) ** 2 + twist ** 2);
      for (let axis = 0; axis < 2; axis++) {
        demands[4 * e + 2 * axis] = Math.min(twist + moments[3 * e + axis], radius + mean);
        demands[4 * e + 2 * axis + 1] = Math.min(twist - moments[3 * e + axis], radius - mean);
      }
    }
    beams.forEach(({ section }, i) => {
      const at = 4 * count + 2 * i;
      const [face, { M }] = [this.faces[at], state.forcesOfBeamElement(i)];
      // The element carries only what the beam adds to the slab.
      demands[at] = face ? (((M[0] + M[1]) / 2) * design.materials.Ec * face.I_gross) / section.EI : 0;
      demands[at + 1] = -demands[at];
    });
    return demands;
  }

  /** With a share of its gross inertia left to each strand. Cracks add flexibility across them, and no Poisson's effect. */
  stiffnesses(shares: Float64Array): Stiffnesses {
    const { count, uncracked } = this.plate;
    const slab = uncracked.slab.slice();
    for (let e = 0, d = 0; e < count; e++, d += RIGIDITIES) {
      const both = shares[2 * e] * shares[2 * e + 1];
      const [coupling, product] = [slab[d + 2] ** 2, slab[d] * slab[d + 1]];
      const scale = (product - coupling) / (product - both * coupling);
      slab[d] *= shares[2 * e] * scale;
      slab[d + 1] *= shares[2 * e + 1] * scale;
      slab[d + 2] *= both * scale;
      slab[d + 3] *= Math.sqrt(both);
    }
    return { slab, beams: uncracked.beams.map((EI, i) => EI * shares[2 * count + i]) };
  }

  /** The forces that give each strand a sagging curvature, where nothing holds it back. */
  bending(curvatures: Float64Array, { slab, beams }: Stiffnesses): Float64Array {
    const { plate } = this;
    const forces = new Float64Array(3 * plate.mesh.x.length);
    for (let e = 0, d = 0; e < plate.count; e++, d += RIGIDITIES) {
      const [kx, ky] = [curvatures[2 * e], curvatures[2 * e + 1]];
      plate.addMoments(forces, e, slab[d] * kx + slab[d + 2] * ky, slab[d + 2] * kx + slab[d + 1] * ky);
    }
    plate.beams.forEach((beam, i) => beam.addMoment(forces, beams[i] * curvatures[2 * plate.count + i]));
    return forces;
  }

  private face(shape: BeamShape, { As, d }: Layer, hogging: boolean): Face {
    const key = `${shape.b} ${shape.h} ${shape.bf} ${shape.hf} ${As} ${d} ${hogging}`;
    const known = this.known.get(key);
    if (known) return known;
    const { design } = this.plate;
    const section = stiffnessOf(design, bandsInBending(shape, hogging), As, d);
    let [onset, step] = [section.M_cr, section.M_cr / 2];
    const isWhole = (M: number): boolean => design.code.service.deflection.inertia(M, section) >= section.I_gross;
    if (!isWhole(onset)) for (let i = 0; i < 30; i++, step /= 2) onset += isWhole(onset) ? step : -step;
    const face = { ...section, onset };
    this.known.set(key, face);
    return face;
  }
}
