import { STATIONS } from "../../../core/slabs/deflection";
import { text } from "../../../core/text";
import { quoted } from "../../../functions/call";
import { ddmLimits } from "../../../functions/catalogue/slabs/direct-method";
import { strip } from "../../../functions/catalogue/slabs/strip";
import { OTHER_LIMITS } from "../../../functions/catalogue/slabs/strip-checks";
import { area, ref } from "../../area";
import type { SheetKind } from "../../kind";
import type { Captioned } from "../../model";
import { chartsBeside } from "../../schedule/beside";
import { captionOf, spilled, unitOf } from "../../schedule/figures";
import type { LaidInputs, LaidTable, ScheduleDraft } from "../../schedule/spec";
import { COLOURS } from "../../styles";
import { limitsOfTheMethod } from "./strip-limits";
import { PROGRAM, atSides, withProgramApart } from "./strip-program";
import { TARIJA_STRIP } from "./strip.example";
import { stripSketch } from "./strip.sketch";

const MOST_SPANS = 40;

const [TOTAL, ACTIVE, LIMIT] = [
  text("Total", "Total"),
  text("Active", "Activa"),
  text("Limit of the active", "Límite de la activa"),
];

const byMethod = (key: string): string[] => [key, `sm_${key}`, `pr_${key}`, `${key}_lim`];

function elasticLine(draft: ScheduleDraft, table: LaidTable, unit: string): Captioned {
  const { language } = draft;
  const labels = [TOTAL, ACTIVE, LIMIT].map((words) => words[language]);
  const formula = table.call('"curve f_active_lim"', "headings=chained");
  const [x, ...lines] = spilled(draft, formula, ["x", ...labels], MOST_SPANS * STATIONS.length);
  const colours = [COLOURS.navy, COLOURS.orange, COLOURS.red];
  const caption = text(
    "Elastic line of the column strip by the direct method, clear spans end to end, in ",
    "Línea elástica de la banda de pilares por el método directo, luces libres una tras otra, en ",
  );
  return {
    name: "ElasticLine",
    caption: { formula: `IFERROR(${quoted(caption[language])}&${unit},"")` },
    categories: false,
    xTitle: `x [${draft.units.symbol("span")}]`,
    yTitle: "f",
    yFormat: "0.0",
    downward: true,
    series: lines.map((y, i) => ({ name: labels[i], mark: "line", colour: colours[i], x, y })),
  };
}

/** The points of the span shown, in blocks side by side. */
function pointsOfTheLine(draft: ScheduleDraft, table: LaidTable, unit: string): void {
  const { page, language } = draft;
  const headings = ["x/ln", TOTAL[language], ACTIVE[language]];
  const [first] = spilled(draft, table.callShown("curve"), ["x", ...headings.slice(1)], STATIONS.length);
  const curve = ref({ ...first, columns: headings.length });
  const caption = text(": points of its elastic line, in ", ": puntos de su línea elástica, en ");
  page.put(page.take(), page.band, captionOf(draft, table, caption, unit), "paragraphLabel");
  const rows = STATIONS.length / 3;
  const top = page.take(1 + rows);
  STATIONS.forEach((s, i) => {
    const [row, left] = [top + 1 + (i % rows), page.band[0] + (headings.length + 1) * Math.floor(i / rows)];
    headings.forEach((heading, column) => {
      if (i % rows === 0) page.put(top, [left + column, 1], heading, "columnHead");
      const value = `INDEX(${curve},${i + 1},${column + 1})`;
      page.set(area(row, left + column), column ? { formula: `IF(ISNUMBER(${value}),${value},"")` } : s);
      page.style(area(row, left + column), "result", "0.00");
    });
  });
}

function figures(draft: ScheduleDraft, [table]: readonly LaidTable[]): void {
  const unit = unitOf(draft, table, "f_active");
  chartsBeside(draft, table.joined as LaidInputs, [elasticLine(draft, table, unit)]);
  pointsOfTheLine(draft, table, unit);
}

export const stripSheet: SheetKind = {
  id: "strip",
  format: 2,
  name: text("Strip", "Banda"),
  title: text("Flat-slab strip: deflection and strength", "Banda de losa plana: flechas y resistencia"),
  summary: text(
    "A solid or waffle strip, from loads and steel to deflection and strength",
    "Una banda maciza o reticular, de las cargas y la armadura a la flecha y la resistencia",
  ),
  size: { label: text("Spans", "Vanos"), most: MOST_SPANS },
  example: withProgramApart(TARIJA_STRIP),
  sketch: stripSketch,
  tables: [
    {
      definition: strip,
      title: text("Spans", "Vanos"),
      noun: text("Span", "Vano"),
      shared: [
        ...["l2", "h", "d", "hf", "rib", "spacing", "b", "ribs", "edge_beam", "partitions"],
        ...["live_share", "sustained", "t_strike", "t_dead", "t_live", "t_partitions"],
      ],
      inputs: ["span", "L", "ln", "solid", "self_weight", "dead", "live", "share", ...atSides("As"), ...atSides("Am")],
      inOrder: true,
      joined: PROGRAM,
      results: [...byMethod("f_active"), ...byMethod("f_total"), "f_panel", "ratio_M"],
      covered: [OTHER_LIMITS.name],
      limits: text(
        "Spans go in their order. Loads are unfactored. Leave the topping, the rib and its spacing empty for a solid slab. The worst method given governs: the direct one, Scanlon–Murray (S–M), or the program's deflections.",
        "Los vanos van en su orden. Las cargas son de servicio. Deje vacíos la capa de compresión, el nervio y su separación en una losa maciza. Manda el peor método dado: el directo, Scanlon–Murray (S–M) o las flechas del programa.",
      ),
    },
  ],
  body: (draft, [table]) => [limitsOfTheMethod(draft, table)],
  figures,
  fromFirstFormat(stored, data) {
    const call = stored.callsOf(ddmLimits).at(0);
    const typed = (["bays", "offset"] as const).flatMap((name) => {
      const cell = call?.[name];
      const value = cell && stored.input(cell.row, cell.column);
      // In that format a bare 0 was an empty cell.
      return value ? [[name, value] as const] : [];
    });
    return withProgramApart({ ...data, shared: { ...data.shared, ...Object.fromEntries(typed) } });
  },
};
