import { text } from "../../../core/text";
import { windLoad } from "../../../functions/catalogue/actions/wind";
import { ref } from "../../area";
import type { SheetKind } from "../../kind";
import { captionRow } from "../../toolkit/captions";
import { grid, keys, printedTable, symbols } from "../../toolkit/checked-section";
import { sharedInputs } from "../../toolkit/inputs";
import { inputSchedule } from "../../toolkit/schedule";
import { stepTable } from "../../toolkit/steps";
import { CLOSING_KEYS, nameAt, outcomeIn, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { windCharts } from "./wind-charts";
import { PRADO_WIND } from "./wind.example";

export const windSheet: SheetKind = {
  id: "wind",
  format: 1,
  name: text("Wind", "Viento"),
  title: text("Wind by UNIT 50-84, and drift", "Viento según UNIT 50-84, y desplazamiento"),
  summary: text(
    "Pressure profile, floor forces and the core's drift",
    "Perfil de presiones, fuerzas por piso y desplazamiento del núcleo",
  ),
  size: { label: text("Storeys", "Plantas"), least: 2, most: 100 },
  example: PRADO_WIND,
  grid,
  body(draft) {
    const { page, language, size } = draft;
    const verdicts = verdictTable(draft, 1);
    page.heading(WORDS.inputs[language]);
    const args = sharedInputs(draft, windLoad, keys("v_k roughness c K_t K_d K_k limit"), 8);
    page.gap();
    captionRow(draft, windLoad, keys("z width I"));
    const { names, cells } = inputSchedule(draft, windLoad, symbols("z width I"));
    for (const [name, column] of Object.entries(cells)) args[name] = ref(column);
    page.remark(
      text(
        "From the lowest floor. The width and the inertia are those of the storey under each floor.",
        "Desde el piso más bajo. El ancho y la inercia son los de la planta bajo cada piso.",
      )[language],
    );
    page.remark(windLoad.remarks?.[language] ?? "");
    const section = page.heading(
      text("Pressure at the top, and totals", "Presión en la coronación, y totales")[language],
    );
    const lines = [
      ...keys("K_z v_c q_c p V M drift drift_max"),
      ...keys("theta theta_max").map((symbol) => ({ symbol, format: "0.0000" })),
      "ratio",
    ];
    const values = stepTable(draft, {
      definition: windLoad,
      args,
      section,
      columns: [WORDS.value[language]],
      lines,
      hidden: CLOSING_KEYS,
    });
    verdicts.fill([outcomeIn(windLoad, text("Core", "Núcleo")[language], values)]);
    const { drift_max } = values;

    page.heading(
      text(
        "Floors: V and M at the foot of each storey, and drift δ",
        "Pisos: V y M al pie de cada planta, y desplazamiento δ",
      )[language],
    );
    const storeys = printedTable(draft, windLoad, args, "storeys", "z p F V M δ", size);
    const first = storeys[0].row;
    page.put(first - 2, [0, 1], WORDS.number[language], "header");
    page.put(first - 2, [1, 1], WORDS.member[language], "header");
    for (let i = 0; i < size; i++) {
      page.put(first + i, [0, 1], i + 1, "smallCentre");
      page.put(first + i, [1, 1], nameAt(names, i), "text");
    }
    page.remark(
      text(
        "Service values. Each storey takes the pressure at its top, and gives half of its force to each of its floors. The lowest half goes straight to the foundation: it is in the shear at the base, and not in this table.",
        "Valores de servicio. Cada planta toma la presión de su coronación, y da la mitad de su fuerza a cada uno de sus pisos. La mitad más baja va directa a la fundación: está en el cortante en la base, y no en esta tabla.",
      )[language],
    );
    windCharts(draft, storeys, drift_max);
    return verdicts;
  },
};
