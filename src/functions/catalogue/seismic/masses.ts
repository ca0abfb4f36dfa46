import { partI } from "../../../core/codes/cirsoc103/cite";
import * as method from "../../../core/codes/cirsoc103/static-method";
import { unitWeightOf } from "../../../core/seismic/building";
import { centreOfMass } from "../../../core/seismic/plan";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { define } from "../../define";
import { LOAD } from "../../parameters/ranges";
import { table } from "../../parameters/table";
import { requireThat } from "../parts/arguments";
import { fields } from "../parts/fields";
import * as A from "./arguments";
import { MASS_STEPS } from "./steps";

export const seismicWeight = define({
  name: "SEISMICWEIGHT",
  group: "seismic",
  summary: text(
    "Seismic weight of an element, from unfactored loads",
    "Peso sísmico de un elemento, con cargas sin mayorar",
  ),
  remarks: A.IN_ANY_BASIS,
  required: A.ELEMENT_SIZE,
  options: { ...A.ELEMENT_LOADS, ...A.WEIGHT_OPTIONS },
  compute: ({ gamma, f2, ...element }, { materials }) =>
    method.seismicWeight(element, gamma ?? unitWeightOf(materials), f2),
  headline: "W",
  results: fields({
    W_D: ["force", "Permanent weight", "Peso permanente", mechanics("a·b·(γ·h + D) + P")],
    W_L: ["force", "Share of the live load", "Fracción de la sobrecarga", partI("3.6", "f1·L·a·b")],
    W_S: ["force", "Share of the snow", "Fracción de la nieve", partI("3.6", "f2·S·a·b")],
    W: ["force", "Seismic weight", "Peso sísmico", partI("3.6", "W_D + W_L + W_S")],
  }),
  example: { a: 6, b: 4, h: 0.15, D: 1.5, L: 2, use: "dwelling" },
});

export const massCentre = define({
  name: "MASSCENTRE",
  group: "seismic",
  summary: text("Weight and centre of mass of a floor", "Peso y centro de masa de un piso"),
  required: {
    masses: table(
      { W: LOAD, x: A.PLACE, y: A.PLACE },
      "Rows of seismic weight, x and y",
      "Filas de peso sísmico, x e y",
    ),
  },
  compute({ masses }) {
    requireThat(masses.length > 0, "masses", "must have at least one row", "debe tener al menos una fila");
    const centre = centreOfMass(masses.map(([W, x, y]) => ({ W, x, y })));
    return { W: centre.W, x_cm: centre.x, y_cm: centre.y };
  },
  headline: "x_cm",
  results: fields({ W: ["force", "Seismic weight", "Peso sísmico", mechanics("Σ W")], ...MASS_STEPS }),
  example: {
    masses: [
      [300, 2, 3],
      [100, 6, 1],
    ],
  },
});
