import { text } from "../../../core/text";
import type { SheetData } from "../../kind";
import { rowsOf } from "../../toolkit/example-data";

const SPANS = rowsOf(
  ["name", "span", "L", "ln", "solid", "dead", "share", "As_left", "As_mid", "As_right"],
  [
    ["C36-C31", "first", 4, 3.67, "right", 0.355, 0.8, 8.38, 8.86, 13.35],
    ["C31-C24", "interior", 4.82, 4.5, "both", 0.23, 0.85, 13, 8.98, 13],
    ["C24-C17", "interior", 5.1, 4.8, "both", 0.458, 0.85, 13, 11.62, 32.98],
    ["C17-C12", "interior", 5.1, 4.82, "both", 0.534, 0.85, 32.98, 12.06, 13],
  ],
);

const PROGRAM = rowsOf(
  ["M1_left", "M1_mid", "M1_right", "M2_left", "M2_mid", "M2_right", "M3_left", "M3_mid", "M3_right", "f1", "f2", "f3"],
  [
    [0.91, 0.83, 1.85, 1.79, 1.74, 3.64, 2.2, 2.05, 4.17, 0.29, 0.63, 0.73],
    [2, 1.14, 2.29, 3.69, 1.85, 4.42, 4.32, 2.26, 5.17, 0.58, 0.96, 1.17],
    [2.34, 1.25, 2.55, 4.99, 3.2, 5.8, 5.76, 3.61, 6.62, 0.66, 1.6, 1.82],
    [2.39, 1.22, 2.44, 5.49, 3.15, 4.97, 6.28, 3.56, 5.71, 1.21, 1.55, 1.67],
  ],
);

/** The report gives no steel for the middle strip: 2Ø10 in each of its four ribs is assumed. */
const MIDDLE = { Am_left: 6.28, Am_mid: 6.28, Am_right: 6.28 };

/** The Tarija report, 3.2.3, with the program's deflections of its 4.1. */
export const TARIJA_STRIP: SheetData = {
  project: "Tarija",
  member: text("Second floor, line C36 to C12", "Segundo piso, línea C36 a C12"),
  remarks: text(
    "Example: the waffle strip of the Tarija report, 3.2.3. The middle strip's steel and the three spans across are assumed. Where the report's top steel is short of the design moment or the minimum, 13 cm² is placed; d is 5 mm less, for the cover.",
    "Ejemplo: la banda reticular de la memoria de Tarija, 3.2.3. La armadura de la banda central y los tres vanos transversales son supuestos. Donde la armadura superior de la memoria no cubre el momento de cálculo o la mínima, se disponen 13 cm²; d es 5 mm menor, por el recubrimiento.",
  ),
  basis: { code: "CBH-87", units: "tf", fck: 250, fyk: 4000, overrides: "Ec=277920" },
  shared: {
    l2: 4.63,
    h: 25,
    d: 23,
    hf: 5,
    rib: 10,
    spacing: 50,
    b: 260,
    ribs: 6,
    live_share: 0.4,
    t_strike: 0.5,
    t_dead: 1.667,
    t_live: 6,
    partitions: "brittle",
    transformed: text("yes", "sí"),
    bays: 3,
  },
  members: SPANS.map((span, i) => ({ ...span, live: 0.1, ...MIDDLE, ...PROGRAM[i] })),
};
