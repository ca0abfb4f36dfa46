import { atMost, interpolate } from "../../numeric";
import { Refusal } from "../../refusal";
import { CANTILEVER } from "../../seismic/terms";
import { text } from "../../text";
import type { Working } from "../../working/working";
import { partII } from "./cite";

/** Effective inertia and area over the gross ones. */
export interface Effective {
  inertia: number;
  area: number;
}

export const GROSS: Effective = { inertia: 1, area: 1 };

const LEVELS = [-0.1, 0, 0.2];
const INERTIAS = [0.15, 0.25, 0.45];
const AREAS = [0.3, 0.5, 0.8];

const TABLE = partII("3.4.1", text("Table 3.2, interpolated for {ν_u}", "Tabla 3.2, interpolada según {ν_u}"));

/** Part II, table 3.2: a cracked wall at an axial level Pu/(f'c·Ag). More compression keeps the table's last row. */
export function crackedWall(axial: number, w?: Working): Effective {
  if (!atMost(LEVELS[0], axial)) throw new Refusal("outsideStiffnessTable", { limit: LEVELS[0] });
  const at = (values: readonly number[]): number =>
    interpolate(
      LEVELS.map((level, i) => [level, values[i]]),
      axial,
    );
  const [inertia, area] = [at(INERTIAS), at(AREAS)];
  w?.found(CANTILEVER.alpha_I, TABLE, inertia);
  w?.found(CANTILEVER.alpha_A, TABLE, area);
  return { inertia, area };
}
