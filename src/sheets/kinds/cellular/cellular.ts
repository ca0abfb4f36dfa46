import { text } from "../../../core/text";
import type { SheetKind } from "../../kind";
import { verdictTable } from "../../toolkit/verdicts";
import { MENDOZA_CELLULAR } from "./cellular.example";
import { mixSection, targetSection } from "./mix";
import { specimenSection } from "./specimens";
import { WALLS, ratingSections, thermalSection } from "./walls";

export const cellularSheet: SheetKind = {
  id: "cellular",
  format: 1,
  name: text("Cellular concrete", "Hormigón celular"),
  title: text(
    "Cellular concrete: mix, heat, fire, sound and tests",
    "Hormigón celular: mezcla, calor, fuego, ruido y ensayos",
  ),
  summary: text(
    "Properties from density, thermal, fire and sound checks, and specimens",
    "Propiedades según la densidad, comprobación térmica, de fuego y acústica, y probetas",
  ),
  size: { label: text("Specimens", "Probetas"), least: 2, most: 200 },
  example: MENDOZA_CELLULAR,
  grid: () => ({ nameWidth: 74, width: 58, count: 12 }),
  body(draft) {
    const { page } = draft;
    // The mix and the specimens often have several notes.
    const verdicts = verdictTable(draft, 3 + WALLS.fire + WALLS.sound);
    for (const i of [0, verdicts.notes.rows - 1]) page.lines(verdicts.notes.row + i, 3);
    const { outcome, curve } = mixSection(draft);
    targetSection(draft);
    verdicts.fill([outcome, thermalSection(draft), ...ratingSections(draft), specimenSection(draft, curve)]);
    return verdicts;
  },
};
