import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { _, members, table } from "../../toolkit/example-data";

export const CONTINUOUS_BEAM: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
  project: "",
  member: text("Beam of three spans", "Viga de tres vanos"),
  remarks: text(
    "Example, with made-up loads. The bars typed are checked, and the rest of V3's are chosen.",
    "Ejemplo, con cargas inventadas. Las barras escritas se comprueban, y las demás de V3 se eligen.",
  ),
  shared: {
    "bars.cover": 3,
    "bars.exposure": "mild",
    ...table("point", "name x G Q", [["P1", 8.5, 20, 10]]),
    ...table("bars", "name bars_left bars_mid bars_right stirrups_left stirrups_right", [
      ["V1", _, "4Ø16", "4Ø20", "Ø8/20", "Ø8/15"],
      ["V2", "4Ø20", "4Ø16", "4Ø20", "Ø8/15", "Ø8/15"],
      ["V3", "4Ø20"],
    ]),
  },
  members: members("name L b h g q", [
    ["V1", 5.5, 30, 50, 22, 9],
    ["V2", 6, 30, 50, 22, 9],
    ["V3", 5.5, 30, 50, 22, 8],
  ]),
};
