import { text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { CURVE_POINTS } from "../../../functions/catalogue/sections/interaction";
import { shearWall } from "../../../functions/catalogue/walls/shear-wall";
import { area, ref } from "../../area";
import type { Draft, SheetKind } from "../../kind";
import type { Area, Captioned } from "../../model";
import { COLOURS } from "../../styles";
import { keys, symbols } from "../../toolkit/checked-section";
import { parameterOf, sharedInputs } from "../../toolkit/inputs";
import { inputSchedule, resultSchedule, scheduleArguments, type Labels } from "../../toolkit/schedule";
import { spill, unitBeside } from "../../toolkit/section-charts";
import { stepTable, type Line } from "../../toolkit/steps";
import { memberPicker, ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { MENDOZA_WALLS } from "./shear-wall.example";

const INPUTS: Labels = {
  length: text("length", "longitud"),
  ...symbols("t"),
  height: text("height", "altura"),
  clear: text("clear", "libre"),
  ...symbols("D L"),
  live: text("live", "sobrec."),
  ...symbols("V M R vertical horizontal"),
  ends: text("ends", "bordes"),
  ties: text("ties", "estribos"),
  tie_length: text("tied length", "long. estrib."),
};

const RESULTS: Labels = {
  ...symbols("N_min N_max M_rd"),
  ratio_M: text("N–M ratio", "Ratio N–M"),
  ratio_N: text("Buckling ratio", "Ratio pandeo"),
  ratio_g: text("Gravity ratio", "Ratio sin sismo"),
  phi_o: text("φ_o", "φ_o"),
  ...symbols("V_E V_u V_c V_rd"),
  ratio_V: text("Shear ratio", "Ratio corte"),
  ratio_joint: text("Joint ratio", "Ratio junta"),
  ratio_slide: text("Sliding ratio", "Ratio desliz."),
  ratio: WORDS.ratio,
};

const strong = (symbol: string): Line => ({ symbol, strong: true });

const LINES: Line[] = [
  { heading: text("Bending with axial force", "Flexocompresión") },
  ...[...keys("count As N_min N_max M_u M_rd"), strong("ratio_M"), "N_rd", strong("ratio_N"), "N_g", strong("ratio_g")],
  { heading: text("Capacity design, when R is over 1.5", "Diseño por capacidad, si R supera 1,5") },
  ...keys("M_n mu phi_o omega_v L_p v_n v_lim v_out v_hinge"),
  {
    heading: text(
      "Shear (| separates an elastic wall from a ductile one)",
      "Corte (| separa el tabique elástico del dúctil)",
    ),
  },
  ...[...keys("V_E V_u V_c V_max V_rd"), strong("ratio_V")],
  { heading: text("Sliding", "Deslizamiento") },
  ...["V_joint", strong("ratio_joint"), ...keys("V_o V_dowel V_f V_di"), strong("ratio_slide")],
  { heading: text("Detailing", "Armado") },
  ...keys("rho_h rho_h_calc rho_h_min rho_v rho_v_min").map((symbol) => ({ symbol, format: "0.00000" })),
  ...keys("s_h_max s_v_max t_min c c_c c_conf s_ties A_tie l_ties cover_min"),
  { heading: text("Check", "Comprobación") },
  strong("ratio"),
];

function interactionChart(
  draft: Draft,
  name: string,
  args: Record<string, string>,
  values: Record<string, Area>,
): Captioned {
  const { page, language, basis } = draft;
  const say = (en: string, es: string): string => text(en, es)[language];
  const [N, M] = spill(draft, callOf(shearWall, { basis, ...args, show: '"curve"' }), ["N", "M"], CURVE_POINTS)(0);
  const [N_u, M_u] = page.dataColumns(["N_u", "M_u"], 2);
  // The working follows the picker, which follows a spill, so it is read from its call's own cell, on the first heading.
  const top = values.count.row - 1;
  const working = ref(area(top, values.count.column, values.M_u.row - top + 1));
  const plotted = ({ row }: Area): string => {
    const cell = `INDEX(${working},${row - top + 1},1)`;
    return `IF(ISNUMBER(${cell}),${cell},0)`;
  };
  page.fill(N_u, (i) => plotted(i ? values.N_max : values.N_min));
  page.fill(M_u, () => plotted(values.M_u));
  const units = `${unitBeside(values.N_min)}&", "&${unitBeside(values.M_rd)}`;
  return {
    name: "Interaction",
    caption: { formula: `${name}&${quoted(say(": N–M, in ", ": N–M, en "))}&${units}` },
    categories: false,
    xTitle: "M",
    yTitle: "N",
    yFormat: "#,##0",
    series: [
      { name: say("Design resistance", "Resistencia de diseño"), mark: "line", colour: COLOURS.navy, x: M, y: N },
      { name: say("Design loads", "Solicitaciones"), mark: "points", colour: COLOURS.orange, size: 6, x: M_u, y: N_u },
    ],
  };
}

export const shearWallSheet: SheetKind = {
  id: "shear-wall",
  format: 1,
  name: text("Shear wall", "Tabique"),
  title: text("Shear walls in an earthquake", "Tabiques sismorresistentes"),
  summary: text(
    "A row a wall: shear, N–M, capacity design, sliding and detailing",
    "Una fila por tabique: corte, N–M, diseño por capacidad, deslizamiento y armado",
  ),
  size: { label: text("Walls", "Tabiques"), most: 200 },
  example: MENDOZA_WALLS,
  grid: () => ({ nameWidth: 68, width: 47, count: 15 }),
  body(draft) {
    const { page, language, size } = draft;
    const verdicts = verdictTable(draft, size);
    page.heading(WORDS.inputs[language]);
    const shared = sharedInputs(draft, shearWall, keys("k_v storeys layers cover exposure rough"), 13);
    page.gap();
    const inputs = inputSchedule(draft, shearWall, INPUTS);
    const legend = Object.entries(INPUTS).map(
      ([name, label]) => `${label[language]}: ${parameterOf(shearWall, name).about[language]}.`,
    );
    page.remark(legend.join(" "));
    page.remark(shearWall.remarks?.[language] ?? "");
    page.heading(WORDS.results[language]);
    verdicts.fill(
      resultSchedule(draft, shearWall, RESULTS, inputs.names, { ...shared, ...scheduleArguments(inputs) }).outcomes,
    );

    const section = page.heading(WORDS.working[language]);
    const { index, name } = memberPicker(draft, verdicts);
    const args = { ...shared, ...scheduleArguments(inputs, index) };
    const values = stepTable(draft, {
      definition: shearWall,
      args,
      section,
      columns: [{ formula: name }],
      lines: LINES,
    });
    page.heading(WORDS.charts[language]);
    page.charts([
      interactionChart(draft, name, args, values),
      ratioChart(draft, verdicts, text("Wall", "Tabique")[language]),
    ]);
    return verdicts;
  },
};
