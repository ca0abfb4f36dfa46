// A floor's results that are elastic, uncracked and unfactored.
import { ANALYSIS, greatestPressure, shareInContact, unknownsOf } from "../../../core/floors/analysis-lines";
import type { Floor } from "../../../core/floors/floor";
import type { Probe } from "../../../core/floors/probes";
import { SNAP } from "../../../core/floors/plane";
import type { Located } from "../../../core/floors/locator";
import { greatestDeflection, type Moments } from "../../../core/floors/state";
import { FLOOR } from "../../../core/floors/terms";
import { Refusal } from "../../../core/refusal";
import type { Point } from "../../../core/sections/geometry";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import type { Kind } from "../../../core/working/kind";
import { term } from "../../../core/working/term";
import { step, type Result, type Step } from "../../define";

export interface Analysed {
  floor: Floor;
  /** The rows of `at`, with their gaps. */
  at?: readonly (Point | undefined)[];
}

type Column = (number | undefined)[][];

/** A row for each row of `at`. Empty rows may come as 0, 0, so that point is a gap where it is off the slab. */
export function atPoints({ floor, at }: Analysed, read: (place: Located) => number): Column {
  if (!at?.length) throw new Refusal("noPoints");
  return at.map((point, i) => {
    const place = point && floor.plate.locator.nearest(point, SNAP).at(0);
    if (point && !place && (point.x || point.y || at.length === 1)) throw new Refusal("pointOffSlab", { row: i + 1 });
    return [place && read(place)];
  });
}

export const atEachPoint = (kind: Kind, en: string, es: string, source: Step["source"] = ANALYSIS.solved): Step =>
  step(term("", [kind], `${en} at each point`, `${es} en cada punto`, text(en, es)), source);

/** Where a moment has a step, the larger side is given. */
function moment(name: keyof Moments): Result<Analysed> {
  const read = ({ probes, service }: Floor, place: Point): number =>
    probes
      .at(place)
      .map((probe: Probe) => service.momentsAt(probe)[name])
      .reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  return [
    atEachPoint("momentPerLength", `Moment ${name}`, `Momento ${name}`),
    (r) => atPoints(r, (place) => read(r.floor, place)),
  ];
}

/** Beside the table of supports, with its gaps. A beam has no reaction of its own. */
function reactions({ model, service }: Floor): Column {
  const column: Column = Array.from({ length: model.supports[model.supports.length - 1].row }, () => [undefined]);
  model.supports.forEach(
    ({ kind, row }, i) => (column[row - 1] = [kind === "beam" ? undefined : service.supports[i].N]),
  );
  return column;
}

export const ELASTIC_RESULTS: Readonly<Record<string, Result<Analysed>>> = {
  area: [step(FLOOR.A, ANALYSIS.A), ({ floor }) => floor.model.outline.A],
  mesh: [step(FLOOR.mesh, ANALYSIS.mesh), ({ floor }) => floor.plate.plan.size],
  unknowns: [step(FLOOR.unknowns, ANALYSIS.unknowns), ({ floor }) => unknownsOf(floor)],
  sum_loads: [step(FLOOR.load, ANALYSIS.load), ({ floor }) => floor.service.load],
  sum_reactions: [step(FLOOR.reaction, mechanics("Σ R")), ({ floor }) => floor.service.reaction],
  imbalance: [step(FLOOR.imbalance, ANALYSIS.imbalance), ({ floor }) => floor.service.imbalance],
  w_max: [step(FLOOR.w_max, ANALYSIS.solved), ({ floor }) => greatestDeflection(floor.plate, floor.service.u)],
  contact: [step(FLOOR.contact, ANALYSIS.contact), ({ floor }) => shareInContact(floor)],
  p_max: [step(FLOOR.p_max, ANALYSIS.solved), ({ floor }) => greatestPressure(floor)],
  w: [
    atEachPoint("fine", "Elastic deflection", "Flecha elástica"),
    (r) => atPoints(r, (place) => r.floor.service.deflectionAt(place)),
  ],
  mx: moment("mx"),
  my: moment("my"),
  mxy: moment("mxy"),
  pressure: [
    atEachPoint("areaLoad", "Pressure on the soil", "Presión en el suelo"),
    (r) => atPoints(r, (place) => r.floor.service.pressureAt(place)),
  ],
  reactions: [
    step(term("", ["force"], "Reaction of each support", "Reacción de cada apoyo"), ANALYSIS.solved),
    ({ floor }) => reactions(floor),
  ],
};
