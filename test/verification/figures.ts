// The reports' printed figures, beside calls that give RC's. docs/verification.md is written from this list.
import { ACI_318 } from "./aci-318";
import { ACTIONS } from "./actions";
import { BEAMS } from "./beams";
import { CELLULAR } from "./cellular";
import { COLUMNS } from "./columns";
import { EUROCODE_2 } from "./eurocode-2";
import { FLOORS } from "./floors";
import { FOUNDATIONS } from "./foundations";
import { MATERIALS } from "./materials";
import { CROSS_SECTIONS } from "./sections";
import { SEISMIC } from "./seismic";
import { SLABS } from "./slabs";
import { WALLS } from "./walls";

export const SECTIONS = [
  ...MATERIALS,
  ...CROSS_SECTIONS,
  ...BEAMS,
  ...COLUMNS,
  ...SLABS,
  ...FLOORS,
  ...WALLS,
  ...FOUNDATIONS,
  ...ACTIONS,
  ...SEISMIC,
  ...CELLULAR,
  ...EUROCODE_2,
  ...ACI_318,
];
