import { text } from "../../../core/text";
import { quoted } from "../../../functions/call";
import { axialAt, mrdAt } from "../../../functions/catalogue/cellular/sensitivity";
import type { SheetKind } from "../../kind";
import { keys, symbols } from "../../toolkit/checked-section";
import { inputSchedule } from "../../toolkit/schedule";
import { headNames } from "../../toolkit/spills";
import { verdictTable } from "../../toolkit/verdicts";
import { SIZES, familySection, type Family } from "./family";
import { MENDOZA_SENSITIVITY } from "./sensitivity.example";

const FAMILIES: readonly Family[] = [
  {
    id: "slab",
    name: text("Slab", "Losa"),
    heading: text("Slabs in bending", "Losas a flexión"),
    definition: mrdAt,
    inputs: keys("b h As d"),
    demand: "M_d",
    fixed: { member: quoted("slab") },
  },
  {
    id: "beam",
    name: text("Beam", "Viga"),
    heading: text("Beams in bending", "Vigas a flexión"),
    definition: mrdAt,
    inputs: keys("b h As d As2 d2"),
    demand: "M_d",
  },
  {
    id: "column",
    name: text("Column", "Pilar"),
    heading: text("Short columns in compression", "Pilares cortos a compresión"),
    definition: axialAt,
    inputs: keys("b h As"),
    demand: "N_d",
  },
];

const STRENGTHS = text("Strengths", "Resistencias");

export const sensitivitySheet: SheetKind = {
  id: "sensitivity",
  format: 1,
  name: text("Sensitivity", "Sensibilidad"),
  title: text("Sensitivity to the concrete's strength", "Sensibilidad a la resistencia del hormigón"),
  summary: text(
    "Capacity of slabs, beams and columns over strength and size",
    "Capacidad de losas, vigas y pilares según resistencia y sección",
  ),
  size: { label: STRENGTHS, least: 2, most: 30 },
  example: MENDOZA_SENSITIVITY,
  grid: () => ({ nameWidth: 74, width: 46, count: 3 * SIZES }),
  body(draft) {
    const { page, language } = draft;
    const verdicts = verdictTable(draft, FAMILIES.length);
    page.remark(
      text(
        "The verdicts are on the strength and steel of the sections adopted. Shear, deflection and slenderness, which a weak or light concrete also affects, are not checked here: use the Slab, Beam and Column sheets.",
        "Los veredictos se refieren a la resistencia y la armadura de las secciones adoptadas. Aquí no se comprueban corte, flecha ni esbeltez, a los que también afecta un hormigón débil o liviano: use las hojas Losa, Viga y Pilar.",
      )[language],
    );
    page.heading(
      text("Strengths to compare, in rising order", "Resistencias a comparar, en orden creciente")[language],
    );
    const table = inputSchedule(draft, mrdAt, symbols("fck"));
    headNames(draft, table, text("Concrete", "Hormigón"));
    verdicts.fill(FAMILIES.map((family) => familySection(draft, family, table.cells.fck)));
    return verdicts;
  },
};
