// The Cellular concrete sheet's charts, and the results beside its specimens.
import { MOST_TRIAL_MIXES } from "../../../core/cellular/mixes";
import { LEVELS } from "../../../core/cellular/transmittance";
import { text, type Text } from "../../../core/text";
import { quoted } from "../../../functions/call";
import { MOST_SPECIMENS, specimens } from "../../../functions/catalogue/cellular/register";
import type { Captioned, Series } from "../../model";
import { besideTable, furtherResults, unprintedRows } from "../../schedule/beside";
import { captionOf, plotted, spilled, unitOf } from "../../schedule/figures";
import type { LaidTable, ScheduleDraft } from "../../schedule/spec";
import { COLOURS } from "../../styles";

export const MIX_SHOWN = ["density", "f_cm", "f_cm_req", "k"];
export const HEAT_SHOWN = ["winter", "summer"].flatMap((season) => ["U", ...LEVELS].map((key) => `${key}_${season}`));

function mixCharts(draft: ScheduleDraft, mix: LaidTable, tests: LaidTable): Captioned[] {
  const { language, units } = draft;
  const [x, f_cm, k] = spilled(draft, mix.callShown("curve"), ["ρ", "f_cm", "k"], MOST_TRIAL_MIXES);
  const [density, f] = spilled(draft, tests.callShown("points"), ["ρ", "f"], MOST_SPECIMENS);
  const own = (key: string): Series => ({
    name: text("This mix", "Esta mezcla")[language],
    mark: "points",
    colour: COLOURS.orange,
    x: plotted(draft, "ρ", mix.shown("density")),
    y: plotted(draft, key, mix.shown(key)),
  });
  const needed = plotted(draft, "f_cm_req", ...Array<string>(MOST_TRIAL_MIXES).fill(mix.shown("f_cm_req")));
  const line = { name: "ACI 523.3R", mark: "line", colour: COLOURS.navy, x } as const;
  const chart = (name: string, caption: Text, key: string, series: Series[]): Captioned => ({
    name,
    caption: captionOf(draft, mix, caption, unitOf(draft, mix, key)),
    categories: false,
    xTitle: `${text("Density, wet or as tested", "Densidad, húmeda o al ensayar")[language]} [${units.symbol("density")}]`,
    yTitle: key,
    yFormat: "0.0",
    series,
  });
  return [
    chart("Strength", text(": compressive strength, in ", ": resistencia a compresión, en "), "f_cm", [
      { ...line, y: f_cm },
      { ...line, name: text("Mean needed", "Media necesaria")[language], colour: COLOURS.red, y: needed },
      own("f_cm"),
      {
        name: text("Specimens", "Probetas")[language],
        mark: "points",
        colour: COLOURS.green,
        size: 5,
        x: density,
        y: f,
      },
    ]),
    chart("Conductivity", text(": thermal conductivity, in ", ": conductividad térmica, en "), "k", [
      { ...line, y: k },
      own("k"),
    ]),
  ];
}

function limitChart(draft: ScheduleDraft, heat: LaidTable): Captioned {
  const { page, language } = draft;
  const level = text("Level", "Nivel")[language];
  const [x] = page.dataColumns([level], LEVELS.length);
  page.fill(x, (i) => quoted(LEVELS[i]));
  const series = (name: Text, mark: Series["mark"], colour: string, key: (level: string) => string): Series => ({
    name: name[language],
    mark,
    colour,
    x,
    y: plotted(draft, name[language], ...LEVELS.map((each) => heat.shown(key(each)))),
  });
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

export function cellularFigures(draft: ScheduleDraft, [mix, , heat, , , tests]: readonly LaidTable[]): void {
  const title = text(
    "Each specimen, and then its batch in that test",
    "Cada probeta, y después su pastón en ese ensayo",
  );
  const every = unprintedRows(draft, ["specimen"], ["all"]);
  furtherResults(draft, besideTable(draft, tests.records.specimens.cells, title[draft.language]), {
    definition: specimens,
    keys: ["id", "f", "density", "n", "f_m", "f_m3", "class_strength", "lambda", "ratio"],
    headings: "labels",
    call: (show, options) => tests.callOn(specimens, every, show, options),
  });
  draft.page.charts([...mixCharts(draft, mix, tests), limitChart(draft, heat)]);
}
