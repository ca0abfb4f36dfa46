import type { Code } from "../code";
import { beam } from "./beam";
import { actions } from "./actions";
import { NAME } from "./cite";
import { detailing } from "./detailing";
import { footing } from "./footing";
import { materials } from "./materials";
import { punching } from "./punching";
import { section } from "./section";
import { service } from "./service";
import { shear } from "./shear";
import { slenderness } from "./slenderness";
import { strutTie } from "./strut-tie";
import { torsion } from "./torsion";

export const ehe08: Code = {
  name: NAME,
  materials,
  section,
  shear,
  torsion,
  slenderness,
  punching,
  service,
  detailing,
  beam,
  actions,
  strutTie,
  footing,
};
