import { beam } from "../../functions/catalogue/beams/beam";
import { column } from "../../functions/catalogue/columns/column";
import { punching } from "../../functions/catalogue/slabs/punching";
import type { Definition } from "../../functions/define";
import { beamPortrait } from "./beam";
import { columnPortrait } from "./column";
import type { Portrait } from "./portrait";
import { punchingPortrait } from "./punching";

const PORTRAITS = new Map<Definition, Portrait>([
  [beam, beamPortrait],
  [column, columnPortrait],
  [punching, punchingPortrait],
]);

/** Any other function is reported without figures. */
export const portraitOf = (definition: Definition): Portrait | undefined => PORTRAITS.get(definition);
