// What the other tables of an ETABS or SAP2000 file say of the members whose forces one table gives.
import type { Source } from "../grid";
import { loadTypesOf, purposesOf, type Purpose } from "./combinations";
import { jointsOf } from "./joints";
import { Parts, framesOf, piersOf, spandrelsOf } from "./parts";
import { Tables } from "./records";
import { Materials, sectionsOf } from "./sections";

export interface Model {
  frames: Parts;
  piers: Parts;
  spandrels: Parts;
  /** The joints that a column, a wall or a restraint holds up. */
  held: ReadonlySet<string>;
  purposes: ReadonlyMap<string, Purpose>;
  loadTypes: ReadonlyMap<string, string>;
  /** The worksheets that all this comes from. */
  worksheets: readonly string[];
}

export const NO_MODEL: Model = {
  frames: new Parts(),
  piers: new Parts(),
  spandrels: new Parts(),
  held: new Set(),
  purposes: new Map(),
  loadTypes: new Map(),
  worksheets: [],
};

/** `g` is the basis's. */
export function modelOf(source: Source, g: number): Model {
  if (source.worksheets.length < 2) return NO_MODEL;
  const tables = new Tables(source, g);
  const [materials, joints] = [new Materials(tables, g), jointsOf(tables)];
  return {
    frames: framesOf(tables, sectionsOf(tables, materials), materials, joints),
    piers: piersOf(tables, materials, joints),
    spandrels: spandrelsOf(tables, materials),
    held: joints.held,
    purposes: purposesOf(tables),
    loadTypes: loadTypesOf(tables),
    worksheets: [...tables.used],
  };
}
