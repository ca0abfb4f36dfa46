import { partI } from "../../../core/codes/cirsoc103/cite";
import * as method from "../../../core/codes/cirsoc103/static-method";
import { unitWeightOf } from "../../../core/seismic/building";
import { centreOfMass } from "../../../core/seismic/plan";
import { writeCentreOfMass } from "../../../core/seismic/plan-lines";
import { PLAN, WEIGHT } from "../../../core/seismic/terms";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { numbered } from "../../../core/working/term";
import { define } from "../../define";
import { called } from "../../parameters/parameter";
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
  compute({ gamma, f2, ...element }, { materials }, w) {
    const weight = method.seismicWeight(element, gamma ?? unitWeightOf(materials, w?.ifUsed()), f2, w);
    if (w) for (const part of ["W_D", "W_L", "W_S"] as const) if (!weight[part]) w.given(WEIGHT[part], 0);
    return weight;
  },
  headline: "W",
  results: fields({
    W_D: [WEIGHT.W_D, mechanics("a·b·(γ·h + D) + P")],
    W_L: [WEIGHT.W_L, method.SOURCES.W_L],
    W_S: [WEIGHT.W_S, method.SOURCES.W_S],
    W: [WEIGHT.W, partI("3.6", "W_D + W_L + W_S")],
  }),
  example: { a: 6, b: 4, h: 0.15, D: 1.5, L: 2, use: "dwelling" },
});

export const massCentre = define({
  name: "MASSCENTRE",
  group: "seismic",
  summary: text("Weight and centre of mass of a floor", "Peso y centro de masa de un piso"),
  required: {
    masses: called(
      "",
      "Masses",
      "Masas",
      table({ W: LOAD, x: A.PLACE, y: A.PLACE }, "Rows of seismic weight, x and y", "Filas de peso sísmico, x e y"),
    ),
  },
  compute({ masses }, _, w) {
    requireThat(masses.length > 0, "masses", "must have at least one row", "debe tener al menos una fila");
    const centre = centreOfMass(masses.map(([W, x, y]) => ({ W, x, y })));
    if (w) {
      const places = masses.map((__, i) => numbered(i + 1, "mass", "masa"));
      masses.forEach((row, i) => [WEIGHT.W, PLAN.x, PLAN.y].forEach((as, j) => w.at(places[i]).given(as, row[j])));
      writeCentreOfMass(w, places, centre);
    }
    return { W: centre.W, x_cm: centre.x, y_cm: centre.y };
  },
  headline: "x_cm",
  results: fields({ W: [WEIGHT.W, mechanics("Σ W")], ...MASS_STEPS }),
  example: {
    masses: [
      [300, 2, 3],
      [100, 6, 1],
    ],
  },
});
