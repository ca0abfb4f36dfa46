import { text } from "../../../core/text";
import { columnTakeDown } from "../../../functions/catalogue/actions/loads";
import { GROUP_AREAS, takeDownRow } from "../../../functions/catalogue/actions/take-down-row";
import type { SheetKind, SheetData } from "../../kind";
import type { Captioned } from "../../model";
import { captionOf, plotted, ratioBars, spilled, unitOf } from "../../schedule/figures";
import type { LaidTable, ScheduleDraft, StoredSheet } from "../../schedule/spec";
import { hasValues, storedRows } from "../../schedule/upgrading";
import { COLOURS } from "../../styles";
import { table as further } from "../../toolkit/example-data";
import { PRADO_TAKE_DOWN, TAKE_DOWN_EXAMPLE } from "./take-down.example";
import { takeDownSketch } from "./take-down.sketch";

const MOST_CHARTED = 100;

function gatheredLoad(draft: ScheduleDraft, table: LaidTable): Captioned {
  const [y] = spilled(draft, table.callShown("loads"), ["N"], GROUP_AREAS.length);
  const x = plotted(draft, "n", ...GROUP_AREAS.map((_, i) => String(i + 1)));
  draft.page.style(x, "lineRight", "0");
  const caption = text(": service load under each group, in ", ": carga de servicio bajo cada grupo, en ");
  return {
    name: "Loads",
    caption: captionOf(draft, table, caption, unitOf(draft, table, "N")),
    categories: true,
    xTitle: text("Group", "Grupo")[draft.language],
    yTitle: "N",
    yFormat: "#,##0",
    series: [{ name: "N", mark: "bars", colour: COLOURS.navy, x, y }],
  };
}

/** Format 1 has a call for each column, and one for the column shown. A group that nothing uses is dropped. */
function fromFirstFormat(stored: StoredSheet, data: SheetData): SheetData {
  const calls = stored.callsOf(columnTakeDown);
  const { q, floors, gamma_f, R_c } = calls.find((call) => call.q && call.floors) ?? {};
  const groups = storedRows(stored, { floors, q });
  const columns = calls.flatMap(({ areas, b, h }) =>
    areas && b
      ? [{ ...storedRows(stored, { b, h })[0], areas: groups.map((_, i) => stored.input(areas.row, areas.column + i)) }]
      : [],
  );
  const used = [...groups.keys()].filter((i) => hasValues(groups[i]) || columns.some(({ areas }) => areas[i]));
  const loose = Object.entries({ gamma_f, R_c }).flatMap(([name, cell]) => {
    const value = cell && stored.input(cell.row, cell.column);
    return value === undefined ? [] : [[name, value] as const];
  });
  const rows = used.map((i) => [groups[i].name ?? i + 1, groups[i].floors, groups[i].q]);
  return {
    ...data,
    shared: { ...Object.fromEntries(loose), ...further("group", "name floors q", rows) },
    members: columns
      .map(({ areas, ...own }) => ({ ...own, ...Object.fromEntries(used.map((i, n) => [GROUP_AREAS[n], areas[i]])) }))
      .filter(hasValues),
  };
}

export const takeDownSheet: SheetKind = {
  id: "take-down",
  format: 2,
  name: text("Take-down", "Descarga"),
  title: text("Column loads by tributary areas", "Descarga de pilares por áreas de influencia"),
  summary: text(
    "Areas by storey, first column sizes and piles needed",
    "Áreas por planta, predimensionado de pilares y pilotes necesarios",
  ),
  size: { label: text("Columns", "Pilares"), most: 1000 },
  example: TAKE_DOWN_EXAMPLE,
  report: PRADO_TAKE_DOWN,
  sketch: takeDownSketch,
  tables: [
    {
      definition: takeDownRow,
      title: text("Sections and areas", "Secciones y áreas"),
      noun: text("Column", "Pilar"),
      lists: {
        id: "group",
        title: text("Groups of like floors, from the top", "Grupos de pisos iguales, desde arriba"),
        noun: text("Group", "Grupo"),
        inputs: ["floors", "q"],
        emptyRows: 6,
        remark: text(
          "Up to ten. The first filled row is group 1, so a group put between others needs its areas moved too. An empty count is one floor.",
          "Hasta diez. La primera fila con datos es el grupo 1: al intercalar un grupo, desplace también las áreas. Una cantidad vacía es un piso.",
        ),
      },
      shared: ["gamma_f", "R_c"],
      inputs: ["b", "h", ...GROUP_AREAS],
      remark: text("Each area is that on one floor of its group.", "Cada área es la de un piso de su grupo."),
      results: ["N", "N_d", "Ac", "piles"],
    },
  ],
  figures: (draft, [table]) =>
    draft.page.charts([gatheredLoad(draft, table), ...(draft.size > MOST_CHARTED ? [] : [ratioBars(draft, table)])]),
  firstCalls: [columnTakeDown],
  fromFirstFormat,
};
