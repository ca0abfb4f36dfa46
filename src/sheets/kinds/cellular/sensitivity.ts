import { text, type Text } from "../../../core/text";
import { axialAt, mrdAt } from "../../../functions/catalogue/cellular/sensitivity";
import { MOST_STRENGTHS, beamRange, columnRange, slabRange } from "../../../functions/catalogue/cellular/size-ranges";
import type { Definition } from "../../../functions/define";
import type { InputValue, SheetKind, SheetData } from "../../kind";
import type { Area } from "../../model";
import type { InputSpec, StoredSheet, TableSpec } from "../../schedule/spec";
import { hasValues, storedRows } from "../../schedule/upgrading";
import { table } from "../../toolkit/example-data";
import { sensitivityFigures } from "./sensitivity-figures";
import { MENDOZA_SENSITIVITY } from "./sensitivity.example";
import { sensitivitySketch } from "./sensitivity.sketch";

const STRENGTHS: InputSpec = {
  title: text("Strengths to compare, in rising order", "Resistencias a comparar, en orden creciente"),
  noun: text("Concrete", "Hormigón"),
  inputs: ["strengths"],
  remark: text(
    "The verdicts are on the strength and steel of the sizes adopted, at the basis's fck. Shear, deflection and slenderness, which a weak or light concrete also affects, are not checked here: use the Slab, Beam and Column sheets. The charts draw the first five sizes.",
    "Los veredictos se refieren a la resistencia y la armadura de las secciones adoptadas, con el fck de las bases. Aquí no se comprueban corte, flecha ni esbeltez, a los que también afecta un hormigón débil o liviano: use las hojas Losa, Viga y Pilar. Los gráficos dibujan las cinco primeras secciones.",
  ),
};

const family = (
  id: string,
  noun: Text,
  title: Text,
  definition: Definition,
  inputs: string,
  demand: string,
): TableSpec => ({
  id,
  noun,
  title,
  definition,
  lists: STRENGTHS,
  emptyRows: 5,
  shared: [demand],
  inputs: ["adopted", ...inputs.split(" ")],
  results: [definition.headline, "As_min", "flags", "ratio"],
});

const FAMILIES = [
  family("slab", text("Slab", "Losa"), text("Slabs in bending", "Losas a flexión"), slabRange, "b h As d", "M_d"),
  family(
    "beam",
    text("Beam", "Viga"),
    text("Beams in bending", "Vigas a flexión"),
    beamRange,
    "b h As d As2 d2",
    "M_d",
  ),
  family(
    "column",
    text("Column", "Pilar"),
    text("Short columns in compression", "Pilares cortos a compresión"),
    columnRange,
    "b h As",
    "N_d",
  ),
];

/** Format 1 has a column for each size and a row for each input; then the demand, and the number of the size adopted. */
function familyOf(stored: StoredSheet, spec: TableSpec, call: Partial<Record<string, Area>>): SheetData["shared"] {
  const names = spec.inputs.slice(1);
  const cells = names.map((name) => call[name] as Area);
  const { row, column, columns } = cells[cells.length - 1];
  const [demand, adopted] = [1, 2].map((down) => stored.input(row + down, column));
  const sizes = Array.from({ length: columns }, (_, i): (InputValue | undefined)[] => [
    i + 1,
    i + 1 === adopted ? "yes" : undefined,
    ...cells.map((each) => stored.input(each.row, each.column + i)),
  ]).filter(([, ...values]) => values.some((value) => value !== undefined));
  return {
    ...table(spec.id as string, ["name", ...spec.inputs].join(" "), sizes),
    ...(demand !== undefined && { [`${spec.id}.${spec.shared?.[0]}`]: demand }),
  };
}

function fromFirstFormat(stored: StoredSheet, data: SheetData): SheetData {
  const grids = [mrdAt, axialAt].flatMap((definition) => stored.callsOf(definition)).filter(({ b, fck }) => b && fck);
  const calls = [...new Map(grids.map((call) => [call.b?.row, call])).values()];
  return {
    ...data,
    shared: Object.fromEntries(calls.flatMap((call, i) => Object.entries(familyOf(stored, FAMILIES[i], call)))),
    members: storedRows(stored, { strengths: calls.at(0)?.fck }).filter(hasValues),
  };
}

export const sensitivitySheet: SheetKind = {
  id: "sensitivity",
  format: 2,
  name: text("Sensitivity", "Sensibilidad"),
  title: text("Sensitivity to the concrete's strength", "Sensibilidad a la resistencia del hormigón"),
  summary: text(
    "Capacity of slabs, beams and columns over strength and size",
    "Capacidad de losas, vigas y pilares según resistencia y sección",
  ),
  size: { label: text("Strengths", "Resistencias"), least: 2, most: MOST_STRENGTHS, empty: 8 },
  example: MENDOZA_SENSITIVITY,
  sketch: sensitivitySketch,
  tables: FAMILIES,
  figures: sensitivityFigures,
  firstCalls: [mrdAt, axialAt],
  fromFirstFormat,
};
