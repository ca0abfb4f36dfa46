// The Cellular concrete sheet's walls: heat, fire and sound.
import { LEVELS } from "../../../core/cellular/transmittance";
import { text, type Text } from "../../../core/text";
import { quoted } from "../../../functions/call";
import { fire, sound } from "../../../functions/catalogue/cellular/ratings";
import { uValue } from "../../../functions/catalogue/cellular/thermal";
import type { Definition } from "../../../functions/define";
import { nth } from "../../area";
import type { Draft } from "../../kind";
import type { Area, Captioned, Series } from "../../model";
import { COLOURS } from "../../styles";
import { checkedRows, inputsWithLegend, keys, part } from "../../toolkit/checked-section";
import { sharedInputs } from "../../toolkit/inputs";
import { scheduleArguments } from "../../toolkit/schedule";
import { headNames } from "../../toolkit/spills";
import { stepTable } from "../../toolkit/steps";
import { CLOSING_KEYS, numberOrZero, outcomeIn, type Outcome } from "../../toolkit/verdicts";
import { WORDS } from "../../words";

const LAYERS = 6;
export const WALLS = { fire: 3, sound: 5 };

function limitChart({ page, language }: Draft, values: Record<string, Area>): Captioned {
  const level = text("Level", "Nivel")[language];
  const [x] = page.dataColumns([level], LEVELS.length);
  LEVELS.forEach((name, i) => page.set(nth(x, i), name));
  const series = (name: Text, mark: Series["mark"], colour: string, key: (level: string) => string): Series => {
    const [y] = page.dataColumns([name[language]], LEVELS.length);
    page.fill(y, (i) => numberOrZero(values[key(LEVELS[i])]));
    return { name: name[language], mark, colour, x, y };
  };
  return {
    name: "Transmittance",
    caption: text("Transmittance and its limits, W/(m²·K)", "Transmitancia y sus límites, W/(m²·K)")[language],
    categories: true,
    xTitle: level,
    yTitle: text("U", "K")[language],
    yFormat: "0.0",
    series: [
      series(text("Winter limit", "Límite de invierno"), "bars", COLOURS.blue, (each) => `${each}_winter`),
      series(text("Summer limit", "Límite de verano"), "bars", COLOURS.orange, (each) => `${each}_summer`),
      series(text("U, summer", "K, verano"), "line", COLOURS.red, () => "U_summer"),
      series(text("U, winter", "K, invierno"), "line", COLOURS.ink, () => "U_winter"),
    ],
  };
}

export function thermalSection(draft: Draft): Outcome {
  const { page, language } = draft;
  const section = page.heading(uValue.summary[language]);
  const climate = sharedInputs(draft, uValue, keys("element t_ed zone level absorptance"), 9);
  page.gap();
  const layers = inputsWithLegend(part(draft, "layer", LAYERS), uValue, "t k density R");
  headNames(draft, layers, text("Layer", "Capa"));
  page.remark(uValue.remarks?.[language] ?? "");
  const lines = Object.entries(uValue.results).map(([symbol, [{ kind }]]) => ({
    symbol,
    strong: symbol.startsWith("U_") || symbol === "ratio",
    // The limits are interpolated to a thousandth.
    format: kind === "transmittance" ? "0.000" : undefined,
  }));
  const values = stepTable(draft, {
    definition: uValue,
    args: { ...climate, ...scheduleArguments(layers) },
    section,
    columns: [WORDS.value[language]],
    lines,
    hidden: CLOSING_KEYS,
  });
  page.gap();
  page.charts([limitChart(draft, values)]);
  return outcomeIn(uValue, text("Heat", "Calor")[language], values);
}

export function ratingSections(draft: Draft): Outcome[] {
  // One wall may be in both tables, so its verdicts say which is which.
  const rated = (
    table: keyof typeof WALLS,
    topic: Text,
    definition: Definition,
    inputs: string,
    results: string,
  ): Outcome[] =>
    checkedRows(part(draft, table, WALLS[table]), definition, inputs, results).map((outcome) => {
      const name = (outcome.name as { formula: string }).formula;
      return { ...outcome, name: { formula: `IF(${name}="","",${quoted(`${topic[draft.language]}, `)}&${name})` } };
    });
  return [
    ...rated("fire", text("Fire", "Fuego"), fire, "t density F_req", "F_test F_code F t_min ratio"),
    ...rated("sound", text("Sound", "Ruido"), sound, "t density R_req", "m R_law R_chart R ratio"),
  ];
}
