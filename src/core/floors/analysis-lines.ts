// The working of a floor's elastic analysis.
import { text, type Text } from "../text";
import { mechanics, type Citation } from "../working/citation";
import { numbered, place, type Place } from "../working/term";
import type { Working } from "../working/working";
import type { Floor } from "./floor";
import { ACTIONS, type Action } from "./model";
import { greatestDeflection } from "./state";
import { FLOOR } from "./terms";

export const byElements = (formula: Text | string): Citation => ({
  formula,
  clause: text("Finite elements", "Elementos finitos"),
});

export const ANALYSIS = {
  A: mechanics(text("within the outline, less the openings", "dentro del contorno, menos los huecos")),
  mesh: byElements(text("halved near supports and corners", "se reduce junto a apoyos y esquinas")),
  unknowns: byElements(text("three at each node of DKT triangles", "tres en cada nudo de triángulos DKT")),
  load: mechanics(text("the rows of loads, over the slab", "las filas de cargas, sobre la losa")),
  solved: byElements(text("K·u = F, uncracked and unfactored", "K·u = F, sin fisurar ni mayorar")),
  imbalance: mechanics(text("reactions less loads, over the loads", "reacciones menos cargas, sobre las cargas")),
  contact: byElements(text("springs that would pull are let go", "se sueltan los muelles traccionados")),
};

const CASES: Readonly<Record<Action, Place>> = {
  self: place("g0", "self-weight", "peso propio"),
  G: place("G", "permanent", "permanente"),
  Q: place("Q", "live", "sobrecarga"),
  water: place("w", "liquid", "líquido"),
};

export const unknownsOf = ({ service }: Floor): number => service.u.length;

export const greatestPressure = ({ model, service }: Floor): number | undefined =>
  model.supports.some(({ kind }) => kind === "soil") ? service.greatestPressure : undefined;

/** By stiffness, which on uniform soil is by area. */
export function shareInContact({ plate, service: { inContact } }: Floor): number | undefined {
  let [all, pressing] = [0, 0];
  plate.restraints.springs.forEach(({ k, lifts }, i) => {
    if (lifts) all += k;
    if (lifts && (!inContact || inContact[i])) pressing += k;
  });
  return all ? pressing / all : undefined;
}

/** Expects h and Ec. */
export function writeAnalysis(w: Working, floor: Floor): void {
  const { model, plate, service } = floor;
  w.given(FLOOR.nu, model.nu);
  w.found(FLOOR.A, ANALYSIS.A, model.outline.A);
  w.line(FLOOR.D, mechanics("Ec·h³/(12·(1 − ν²))"), plate.sections[0].rigidities[0]);
  w.found(FLOOR.mesh, ANALYSIS.mesh, plate.plan.size);
  w.found(FLOOR.unknowns, ANALYSIS.unknowns, unknownsOf(floor));
  const acting = ACTIONS.filter((action) => floor.has(action));
  for (const action of acting) w.at(CASES[action]).found(FLOOR.F, ANALYSIS.load, floor.actions[action].total);
  w.line(FLOOR.load, mechanics(acting.map((action) => `F@${CASES[action].mark as string}`).join(" + ")), service.load);
  const reactions = model.supports.flatMap(({ kind, row }, i) => {
    if (kind === "beam") return [];
    w.at(numbered(row, "support", "apoyo")).found(FLOOR.R, ANALYSIS.solved, service.supports[i].N);
    return [`R@${row}`];
  });
  w.line(FLOOR.reaction, mechanics(reactions.join(" + ")), service.reaction);
  w.found(FLOOR.imbalance, ANALYSIS.imbalance, service.imbalance);
  w.found(FLOOR.w_max, ANALYSIS.solved, greatestDeflection(plate, service.u));
  w.found(FLOOR.contact, ANALYSIS.contact, shareInContact(floor));
  w.found(FLOOR.p_max, ANALYSIS.solved, greatestPressure(floor));
}
