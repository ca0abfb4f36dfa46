import { text } from "../../../core/text";
import { cellular, cellularDensity } from "../../../functions/catalogue/cellular/mix";
import { fire, sound } from "../../../functions/catalogue/cellular/ratings";
import { MOST_SPECIMENS, specimens } from "../../../functions/catalogue/cellular/register";
import { specimen } from "../../../functions/catalogue/cellular/specimens";
import { uValue } from "../../../functions/catalogue/cellular/thermal";
import type { SheetKind, SheetData } from "../../kind";
import { recordsFor } from "../../schedule/records";
import type { StoredSheet } from "../../schedule/spec";
import { hasValues, storedRows, withRowNamed } from "../../schedule/upgrading";
import { HEAT_SHOWN, MIX_SHOWN, cellularFigures } from "./cellular-figures";
import { CELLULAR_EXAMPLE, HEAT, MENDOZA_CELLULAR, MIX } from "./cellular.example";
import { cellularSketch } from "./cellular.sketch";

const WALL = text("Wall", "Muro");
const SPECIMENS = text("Specimens", "Probetas");

/** Format 1 had the mix and the climate as loose cells, and took specimens with no name for one batch. */
function fromFirstFormat(stored: StoredSheet, data: SheetData): SheetData {
  const { test, P, a, b, W } = stored.callsOf(specimen).at(0) ?? {};
  const members = storedRows(stored, { test, P, a, b, W }).filter(hasValues);
  const isNamed = members.some(({ name }) => name !== undefined);
  return {
    ...withRowNamed(withRowNamed(data, "mix", MIX), "heat", HEAT),
    members: isNamed ? members : members.map((row) => ({ ...row, name: 1 })),
  };
}

export const cellularSheet: SheetKind = {
  id: "cellular",
  format: 2,
  name: text("Cellular concrete", "Hormigón celular"),
  title: text(
    "Cellular concrete: mix, heat, fire, sound and tests",
    "Hormigón celular: mezcla, calor, fuego, ruido y ensayos",
  ),
  summary: text(
    "Properties from density, thermal, fire and sound checks, and specimens",
    "Propiedades según la densidad, comprobación térmica, de fuego y acústica, y probetas",
  ),
  size: { label: SPECIMENS, least: 2, most: MOST_SPECIMENS, empty: 12 },
  example: CELLULAR_EXAMPLE,
  report: MENDOZA_CELLULAR,
  sketch: cellularSketch,
  tables: [
    {
      id: "mix",
      definition: cellular,
      title: text("Mix and properties", "Dosificación y propiedades"),
      noun: MIX,
      inputs: ["density", "cement", "drying"],
      results: ["sand", "water", "foam", "air_dry", "f_cm", "f_cm_req", "f_ck", "class_strength", "Ec", "k"],
      formats: { Ec: "#,##0" },
      shown: MIX_SHOWN,
    },
    {
      id: "target",
      definition: cellularDensity,
      title: text("Mixes for other strengths", "Mezclas para otras resistencias"),
      noun: MIX,
      inputs: ["f_cm", "cement"],
      results: ["density", "sand", "water", "foam"],
    },
    {
      id: "heat",
      definition: uValue,
      title: text("Heat, by IRAM 11605", "Calor, según IRAM 11605"),
      noun: text("Case", "Caso"),
      lists: {
        id: "layer",
        title: text("Layers of the wall or roof", "Capas del muro o techo"),
        noun: text("Layer", "Capa"),
        inputs: ["t", "k", "density", "R"],
        emptyRows: 5,
      },
      inputs: ["element", "t_ed", "zone", "level", "absorptance"],
      results: ["R_layers", ...HEAT_SHOWN, "reached"],
      // The limits are interpolated to a thousandth.
      formats: Object.fromEntries(HEAT_SHOWN.map((key) => [key, "0.000"])),
      shown: HEAT_SHOWN,
    },
    {
      id: "fire",
      definition: fire,
      title: text("Fire", "Fuego"),
      noun: WALL,
      inputs: ["t", "density", "F_req"],
      results: ["F_test", "F_code", "F", "t_min"],
    },
    {
      id: "sound",
      definition: sound,
      title: text("Sound", "Ruido"),
      noun: WALL,
      inputs: ["t", "density", "R_req"],
      results: ["m", "R_law", "R_chart", "R"],
    },
    {
      id: "tests",
      definition: specimens,
      title: text("The worst batch", "El peor pastón"),
      noun: text("Check", "Control"),
      records: [recordsFor(specimens, "specimens", { title: SPECIMENS, remark: specimen.remarks })],
      cases: [
        { name: text("Compression", "Compresión"), test: "compression" },
        { name: text("Splitting", "Diametral"), test: "splitting" },
      ],
      inputs: ["test"],
      results: ["batch", "n", "f_m", "f_min", "cv", "f_m3", "f_m3_req", "class_strength", "lambda"],
      limits: text(
        "Name each specimen by its batch. Compression results, at 28 days and in the order cast, are checked against fck, and splitting results against a lightweight basis's lambda; the other tests are only reported.",
        "Nombre cada probeta por su pastón. Los resultados a compresión, a 28 días y en orden de colado, se comprueban contra fck, y los de compresión diametral, contra el lambda de un hormigón liviano; los demás ensayos solo se informan.",
      ),
    },
  ],
  figures: cellularFigures,
  fromFirstFormat,
};
