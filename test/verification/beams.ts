import { PRADO_BEAMS } from "../../src/sheets/kinds/beams/beam.example";
import { basis, rc } from "../support/call";
import { each, example, figure } from "./figure";
const beams = (key, change?) => example("BEAM", PRADO_BEAMS, key, change);

/** The report's crack tables take Es as 2 000 000 kgf/cm². */
const V152 = {
  basis: basis("EHE-08", "kgf", 250, 5000),
  M: 2186,
  b: 13,
  h: 60,
  d: 57.5,
  bars: "2Ø12",
  cover: 2.5,
  method: "simplified",
};

/** Tension steel by the rectangular block, which is within 1.5 % of the parabola at these depths. */
const byBlock = (M, d) => ((1 - Math.sqrt(1 - (200 * M) / (13 * d * d * 166.67))) * 13 * d * 166.67) / 4347.8;
const OWN_DEPTH =
  "The report takes d = h − 2 cm, as if its cover were to the bars' centre. RC takes d from the cover, the stirrups and the bars, 1.4 to 1.8 cm less.";
const STIRRUPS =
  "The printed stirrups do not follow from the printed shear by the report's own formula, which gives less; it may count an axial tension that it does not print. RC's figure is by EHE-08 for the printed shear. The stirrups placed exceed both.";
const byStirrups = (V, d, As) =>
  (100 * (V - (1 + Math.sqrt(20 / d)) * Math.cbrt((2500 * As) / (13 * d)) * 13 * d)) / (0.9 * d * 4000);

export const BEAMS = [
  {
    title: "Beam sheet: Prado 5.2 and 5.3.2, floor 100",
    about: "EHE-08 in kgf. The report's tables have b and h swapped; the beams are 13 cm wide.",
    figures: [
      ...each(
        "steel needed at the left, with d = 58 cm [cm²]",
        [10448.2, 10214.1].map((M, i) => ({
          name: `V10${i + 1}`,
          value: rc("FLEXURE", { basis: V152.basis, M, b: 13, h: 60, d: 58 }, "As_calc"),
        })),
        [4.52, 4.42],
      ),
      ...each("steel needed at the left [cm²]", beams("As_calc_left"), [4.52, 4.42, null, null, 5.89], {
        0: { right: byBlock(10448.2, 56.2), tolerance: 0.015, why: OWN_DEPTH },
        1: { right: byBlock(10214.1, 56.2), tolerance: 0.015, why: OWN_DEPTH },
        4: { right: byBlock(19632.2, 81.2), tolerance: 0.015, why: OWN_DEPTH },
      }),
      ...each("steel needed in the span [cm²]", beams("As_calc_mid"), [2.16], {
        0: { right: byBlock(5201.3, 56.6), tolerance: 0.015, why: OWN_DEPTH },
      }),
      ...each("minimum steel [cm²]", beams("As_min_mid"), [2.18, null, 3.17]),
      ...each("stirrups needed at the right [cm²/m]", beams("Asw_calc_right"), [3.72, null, null, null, 3.97], {
        0: { right: byStirrups(8600.7, 56.2, 6.283), why: STIRRUPS },
        4: { right: byStirrups(13684.3, 81.2, 6.283), why: STIRRUPS },
      }),
      figure("V152: steel stress, simplified [kgf/cm²]", rc("CRACK", V152, "sigma_s"), 2101),
      figure("V152: crack spacing [mm]", rc("CRACK", V152, "s_m"), 102.7),
      figure("V152: crack width, simplified [mm]", rc("CRACK", V152), 0.11),
      figure("V101: crack width in the span [mm]", beams("w_k_mid")[0].value, 0.25, {
        // n = 7.70, x = 110.5 mm and z = 529.2 mm; Mcr = 21.27 kN·m; s_m = 56 + 13 + 0.6·130·124/226.2.
        right: 1.7 * 111.8 * (4104 / 2.1e6) * (1 - 0.5 * (1777 / 4104) ** 2),
        why: "The report checks V101 and V102 for cracking with 2Ø16 below, and places 2Ø12. With those they pass 0.3 mm, even without the small axial tension that the report adds, so the sheet fails them.",
      }),
    ],
  },
];
