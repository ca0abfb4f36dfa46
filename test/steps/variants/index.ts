// For each function, changes to its example that reach its other options and cases.
import { ACTIONS } from "./actions";
import { ANALYSIS } from "./analysis";
import { BARS } from "./bars";
import { BEAMS } from "./beams";
import { CELLULAR } from "./cellular";
import { COLUMNS } from "./columns";
import { FLOORS } from "./floors";
import { FOOTINGS } from "./footings";
import { FOUNDATIONS } from "./foundations";
import { MATERIALS } from "./materials";
import { RETAINING_WALLS } from "./retaining-walls";
import { SECTIONS } from "./sections";
import { SEISMIC } from "./seismic";
import { PUNCHING } from "./punching";
import { SLABS } from "./slabs";
import { WALLS } from "./walls";

export const VARIANTS = {
  ...MATERIALS,
  ...SECTIONS,
  ...BARS,
  ...BEAMS,
  ...COLUMNS,
  ...SLABS,
  ...FLOORS,
  PUNCHING,
  ...WALLS,
  ...RETAINING_WALLS,
  ...FOUNDATIONS,
  ...FOOTINGS,
  ...ACTIONS,
  ...ANALYSIS,
  ...SEISMIC,
  ...CELLULAR,
};
