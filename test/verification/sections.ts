import { basis, rc } from "../support/call";
import { figure } from "./figure";
import { MENDOZA, PRADO, TARIJA, TARIJA_KGF } from "./reports";

export const CROSS_SECTIONS = [
  {
    title: "Single functions: sections",
    about: "Other figures of the reports, with every slip found in these methods.",
    figures: [
      figure(
        "Prado 9.4: tension in a tank wall [kgf/cm²]",
        rc("STRESS", { basis: PRADO, M: 620, N: -7390, b: 100, h: 13 }),
        27.7,
      ),
      figure(
        "Tarija 3.2.3.1: cracked inertia of the ribs, hogging [cm⁴]",
        rc("INERTIA", { basis: TARIJA, b: 260, h: 25, As: 8.38, d: 23.5, bw: 60, hf: 5, hogging: true }),
        23710,
      ),
      figure(
        "Tarija 3.2.3.2: effective inertia [cm⁴]",
        rc("BRANSON", { Ma: 3.61, Mcr: 2.5198, Ig: 156842.45, Icr: 38810.3 }),
        78814,
      ),
      figure(
        "Tarija 3.2.3.2: equivalent inertia [cm⁴]",
        rc("IEQ", { I_left: 347311.77, I_mid: 78814.01, I_right: 363416.4 }),
        217089,
      ),
      figure(
        "Tarija table 14: ω at μ = 0.30",
        rc("FLEXURE", { basis: TARIJA_KGF, M: 28203.1, b: 25, h: 50, d: 47.5 }, "omega"),
        0.3937,
      ),
      figure(
        "Tarija 3.3: steel for 8500 kgf·m [cm²]",
        rc("FLEXURE", { basis: TARIJA_KGF, M: 8500, b: 25, h: 50, d: 47.5 }),
        5.49,
      ),
      figure(
        "Tarija 3.3: stirrups for 12 260 kgf [cm²/m]",
        rc("SHEAR", { basis: TARIJA_KGF, V: 12260, bw: 25, d: 47.5 }),
        3.09,
      ),
      figure(
        "Tarija 3.3.3: steel in the span [cm²]",
        rc("FLEXURE", { basis: TARIJA_KGF, M: 5250, b: 25, h: 50, d: 47.5 }, "As_calc"),
        3.95,
        { right: 3.3282, why: "The report reads the wrong mechanical ratio from its table." },
      ),
      figure(
        "Tarija 3.3.3: minimum steel [cm²]",
        rc("FLEXURE", { basis: TARIJA_KGF, M: 5250, b: 25, h: 50, d: 47.5 }, "As_min"),
        3.92,
        { right: 0.0033 * 25 * 50, why: "The report takes the geometric minimum on b·d, not b·h." },
      ),
      figure(
        "Tarija 3.6: steel of the wall [cm²]",
        rc("FLEXURE", { basis: TARIJA_KGF, M: 1260.2, b: 100, h: 25, d: 22.5 }, "As_calc"),
        3.23,
        {
          right: 1.645,
          why: "The moment is under the range of the report's table, whose first row is used all the same.",
        },
      ),
      figure(
        "Mendoza 6.2: steel of the beam [cm²]",
        rc("FLEXURE", { basis: MENDOZA, M: 34.18, b: 20, h: 30, d: 26.9 }),
        3.9,
      ),
      figure(
        "Mendoza 6.2.2.3: stirrups [cm²/m]",
        rc("SHEAR", { basis: MENDOZA, V: 27.87, bw: 20, d: 26.9 }, "Asw_calc"),
        1.14,
        { right: 0.42753, why: "The report takes φ·Vc, not Vc, off the nominal shear." },
      ),
      figure(
        "Mendoza 6.2.2.3: Vc [kN]",
        rc("SHEAR", { basis: basis("CIRSOC-201", "kN", 13, 420, "density=1633"), V: 27.87, bw: 20, d: 26.9 }, "V_c"),
        32.33,
        {
          right: 0.75 * 32.33,
          why: "The report quotes the code's factor of 0.75 for lightweight concrete and never applies it. `lambda=1` gives its figure.",
        },
      ),
      figure(
        "Mendoza annex 3: slab with 3.35 cm² [kN·m]",
        rc("MRD", { basis: MENDOZA, b: 100, h: 7.5, As: 3.35, d: 4.5 }),
        5.75,
        { right: 4.8922, why: "The annex's slab capacities are all 1/0.85 too high." },
      ),
      figure(
        "Mendoza table 31: slab with 7.85 cm² [kN·m]",
        rc("MRD", { basis: basis("CIRSOC-201", "kN", 10, 420), b: 100, h: 7.5, As: 7.85, d: 4.4 }),
        8.59,
        {
          right: 4.4115,
          why: "Besides the 1/0.85, the table takes the steel as yielding and φ as 0.90, in a section that compression controls.",
        },
      ),
    ],
  },
];
