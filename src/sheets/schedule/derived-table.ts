// A table whose rows are a result of another. That result spills beside the page, and its main columns are printed.
import { quoted } from "../../functions/call";
import { GOVERNING } from "../../functions/schedule/calculation";
import { area, ref } from "../area";
import { numberFormat } from "../number-formats";
import { LINE } from "./banded-page";
import type { TableContents } from "./contents";
import type { Placed } from "./fields";
import { SAID } from "./said";
import type { ScheduleDraft } from "./spec";
import { END_ROW, checkedTable, fitHeading, nameOf, type Placing } from "./table";
import { NAME_COLUMN } from "./widths";

export function derivedTable(draft: ScheduleDraft, contents: TableContents, source: Placing, shared?: Placed): Placing {
  const { page, language, units } = draft;
  const { spec, columns, rows } = contents;
  const key = spec.rowsFrom as string;
  const top = page.take(rows + 2);
  // Past the keys of the results.
  const keys = area(top, page.aside + page.bands.results[1] + 2, 1, columns.length);
  const cells = area(top, keys.column + keys.columns + 1, rows + 2, source.spec.definition.results[key][0].kind.length);
  page.set(cells, { formula: source.call(quoted(key), `only=${GOVERNING.en}`) });
  page.style(cells, "line");
  page.style(keys, "lineMuted");
  const table = checkedTable(draft, contents, { cells, column }, shared);
  page.set(area(top, NAME_COLUMN), { formula: table.call(ref(keys), "headings=labels") });
  columns.forEach(({ name, heading, parameter }, i) => {
    const at = NAME_COLUMN + i;
    page.set(area(top, keys.column + i), i ? name : "id");
    page.style(area(top, at), i ? "columnHead" : "columnHeadText");
    page.style(
      area(top + 1, at, rows),
      i ? "result" : "resultText",
      parameter?.kind && numberFormat(parameter.kind, units.system),
    );
    fitHeading(draft, top, at, heading);
  });
  page.style(area(top + rows + 1, NAME_COLUMN, 1, columns.length), "tableEdge");
  for (let row = 1; row <= rows + 1; row++) page.sheet.rowHeights[top + row] = row > rows ? END_ROW : LINE;
  page.sheet.names[nameOf("table", spec)] = area(top, NAME_COLUMN, rows + 2, columns.length);
  page.gap();
  page.remark(SAID.derived[language]);
  return table;

  function column(name: string): ReturnType<typeof area> {
    const at = columns.findIndex((each) => each.name === name);
    if (at < 0) throw new Error(`the table has no column ${name}`);
    return area(top + 1, NAME_COLUMN + at, rows + 1);
  }
}
