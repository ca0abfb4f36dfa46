import { PRADO_COLUMN } from "../../src/sheets/kinds/columns/column.example";
import { basis, rc } from "../support/call";
import { each, example, figure } from "./figure";
import { MENDOZA, TARIJA } from "./reports";
const storeys = (key, change?) => example("COLUMN", PRADO_COLUMN, key, change);

const TOP_MOMENTS =
  "In the top three storeys the printed total moment is not N·e_tot for the printed first-order moment: it follows the first-order moment of the storey below.";
const totalMoment = (N, M, l0) => {
  const e = (100 * M) / N;
  return {
    right: (N * (e + (1.36 * 0.00557 * ((100 + 20 * e) / (100 + 10 * e)) * l0 ** 2) / (50 * 28.868))) / 100,
    why: TOP_MOMENTS,
  };
};

const PRINTED_RATIOS = [0.93, 0.95, 0.88, 0.82, 0.75, 0.96, 0.87, 0.77, 0.68, 0.6, 0.43, 0.34];

export const COLUMNS = [
  {
    title: "Column sheet: Prado 6.1.1, column 1",
    about: "EHE-08 in kgf, with the minimum eccentricity off.",
    figures: [
      ...each("α, long direction", storeys("alpha_y"), [0.99, 0.98, ...Array(9).fill(null), 0.96]),
      ...each(
        "total moment, thin direction [kgf·m]",
        storeys("M_tot_x"),
        [5739, 3915, 3562, 3209, 2855, 2502, 2150, 1750, 1350, 950, 468, 194],
      ),
      ...each(
        "total moment, long direction [kgf·m]",
        storeys("M_tot_y"),
        [14570, 14416, 14361, 14304, 14247, 14187, 14260, 14188, 14113, 14034, 10439, 8421],
        {
          9: totalMoment(34791, 10330, 255),
          10: totalMoment(17162, 8377, 255),
          11: totalMoment(7109, 3623, 248.7),
        },
      ),
      figure(
        "Floor 1: e_tot, thin direction, with the minimum on [cm]",
        storeys("e_tot_x", { e_min: null })[1].value,
        2.73,
        {
          right: 6.3834,
          why: 'The report\'s text states a minimum eccentricity of 2 cm, and its tables leave it out. RC applies it unless `e_min` is `"none"`.',
        },
      ),
    ],
    unexplained: {
      about:
        "The report does not give the method or the bar positions behind its ratios, so they cannot be reproduced. RC's solver is checked against other methods (see below). With `alpha_cc=0.85`, which the report uses for its tank, floors 1 to 4 come within 0.01; the top three carry the moments noted above.",
      columns: ["Storey", "Report", "RC", "RC, alpha_cc=0.85", "RC, minimum eccentricity on"],
      rows: PRINTED_RATIOS.map((printed, i) => [
        storeys("ratio")[i].name,
        printed,
        ...[{}, { basis: basis("EHE-08", "kgf", 250, 5000, "Es=2100000; alpha_cc=0.85") }, { e_min: null }].map(
          (change) => storeys("ratio", change)[i].value,
        ),
      ]),
    },
  },
  {
    title: "Single functions: columns",
    about: "Other figures of the reports, with every slip found in these methods.",
    figures: [
      figure(
        "Tarija 3.4: e_tot of C5 [cm]",
        rc("ETOT", { basis: TARIJA, N: 33.6, M1: 1.7, M2: 2.1, h: 30, l0: 2.38, sway: true }),
        7.5,
      ),
      figure("Mendoza 6.3.2: column of 18 cm [kN]", rc("AXIAL", { basis: MENDOZA, b: 18, h: 18, As: 4.52 }), 282.29),
      figure("Mendoza table 35: column of 20 cm [kN]", rc("AXIAL", { basis: MENDOZA, b: 20, h: 20, As: 4.52 }), 539.6, {
        right: 325.96,
        why: "The table leaves out φ = 0.65, and applies the 0.80 to the concrete alone.",
      }),
    ],
  },
];
