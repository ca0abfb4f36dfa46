import { text } from "../../../core/text";
import { tank } from "../../../functions/catalogue/walls/tank";
import type { SheetKind } from "../../kind";
import { checkedRows, grid } from "../../toolkit/checked-section";
import { ratioChart, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { PRADO_TANK } from "./tank.example";

export const tankSheet: SheetKind = {
  id: "tank",
  format: 1,
  name: text("Tank", "Tanque"),
  title: text("Tank: bending with tension, and cracking", "Tanque: tensoflexión y fisuración"),
  summary: text("A row for each face and direction", "Una fila por cara y dirección"),
  size: { label: text("Faces", "Caras"), most: 200 },
  example: PRADO_TANK,
  grid,
  body(draft) {
    const verdicts = verdictTable(draft, draft.size);
    verdicts.fill(
      checkedRows(
        draft,
        tank,
        "h d M_d N_d M N bars w_max V_d exposure",
        "M_s As_calc As_min bars As_placed V_rd sigma_c sigma_t fct w_k ratio",
      ),
    );
    draft.page.heading(WORDS.charts[draft.language]);
    draft.page.charts([ratioChart(draft, verdicts, WORDS.member[draft.language])]);
    return verdicts;
  },
};
