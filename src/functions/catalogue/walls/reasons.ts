import { outOfRange, type Wordings } from "../parts/wording";

export const WALLS_REASONS = {
  noWallRules: outOfRange(
    "RC has no rules for shear walls under this code; CIRSOC and ACI have them",
    "RC no tiene reglas para tabiques sismorresistentes en esta norma; CIRSOC y ACI las tienen",
  ),
  noDuctileWalls: outOfRange(
    "R: under this code RC checks only ordinary walls that stay elastic, with R up to 1.5; CIRSOC-201 has ductile ones",
    "R: en esta norma RC solo comprueba tabiques comunes que permanecen elásticos, con R hasta 1,5; CIRSOC-201 tiene los dúctiles",
  ),
  notAWall: outOfRange(
    "a section shorter than three times its thickness, {limit:span}, is a column: use RC.COLUMN",
    "una sección de menos de tres veces su espesor, {limit:span}, es una columna: use RC.COLUMN",
  ),
} satisfies Wordings;
