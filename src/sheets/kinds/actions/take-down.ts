import { text } from "../../../core/text";
import { callOf } from "../../../functions/call";
import { columnTakeDown as definition } from "../../../functions/catalogue/actions/loads";
import { area, nth, ref } from "../../area";
import type { Draft, SheetKind } from "../../kind";
import type { Area } from "../../model";
import { numberFormat } from "../../number-formats";
import { captionRow } from "../../toolkit/captions";
import { grid, keys, labelOf, part, symbols } from "../../toolkit/checked-section";
import { numberAt, unprintedTable } from "../../toolkit/diagrams";
import { aboutFormula, inputCells, parameterOf, sharedInputs } from "../../toolkit/inputs";
import { inputSchedule } from "../../toolkit/schedule";
import { withUnit } from "../../toolkit/spills";
import { stepTable } from "../../toolkit/steps";
import { CLOSING_KEYS, memberPicker, nameAt, outcomeBeside, ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { PRADO_TAKE_DOWN } from "./take-down.example";

const GROUPS = 10;
const RESULTS = keys("N N_d Ac piles ratio");
/** The column of the first group's areas, after b and h. */
const FIRST_AREA = 4;

/** The load that one column has gathered under each group of floors that it carries. */
function loadsByStorey(draft: Draft, args: Record<string, string>, groups: Area, unit: Area): void {
  const { page, language, units } = draft;
  const loads = unprintedTable(draft, definition, args, "loads", ["N"], GROUPS);
  page.gap();
  const header = page.take(2);
  page.put(header, [0, FIRST_AREA], text("Under the floors", "Bajo las plantas")[language], "header");
  const title = text("Accumulated service load", "Carga de servicio acumulada")[language];
  page.put(header + 1, [0, FIRST_AREA], withUnit(title, unit), "text");
  for (let i = 0; i < GROUPS; i++) {
    const [load, above] = [numberAt(loads, i, 0), i ? numberAt(loads, i - 1, 0) : "0"];
    const gathered = { formula: `IF(${load}>${above},${load},"")` };
    page.put(header, [FIRST_AREA + i, 1], nameAt(groups, i), "headerRight");
    page.put(header + 1, [FIRST_AREA + i, 1], gathered, "value", numberFormat("force", units.system));
  }
}

export const takeDownSheet: SheetKind = {
  id: "take-down",
  format: 1,
  name: text("Take-down", "Descarga"),
  title: text("Column loads by tributary areas", "Descarga de pilares por áreas de influencia"),
  summary: text(
    "Areas by storey, first column sizes and piles needed",
    "Áreas por planta, predimensionado de pilares y pilotes necesarios",
  ),
  size: { label: text("Columns", "Pilares"), most: 100 },
  example: PRADO_TAKE_DOWN,
  grid,
  body(draft) {
    const { page, language, size, basis, data, units } = draft;
    const verdicts = verdictTable(draft, size);
    page.heading(WORDS.inputs[language]);
    const shared = sharedInputs(draft, definition, keys("gamma_f R_c"), 8);
    page.gap();
    captionRow(draft, definition, keys("floors q"));
    const groups = inputSchedule(part(draft, "group", GROUPS), definition, symbols("floors q"));
    page.remark(
      text(
        "Groups of like floors, from the top. An empty count is one floor.",
        "Grupos de plantas iguales, desde arriba. Una cantidad vacía es una planta.",
      )[language],
    );
    page.heading(
      text(
        "Sections, and tributary areas on one floor of each group, from the top",
        "Secciones, y áreas de influencia en una planta de cada grupo, desde arriba",
      )[language],
    );
    captionRow(draft, definition, keys("b h"));
    page.put(
      page.row - 1,
      [FIRST_AREA, GROUPS],
      text("Tributary area", "Área de influencia")[language],
      "headerCentre",
    );
    const { names, cells } = inputSchedule(draft, definition, symbols("b h"));
    const allAreas = area(names.row, FIRST_AREA, size, GROUPS);
    for (let group = 0; group < GROUPS; group++) {
      const column = FIRST_AREA + group;
      page.put(names.row - 2, [column, 1], nameAt(groups.names, group), "headerRight");
      page.put(names.row - 1, [column, 1], "m²", "smallRight");
      inputCells(
        draft,
        area(names.row, column, size),
        parameterOf(definition, "areas"),
        (i) => data.members.at(i)?.[`areas.${group}`],
      );
    }
    page.remark(definition.remarks?.[language] ?? "");

    const section = page.heading(WORDS.results[language]);
    captionRow(draft, definition, RESULTS);
    const keyRow = page.take(3);
    const first = page.take(size);
    page.hide(keyRow);
    page.put(keyRow + 1, [0, 1], WORDS.number[language], "header");
    page.put(keyRow + 1, [1, 1], WORDS.member[language], "header");
    page.set(area(keyRow + 2, 2), {
      formula: aboutFormula(draft, definition, ref(area(keyRow, 2, 1, RESULTS.length))),
    });
    page.style(area(keyRow + 2, 0, 1, 2 + RESULTS.length), "smallRight");
    RESULTS.forEach((key, i) => {
      const format = numberFormat(definition.results[key][0].kind, units.system);
      page.set(area(keyRow, 2 + i), key);
      page.put(keyRow + 1, [2 + i, 1], labelOf(key)[language], "headerRight");
      page.style(area(first, 2 + i, size), key === "ratio" ? "key" : "value", format);
    });
    CLOSING_KEYS.forEach((key, i) => page.set(page.helper(keyRow, i), key));
    const show = ref(page.throughHelpers(keyRow, 2, CLOSING_KEYS.length));
    const common = { ...shared, q: ref(groups.cells.q), floors: ref(groups.cells.floors) };
    // The floors, their loads, and the empty column beside them.
    const lists = ref({ ...groups.cells.floors, columns: 3 });
    verdicts.fill(
      Array.from({ length: size }, (_, i) => {
        const [row, areas, name] = [first + i, ref({ ...allAreas, row: allAreas.row + i, rows: 1 }), nameAt(names, i)];
        page.put(row, [0, 1], i + 1, "smallCentre");
        page.put(row, [1, 1], name, "text");
        // A row with no areas is given nothing else, so that it reads as empty.
        const unlessEmpty = (value: string, otherwise = '""'): string => `IF(COUNTA(${areas})=0,${otherwise},${value})`;
        const [floors, q] = ["1", "2"].map((column) => `INDEX(${lists},0,${unlessEmpty(column, "3")})`);
        const given = { floors, q, gamma_f: unlessEmpty(shared.gamma_f), R_c: unlessEmpty(shared.R_c) };
        page.set(area(row, 2), {
          formula: callOf(definition, {
            basis,
            areas,
            ...given,
            b: ref(nth(cells.b, i)),
            h: ref(nth(cells.h, i)),
            show,
          }),
        });
        return outcomeBeside(page, definition, name, area(row, 1 + RESULTS.length));
      }),
    );
    page.gap();
    const { index, name } = memberPicker(draft, verdicts);
    const its = (table: typeof names): string => `INDEX(${ref(table)},${index},0)`;
    const args = { ...common, areas: its(allAreas), b: its(cells.b), h: its(cells.h) };
    const { N } = stepTable(draft, { definition, args, section, columns: [{ formula: name }], lines: RESULTS });
    loadsByStorey(draft, args, groups.names, area(N.row, N.column + 1));
    page.heading(WORDS.charts[language]);
    page.charts([ratioChart(draft, verdicts, WORDS.member[language])]);
    return verdicts;
  },
};
