// Each family's sizes over the strengths: three grids, and two charts.
import { text, type Text } from "../../../core/text";
import { quoted } from "../../../functions/call";
import { MOST_STRENGTHS } from "../../../functions/catalogue/cellular/size-ranges";
import { area } from "../../area";
import type { Area, Captioned } from "../../model";
import { numberFormat } from "../../number-formats";
import { spilled, unitOf } from "../../schedule/figures";
import type { LaidTable, ScheduleDraft } from "../../schedule/spec";
import { COLOURS } from "../../styles";
import { WORDS } from "../../words";

const SERIES = [COLOURS.navy, COLOURS.blue, COLOURS.green, COLOURS.orange, COLOURS.red];

const GRIDS = {
  resistances: text("resistance", "capacidad"),
  shares: text("share of that at the basis's fck", "fracción de la que da el fck de las bases"),
  breaches: text("rules that are broken", "reglas que se incumplen"),
};

const SPARE_ROWS = 1;

const titled = ({ language }: ScheduleDraft, { spec }: LaidTable, words: Text): string =>
  `${spec.noun[language]}: ${words[language]}`;

/** A row a strength and a column a size. */
function grid(draft: ScheduleDraft, table: LaidTable, key: keyof typeof GRIDS): void {
  const { page, size, units } = draft;
  const { results, headline } = table.spec.definition;
  const [left, count] = page.band;
  const rows = size + SPARE_ROWS;
  page.gap();
  page.put(page.take(), page.band, titled(draft, table, GRIDS[key]), "header");
  const top = page.take(1 + rows);
  page.set(area(top, left), { formula: `"fck ["&${unitOf(draft, table, "strengths")}&"]"` });
  page.set(area(top + 1, left), { formula: table.callShown("fcks") });
  page.set(area(top, left + 1), { formula: table.call(quoted(key), "headings=across") });
  page.style(area(top, left, 1, count), "columnHead");
  page.style(area(top + 1, left, rows), "result", "0.0");
  const format = key === "resistances" ? numberFormat(results[headline][0].kind, units.system) : "0.00";
  page.style(area(top + 1, left + 1, rows, count - 1), "result", format);
}

function chart(draft: ScheduleDraft, table: LaidTable, key: "resistances" | "shares", x: Area): Captioned {
  const { language } = draft;
  const { id, definition } = table.spec;
  // With room to their right for further sizes, which are not drawn.
  const labels = Array.from({ length: 4 * SERIES.length }, (_, i) => (i ? "" : key));
  const columns = spilled(draft, table.call(quoted(key), "headings=across"), labels, 1 + MOST_STRENGTHS);
  const isShare = key === "shares";
  const title = quoted(titled(draft, table, isShare ? text("share", "fracción") : GRIDS.resistances));
  return {
    name: `${id} ${key}`,
    caption: {
      formula: isShare ? title : `IFERROR(${title}&" ["&${unitOf(draft, table, definition.headline)}&"]","")`,
    },
    categories: false,
    xTitle: "fck",
    yTitle: "",
    yFormat: isShare ? "0.00" : "#,##0",
    series: SERIES.map((colour, i) => ({
      name: `${WORDS.number[language]} ${i + 1}`,
      mark: "line",
      colour,
      x,
      y: { ...columns[i], row: columns[i].row + 1, rows: MOST_STRENGTHS },
    })),
  };
}

export function sensitivityFigures(draft: ScheduleDraft, tables: readonly LaidTable[]): void {
  const strengths = tables.map((table) => spilled(draft, table.callShown("fcks"), ["fck"], MOST_STRENGTHS)[0]);
  for (const key of ["resistances", "shares"] as const)
    draft.page.charts(tables.map((table, i) => chart(draft, table, key, strengths[i])));
  for (const table of tables) for (const key of ["resistances", "shares", "breaches"] as const) grid(draft, table, key);
}
