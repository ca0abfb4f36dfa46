import { STATIONS } from "../../../core/slabs/deflection";
import { text, type Text } from "../../../core/text";
import { slab } from "../../../functions/catalogue/slabs/slab";
import { slabHistory } from "../../../functions/catalogue/slabs/slab-history";
import { slabZone } from "../../../functions/catalogue/slabs/slab-zone";
import { area } from "../../area";
import type { Draft, SheetKind } from "../../kind";
import type { Captioned } from "../../model";
import {
  checkedRows,
  checkedSection,
  filledRows,
  grid,
  keys,
  part,
  type CheckedSection,
} from "../../toolkit/checked-section";
import { closed, line, numberAt, unprintedTable, type Point } from "../../toolkit/diagrams";
import { withUnit } from "../../toolkit/spills";
import { ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { PRADO_SLABS } from "./slab.example";

/** The design moment and shear of the slab whose working is shown. */
function diagrams(draft: Draft, { name: member, args, values }: CheckedSection): Captioned[] {
  const columns = keys("x M V");
  const curve = unprintedTable(draft, slab, args, "curve", columns, STATIONS.length);
  const diagram = (name: Text, symbol: string): Captioned => {
    const title = name[draft.language];
    const { row, column } = values[`${symbol}_d`];
    const points = STATIONS.map((_, i): Point => [numberAt(curve, i, columns.indexOf(symbol)), numberAt(curve, i, 0)]);
    const alongSpan = closed(points).map(([value, x]): Point => [x, value]);
    return {
      name: name.en,
      caption: { formula: `${member}&" · "&${withUnit(title, area(row, column + 1)).formula}` },
      categories: false,
      xTitle: "x (m)",
      yTitle: symbol,
      yFormat: "General",
      downward: symbol === "M",
      series: [line(draft, title, alongSpan)],
    };
  };
  return [
    diagram(text("Design moment", "Momento de cálculo"), "M"),
    diagram(text("Design shear", "Cortante de cálculo"), "V"),
  ];
}

export const slabSheet: SheetKind = {
  id: "slab",
  format: 1,
  name: text("Slab", "Losa"),
  title: text("Slabs and stairs", "Losas y escaleras"),
  summary: text(
    "One-way slabs and stairs, zones of extra steel, and long-term deflection. Each slab added adds a zone and a floor",
    "Losas unidireccionales y escaleras, zonas de refuerzo y flecha a largo plazo. Cada losa añadida añade una zona y una planta",
  ),
  size: { label: text("Slabs and stairs", "Losas y escaleras"), most: 60 },
  example: PRADO_SLABS,
  grid,
  body(draft) {
    const { page, language, size, data } = draft;
    const spare = Math.max(size - data.members.length, 0);
    const [zones, floors] = keys("zone floor").map((table) =>
      part(draft, table, Math.max(filledRows(draft, table) + spare, 1)),
    );
    const rows = size + zones.size + floors.size;
    const verdicts = verdictTable(draft, rows);
    const oneWay = checkedSection(
      draft,
      slab,
      "L h d g q support riser tread bars anchors embedment exposure",
      "q_d M_d As bars As_placed bars_dist V_d V_rd w_k f_total f_active ratio",
    );
    page.charts(diagrams(draft, oneWay));
    verdicts.fill([
      ...oneWay.outcomes,
      ...checkedRows(
        zones,
        slabZone,
        "M width h d factor base bars V Ms exposure",
        "M_d As_zone As_calc As_min bars As_placed cover V_d V_rd w_k ratio",
      ),
      ...checkedRows(
        floors,
        slabHistory,
        "L f_self f_walls f_live theta_self theta_walls theta_live sustained cantilever",
        "f_total f_total_max f_active f_active_max theta_total theta_max ratio",
      ),
    ]);
    page.heading(WORDS.charts[language]);
    page.charts([ratioChart({ ...draft, size: rows }, verdicts, WORDS.member[language])]);
    return verdicts;
  },
};
