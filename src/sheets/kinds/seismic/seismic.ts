import { PLAN_ROWS } from "../../../core/seismic/plan-drawing";
import { text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { MOST_STOREYS } from "../../../functions/catalogue/seismic/arguments";
import { SPECTRUM_POINTS, seismic } from "../../../functions/catalogue/seismic/building";
import { MOST_WALLS, elements, walls } from "../../../functions/catalogue/seismic/building-arguments";
import { PLAN_POINTS, seismicStorey, seismicWall } from "../../../functions/catalogue/seismic/building-parts";
import { seismicWeight } from "../../../functions/catalogue/seismic/masses";
import { shearWall } from "../../../functions/catalogue/walls/shear-wall";
import { area, nth, ref } from "../../area";
import type { Draft, SheetKind } from "../../kind";
import type { Area, Captioned, Series } from "../../model";
import { COLOURS } from "../../styles";
import { grid, keys, part, symbols } from "../../toolkit/checked-section";
import { sharedInputs } from "../../toolkit/inputs";
import { recordResults, recordTable, rowNumbers, tableArgument } from "../../toolkit/record-table";
import { inputSchedule, resultSchedule, type Labels } from "../../toolkit/schedule";
import { TO_SCALE, spill } from "../../toolkit/section-charts";
import { stepTable, type Line } from "../../toolkit/steps";
import { CLOSING_KEYS, numberOrZero, outcomeIn, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { MENDOZA_HOUSE } from "./seismic.example";

type Arguments = Record<string, string>;

const DIRECTIONS = ["X", "Y"];
const FINE = "0.000";
/** Drifts and stability coefficients of stiff buildings are a few parts in ten thousand. */
const FINEST = "0.0000";

const LINES: Line[] = [
  { heading: text("Spectrum", "Espectro") },
  ...["a_s", { symbol: "C_a", format: FINE }, { symbol: "C_v", format: FINE }, "T_1", "T_2"],
  { heading: text("Period", "Período") },
  ...keys("H T_model T_a T_max T"),
  { heading: text("Base shear", "Corte basal") },
  ...keys("W gamma_r R_max"),
  ...keys("S_a C_min C").map((symbol) => ({ symbol, format: FINE })),
  ...[{ symbol: "V_0", strong: true }, "M_0", { symbol: "k_v", format: FINE }],
  { heading: text("Regularity, and the method's limits", "Regularidad, y límites del método") },
  ...keys("torsion torsion_max").map((symbol) => ({ symbol, format: FINE })),
  ...keys("irregularity ea_share soft_ratio mass_ratio H_max T_lim method"),
  { heading: text("Drift, in the worst storey", "Distorsión, en el peor piso") },
  ...keys("theta theta_max CE").map((symbol) => ({ symbol, format: FINEST })),
  { symbol: "ratio", strong: true },
];

const STOREY_RESULTS: Labels = {
  ...symbols("F V M e e_a M_t d_u"),
  theta: text("θ", "θ"),
  CE: text("CE", "CE"),
  drift_ratio: text("θ/θ_max", "θ/θ_max"),
};

function spectrumChart(draft: Draft, args: Arguments, values: Record<string, Area>): Captioned {
  const { page, language, basis } = draft;
  const call = callOf(seismic, { basis, ...args, direction: '"X"', show: '"spectrum"' });
  const columns = spill(draft, call, ["T", "S_a", "C"], SPECTRUM_POINTS);
  const [[T, S_a], [, C]] = [columns(0), columns(1)];
  const [ownT, ownC] = page.dataColumns(["T", "C"], DIRECTIONS.length);
  page.fill(ownT, (i) => numberOrZero(nth(values.T, i)));
  page.fill(ownC, (i) => numberOrZero(nth(values.C, i)));
  const say = (en: string, es: string): string => text(en, es)[language];
  return {
    name: "Spectrum",
    caption: say("Spectrum and seismic coefficient, in g", "Espectro y coeficiente sísmico, en g"),
    categories: false,
    xTitle: "T (s)",
    yTitle: "S_a, C",
    yFormat: "0.0",
    series: [
      { name: say("Elastic S_a", "S_a elástico"), mark: "line", colour: COLOURS.navy, x: T, y: S_a },
      { name: say("C along X", "C según X"), mark: "line", colour: COLOURS.green, x: T, y: C },
      { name: say("The building", "La construcción"), mark: "points", colour: COLOURS.orange, x: ownT, y: ownC },
    ],
  };
}

function planChart(draft: Draft, args: Arguments, storey: string): Captioned {
  const { language, basis } = draft;
  const call = callOf(seismicStorey, { basis, ...args, storey, direction: '"X"', show: '"plan"' });
  const [xs, ys] = spill(draft, call, ["x", "y"], PLAN_POINTS)(0);
  const series = (en: string, es: string, colour: string, first: number, rows: number, size?: number): Series => {
    const [x, y] = [xs, ys].map(({ row, column }) => area(row + first, column, rows));
    return { name: text(en, es)[language], mark: size ? "points" : "line", colour, size, x, y };
  };
  const [before, after] = [
    text("Plan of storey ", "Planta del piso "),
    text(", to scale: x to the right, y upward", ", a escala: x a la derecha, y hacia arriba"),
  ].map((words) => quoted(words[language]));
  return {
    name: "Plan",
    caption: { formula: `${before}&${storey}&${after}` },
    ...TO_SCALE,
    series: [
      series("Extent", "Envolvente", "#B8B8B8", PLAN_ROWS.outline, 5),
      series("Walls", "Tabiques", COLOURS.navy, PLAN_ROWS.walls, PLAN_POINTS - PLAN_ROWS.walls, 4),
      series("Centre of mass", "C. de masa", COLOURS.orange, PLAN_ROWS.mass, 1, 8),
      series("Centre of stiffness", "C. de rigidez", COLOURS.green, PLAN_ROWS.stiffness, 1, 6),
    ],
  };
}

/** Each floor's weight and centres, then its forces and drift along each direction. */
function storeyTables(draft: Draft, args: Arguments, names: Area, storey: string): void {
  const { page, language } = draft;
  page.heading(text("Floors: weight, plan and centres", "Pisos: peso, planta y centros")[language]);
  const centres = symbols("L_x L_y x_cm y_cm x_cr y_cr W");
  resultSchedule(draft, seismicStorey, centres, names, { ...args, storey, direction: '"X"' });
  for (const direction of DIRECTIONS) {
    page.heading(
      text(
        `Storeys along ${direction}: forces, torsion and drift`,
        `Pisos según ${direction}: fuerzas, torsión y distorsión`,
      )[language],
    );
    const own = { ...args, storey, direction: quoted(direction) };
    resultSchedule(draft, seismicStorey, STOREY_RESULTS, names, own, { formats: { theta: FINEST, CE: FINEST } });
  }
  const legend = Object.entries(STOREY_RESULTS).map(
    ([key, label]) => `${label[language]}: ${seismicStorey.results[key][0].meaning[language]}.`,
  );
  page.remark(legend.join(" "));
}

export const seismicSheet: SheetKind = {
  id: "seismic",
  format: 1,
  name: text("Seismic", "Sismo"),
  title: text("Earthquake: static method of INPRES-CIRSOC 103", "Sismo: método estático de INPRES-CIRSOC 103"),
  summary: text(
    "Weights, centres, base shear, torsion, wall forces and drift",
    "Pesos, centros, corte basal, torsión, fuerzas en tabiques y distorsión",
  ),
  size: {
    label: text("Storeys (each adds rows for weights and walls)", "Pisos (cada uno añade filas de pesos y tabiques)"),
    most: MOST_STOREYS,
  },
  example: MENDOZA_HOUSE,
  grid,
  body(draft) {
    const { page, language, size } = draft;
    const say = (en: string, es: string): string => text(en, es)[language];
    const verdicts = verdictTable(draft, 1);
    page.heading(WORDS.inputs[language]);
    const names = keys("zone site group R R_y C_d detached regular axial gross nu gamma f2 storey");
    const { storey: shown, ...shared } = sharedInputs(draft, seismicWall, names, 10);
    page.gap();
    const storeys = inputSchedule(draft, seismic, { z: text("Level z", "Cota z") });
    page.remark(seismic.remarks?.[language] ?? "");

    page.heading(say("Seismic weights, from unfactored loads", "Pesos sísmicos, con cargas sin mayorar"));
    const weights = part(draft, "element", 24 + 12 * size);
    const elementTable = recordTable(weights, elements, { of: seismicWeight, like: keys("use a a a b h D L use S P") });
    const loads = keys("a b h D L use S P").map((name): [string, string] => [name, ref(elementTable.cells[name])]);
    recordResults(weights, elementTable, seismicWeight, ["W"], {
      ...Object.fromEntries(loads),
      gamma: shared.gamma,
      f2: shared.f2,
    });

    page.heading(say("Walls, and their forces", "Tabiques, y sus esfuerzos"));
    const bracing = part(draft, "wall", Math.min(10 + 6 * size, MOST_WALLS));
    const wallTable = recordTable(bracing, walls, { of: shearWall, like: keys("R length length length t storeys") });
    const args = {
      ...shared,
      z: ref(storeys.cells.z),
      elements: tableArgument(elementTable),
      walls: tableArgument(wallTable),
    };
    const wall = rowNumbers(draft, wallTable.whole);
    recordResults(bracing, wallTable, seismicWall, keys("height k V_direct V M"), { ...args, wall, storey: shown });
    page.remark(
      say(
        "A wall's weight counts only if it is among the seismic weights. V and M include torsion, and are what the Shear wall sheet takes, with R and k_v: this sheet does not check the walls' strength.",
        "El peso de un tabique solo cuenta si figura entre los pesos sísmicos. V y M incluyen la torsión, y son los datos de la hoja Tabique, junto con R y k_v: esta hoja no comprueba la resistencia de los tabiques.",
      ),
    );

    const section = page.heading(say("Base shear and checks", "Corte basal y comprobaciones"));
    const values = stepTable(draft, {
      definition: seismic,
      args: { ...args, direction: '{"X","Y"}' },
      section,
      columns: DIRECTIONS,
      lines: LINES,
      hidden: CLOSING_KEYS,
    });
    // Either direction gives the whole building's verdict, but only its own ratio and notes.
    const row = page.take();
    page.hide(row);
    const [ratio, notes] = [page.helper(row, 0), page.helper(row, 1)];
    const [notesX, notesY] = DIRECTIONS.map((_, i) => ref(nth(values.notes, i)));
    const ratios = ref(values.ratio);
    page.set(ratio, { formula: `IF(COUNT(${ratios})=0,${ref(nth(values.ratio, 0))},MAX(${ratios}))` });
    page.set(notes, { formula: `IF(LEN(${notesX})<LEN(${notesY}),${notesY},${notesX})` });
    verdicts.fill([{ ...outcomeIn(seismic, say("Building", "Construcción"), values, 0), ratio, notes }]);
    storeyTables(draft, args, storeys.names, rowNumbers(draft, storeys.cells.z));
    page.heading(WORDS.charts[language]);
    page.charts([planChart(draft, args, `MAX(N(${shown}),1)`), spectrumChart(draft, args, values)]);
    return verdicts;
  },
};
