import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { members, table } from "../../toolkit/example-data";

export const CONTINUOUS_BEAM: SheetData = {
  basis: { code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" },
  project: "",
  member: text("Beam of three spans", "Viga de tres vanos"),
  remarks: text(
    "Example, with made-up loads. The bars of V1 are checked, and those of V2 and V3 are chosen.",
    "Ejemplo, con cargas inventadas. Las barras de V1 se comprueban, y las de V2 y V3 se eligen.",
  ),
  shared: {
    "bars.cover": 3,
    "bars.exposure": "mild",
    ...table("point", "name x G Q", [["P1", 8.5, 20, 10]]),
    ...table("bars", "name bars_mid bars_right stirrups_left stirrups_right", [
      ["V1", "4Ø16", "4Ø20", "Ø8/20", "Ø8/15"],
      ["V2"],
      ["V3"],
    ]),
  },
  members: members("name L b h g q", [
    ["V1", 5.5, 30, 50, 22, 9],
    ["V2", 6, 30, 50, 22, 9],
    ["V3", 5, 30, 50, 21, 8],
  ]),
};
