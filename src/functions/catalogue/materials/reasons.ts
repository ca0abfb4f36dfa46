import { outOfRange, type Wordings } from "../parts/wording";

export const MATERIALS_REASONS = {
  strengthOutsideCode: outOfRange(
    "fck = {fck:stress}: the code covers concrete up to {limit:stress}",
    "fck = {fck:stress}: la norma cubre hormigones de hasta {limit:stress}",
  ),
  steelOutsideCode: outOfRange(
    "fyk = {fyk:stress}: the code covers steel up to {limit:stress}",
    "fyk = {fyk:stress}: la norma cubre aceros de hasta {limit:stress}",
  ),
  steelUnderCode: outOfRange(
    "fyk = {fyk:stress}: the code covers steel from {limit:stress}",
    "fyk = {fyk:stress}: la norma cubre aceros desde {limit:stress}",
  ),
  noCreep: outOfRange(
    "RC has no model of creep and shrinkage under this code; EC2 and CE-21 have one",
    "RC no tiene modelo de fluencia y retracción en esta norma; EC2 y CE-21 lo tienen",
  ),
  noLightweight: outOfRange(
    "density: RC has no rules for lightweight concrete (under 2000 kg/m³) under this code",
    "density: RC no tiene reglas para hormigón ligero (menos de 2000 kg/m³) en esta norma",
  ),
} satisfies Wordings;
