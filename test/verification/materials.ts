import { basis, rc } from "../support/call";
import { figure } from "./figure";
import { PRADO, TARIJA } from "./reports";

export const MATERIALS = [
  {
    title: "Single functions: materials",
    about: "Other figures of the reports, with every slip found in these methods.",
    figures: [
      figure("Prado 1.1: Ec [kgf/cm²]", rc("MATERIAL", { basis: PRADO }, "Ec"), 272640),
      figure("Tarija 3.1: fvd [kgf/cm²]", rc("MATERIAL", { basis: TARIJA }, "fvd"), 6.45),
      figure(
        "Mendoza table 12: Ec at 1700 kg/m³ [MPa]",
        rc("MATERIAL", { basis: basis("CIRSOC-201", "kN", 14, 420, "density=1700") }, "Ec"),
        11277,
      ),
    ],
  },
];
