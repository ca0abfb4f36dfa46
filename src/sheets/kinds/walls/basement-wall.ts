import { STATIONS } from "../../../core/slabs/deflection";
import { text } from "../../../core/text";
import { subgrade } from "../../../functions/catalogue/foundations/piles";
import { basement } from "../../../functions/catalogue/walls/basement-wall";
import type { SheetKind } from "../../kind";
import { keys, plotted, printedTable, profile } from "../../toolkit/checked-section";
import { sharedInputs } from "../../toolkit/inputs";
import { memberColumns, outcomesOf, sideBySideGrid, sideBySideInputs } from "../../toolkit/side-by-side";
import { stepTable } from "../../toolkit/steps";
import { CLOSING_KEYS, memberPicker, verdictTable } from "../../toolkit/verdicts";
import { WORDS } from "../../words";
import { TARIJA_WALL } from "./basement-wall.example";

export const basementWallSheet: SheetKind = {
  id: "basement-wall",
  format: 1,
  name: text("Basement wall", "Muro de sótano"),
  title: text("Basement wall, for a unit of its length", "Muro de sótano, por unidad de longitud"),
  summary: text(
    "Earth pressure, diagrams, steel and shear; subgrade modulus",
    "Empuje, diagramas, armadura y cortante; módulo de balasto",
  ),
  size: { label: text("Walls", "Muros"), most: 12 },
  example: TARIJA_WALL,
  grid: sideBySideGrid,
  body(draft) {
    const { page, language, size } = draft;
    const verdicts = verdictTable(draft, size);
    const { names, args } = sideBySideInputs(
      draft,
      basement,
      keys("gamma phi K exposure"),
      keys("H surcharge t d bars"),
    );
    page.remark(basement.remarks?.[language] ?? "");
    page.remark(
      text(
        "The bars are the vertical ones of the inner face, away from the soil.",
        "Las barras son las verticales de la cara interior, opuesta al terreno.",
      )[language],
    );
    const section = page.heading(WORDS.working[language]);
    const lines = Object.keys(basement.results).filter((key) => key !== "curve");
    const values = stepTable(draft, {
      definition: basement,
      args,
      section,
      columns: memberColumns(draft, names),
      lines,
      hidden: CLOSING_KEYS,
    });
    verdicts.fill(outcomesOf(draft, basement, names, values));

    page.heading(text("Service diagrams", "Diagramas en servicio")[language]);
    const { index } = memberPicker(draft, verdicts);
    const its = Object.fromEntries(
      keys("H surcharge t d bars").map((name) => [name, `INDEX(${args[name]},1,${index})`]),
    );
    const [depth, p, V, M] = printedTable(draft, basement, { ...args, ...its }, "curve", "z p V M", STATIONS.length);
    page.put(depth.row - 2, [0, 2], "", "header");
    const z = plotted(draft, depth, "z");
    page.charts([
      profile(draft, text("Pressure", "Presión"), "p", p, z, true),
      profile(draft, text("Shear", "Cortante"), "V", V, z, true),
      profile(draft, text("Moment", "Momento"), "M", M, z, true),
    ]);

    const soil = page.heading(subgrade.summary[language]);
    const pressure = sharedInputs(draft, subgrade, ["sigma_adm"], 8);
    stepTable(draft, {
      definition: subgrade,
      args: pressure,
      section: soil,
      columns: [WORDS.value[language]],
      lines: ["k_s"],
    });
    return verdicts;
  },
};
