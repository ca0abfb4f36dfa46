// The Cellular concrete sheet's mix: its properties, the table that they come from, and densities for other strengths.
import { MOST_TRIAL_MIXES } from "../../../core/cellular/mixes";
import { text } from "../../../core/text";
import { cellular, cellularDensity } from "../../../functions/catalogue/cellular/mix";
import { area } from "../../area";
import type { Draft } from "../../kind";
import type { Area, Series } from "../../model";
import { COLOURS } from "../../styles";
import { inputsWithLegend, keys, part, plotted, printedTable } from "../../toolkit/checked-section";
import { sharedInputs } from "../../toolkit/inputs";
import { resultsBeside } from "../../toolkit/results-beside";
import { scheduleArguments } from "../../toolkit/schedule";
import { headNames, withUnit } from "../../toolkit/spills";
import { stepTable } from "../../toolkit/steps";
import { CLOSING_KEYS, numberOrZero, outcomeIn, type Outcome } from "../../toolkit/verdicts";
import { WORDS } from "../../words";

const TARGETS = 6;

const WET = text("Wet density", "Densidad húmeda");
const MIX = text("Mix", "Mezcla");
const THIS_MIX = text("This mix", "Esta mezcla");

const LINES = [
  { heading: text("A cubic metre", "Un metro cúbico") },
  ...keys("sand water foam w_c air_dry oven_dry"),
  { symbol: "class_density", format: "0.0" },
  { heading: text("Properties", "Propiedades") },
  { symbol: "f_cm", strong: true },
  ...keys("f_ck class_strength"),
  { symbol: "Ec", format: "#,##0" },
  "k",
  { heading: text("Against the basis", "Frente a las bases") },
  ...keys("f_cm_req density_req"),
  { symbol: "ratio", strong: true },
];

const FOR_TARGET = {
  density: text("Wet density", "Densidad húmeda"),
  sand: text("Sand", "Arena"),
  water: text("Water", "Agua"),
  foam: text("Foam, by volume", "Espuma, en volumen"),
};

/** Gives the mix's outcome, and the table's strengths for other charts to show. */
export function mixSection(draft: Draft): { outcome: Outcome; curve: Series } {
  const { page, language } = draft;
  const section = page.heading(text("Mix and properties", "Dosificación y propiedades")[language]);
  const args = sharedInputs(draft, cellular, keys("density cement drying"), 9);
  page.remark(cellular.remarks?.[language] ?? "");
  const values = stepTable(draft, {
    definition: cellular,
    args,
    section,
    columns: [WORDS.value[language]],
    lines: LINES,
    hidden: CLOSING_KEYS,
  });

  page.heading(text("Tabulated mixes with this cement", "Mezclas tabuladas con este cemento")[language]);
  const labels = text("density f_cm k", "densidad f_cm k")[language];
  const [density, f_cm, k] = printedTable(draft, cellular, args, "curve", labels, MOST_TRIAL_MIXES);
  const x = plotted(draft, density, "ρ");
  const constant = (label: string, formula: string, rows = 1): Area => {
    const [data] = page.dataColumns([label], rows);
    page.fill(data, () => formula);
    return data;
  };
  const own = constant("ρ", `IF(ISNUMBER(${args.density}),${args.density},0)`);
  const marked = (key: string): Series => ({
    name: THIS_MIX[language],
    mark: "points",
    colour: COLOURS.orange,
    x: own,
    y: constant(key, numberOrZero(values[key])),
  });
  const curve: Series = { name: "ACI 523.3R", mark: "line", colour: COLOURS.navy, x, y: plotted(draft, f_cm, "f_cm") };
  const needed = constant("f_cm_req", numberOrZero(values.f_cm_req), MOST_TRIAL_MIXES);
  const common = { categories: false, xTitle: `${WET[language]} (${draft.units.symbol("density")})` };
  const unitOf = (cells: Area): Area => area(cells.row - 1, cells.column);
  page.charts([
    {
      ...common,
      name: "Strength",
      caption: withUnit(text("Mean strength", "Resistencia media")[language], unitOf(f_cm)),
      yTitle: "f_cm",
      yFormat: "0",
      series: [curve, { name: "f_cm_req", mark: "line", colour: COLOURS.red, x, y: needed }, marked("f_cm")],
    },
    {
      ...common,
      name: "Conductivity",
      caption: withUnit(text("Thermal conductivity", "Conductividad térmica")[language], unitOf(k)),
      yTitle: "k",
      yFormat: "0.0",
      series: [{ name: "k", mark: "line", colour: COLOURS.navy, x, y: plotted(draft, k, "k") }, marked("k")],
    },
  ]);
  return { outcome: outcomeIn(cellular, MIX[language], values), curve };
}

export function targetSection(draft: Draft): void {
  const { page, language } = draft;
  page.heading(cellularDensity.summary[language]);
  const table = inputsWithLegend(part(draft, "target", TARGETS), cellularDensity, "f_cm cement");
  headNames(draft, table, MIX);
  resultsBeside(draft, cellularDensity, table, { column: 4, labels: FOR_TARGET, args: scheduleArguments(table) });
}
