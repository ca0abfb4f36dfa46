import { sum } from "../../../core/numeric";
import { text } from "../../../core/text";
import { corbel } from "../../../functions/catalogue/foundations/corbel";
import { groupCap } from "../../../functions/catalogue/foundations/group-cap";
import { onePileCap } from "../../../functions/catalogue/foundations/one-pile-cap";
import { pileCap } from "../../../functions/catalogue/foundations/pile-cap";
import { piles } from "../../../functions/catalogue/foundations/piles";
import { strap } from "../../../functions/catalogue/foundations/strap-beam";
import { centringBeam } from "../../../functions/catalogue/foundations/tie-beam";
import type { Definition } from "../../../functions/define";
import { ref } from "../../area";
import type { SheetKind } from "../../kind";
import { checkedRows, filledRows, grid, keys, part } from "../../toolkit/checked-section";
import { memberColumns, outcomesOf, sideBySideGrid, sideBySideInputs } from "../../toolkit/side-by-side";
import { stepTable } from "../../toolkit/steps";
import { CLOSING_KEYS, verdictTable } from "../../toolkit/verdicts";
import { pilePlaces, pilePlan, pileReactions } from "./pile-layout";
import { PRADO_PILES } from "./piles.example";

/** The tables of caps and beams that stand apart from the group. */
const OTHERS: readonly (readonly [table: string, definition: Definition, inputs: string, results: string])[] = [
  ["single", onePileCap, "N a a2 b b2 h pile bars", "T As As_placed sigma_b ratio"],
  [
    "cap",
    pileCap,
    "R n v a a2 b h d pile | bars top links mesh hangers cover edge",
    "T As As_placed As_top As_web As_mesh Asv sigma_b ratio",
  ],
  ["tie", centringBeam, "R e q L b h d bars stirrups legs cover", "M T V As As_placed Asw stirrups legs ratio"],
  [
    "strap",
    strap,
    "N e e_a L a a2 b h d | n_piles pile bars links hairpins stirrups legs cover",
    "R V T As As_placed As_links As_hairpins stirrups legs ratio",
  ],
  [
    "corbel",
    corbel,
    "F H a b h_root h_edge d a1 b1 joint bars links cover",
    "T As As_placed As_links b_min sigma_b ratio",
  ],
];

const LEAST_ROWS = 2;

export const pilesSheet: SheetKind = {
  id: "piles",
  format: 1,
  name: text("Piles", "Pilotes"),
  title: text("Piles, caps and foundation beams", "Pilotes, cabezales y vigas de fundación"),
  summary: text(
    "A group's reactions by load case; caps on one or more piles; centring and strap beams, and corbels",
    "Reacciones de un grupo por estado de carga; cabezales de uno o más pilotes; vigas centradoras, riostras y ménsulas",
  ),
  size: { label: text("Load cases", "Estados de carga"), most: 16 },
  example: PRADO_PILES,
  grid: (size) => ({ ...grid(), count: sideBySideGrid(size).count }),
  body(draft) {
    const { page, language, size } = draft;
    const group = part(draft, "group", Math.max(size, LEAST_ROWS));
    const others = OTHERS.map(([table]) => part(draft, table, Math.max(filledRows(draft, table), LEAST_ROWS)));
    const verdicts = verdictTable(draft, size + sum([group, ...others].map((table) => table.size)));
    // A cap or a strap may lack many sizes, each with its own check.
    for (let i = 0; i < verdicts.names.rows; i++) page.lines(verdicts.names.row + i, 4);
    const { names, args } = sideBySideInputs(draft, piles, keys("R_c R_t"), keys("N Mx My"));

    page.heading(
      text("Places of the piles, from the load's point", "Posición de los pilotes, desde el punto de la carga")[
        language
      ],
    );
    const places = pilePlaces(draft);
    args.piles = ref(places);

    const section = page.heading(
      text(
        "Reactions under service loads; compression is positive",
        "Reacciones en servicio; la compresión es positiva",
      )[language],
    );
    const values = stepTable(draft, {
      definition: piles,
      args,
      section,
      columns: memberColumns(draft, names),
      lines: keys("count x_c y_c Mx_c My_c R_max R_min ratio_c ratio_t ratio"),
      hidden: CLOSING_KEYS,
    });
    page.gap();
    pileReactions(draft, names, args);
    page.gap();
    page.charts([pilePlan(draft, places)]);

    verdicts.fill([
      ...outcomesOf(draft, piles, names, values),
      ...checkedRows(
        group,
        groupCap,
        "N Mx My a b h d pile | bars_x bars_y top_x top_y mesh hangers cover edge",
        "v Ab_x Ab_y Ab_top_x Ab_top_y As_mesh Asv ratio",
        { piles: places },
      ),
      ...OTHERS.flatMap(([, definition, inputs, results], i) => checkedRows(others[i], definition, inputs, results)),
    ]);
    return verdicts;
  },
};
