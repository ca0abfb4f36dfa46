import { PRADO_PUNCHING } from "../../src/sheets/kinds/slabs/punching.example";
import { PRADO_SLABS } from "../../src/sheets/kinds/slabs/slab.example";
import { TARIJA_STRIP } from "../../src/sheets/kinds/slabs/strip.example";
import { column, rc } from "../support/call";
import { differing, each, example, figure, further, scaled } from "./figure";
import { KGF, MENDOZA, TARIJA, TARIJA_KGF, byParabola, steelFor } from "./reports";

/** Ø10/20, in cm²/m. */
const BASE_MESH = (5 * Math.PI) / 4;

function slabFigures() {
  const stairs = (key) => example("SLAB", PRADO_SLABS, key, { basis: KGF });
  const zones = (key) => example("SLABZONE", further(PRADO_SLABS, "zone"), key, { basis: KGF });
  const floors = further(PRADO_SLABS, "floor");
  const history = (key) => example("SLABHISTORY", floors, key);
  const active = [2.85, 2.91, 3.4, 3.82, 3.25, 5.2, 1.33];
  const extra = zones("As_calc")
    .slice(-2)
    .map(({ name, value }) => ({ name, value: value - BASE_MESH }));
  const [stairSteel, extraSteel] = [
    [2.34, 1.17],
    [0.359, 1.356],
  ];
  const zoneSteel = [
    ...[7.99, 7.46, 6.65, 12.2, 7.18, 17.19, 9.29, 10.96],
    ...[5.87, 5.46, 6.96, 5.49, 14.99, 12.17, 7.55, 7.18, 6.96, 8.49],
  ];
  const inZone = (i) => {
    const { M, width, d } = further(PRADO_SLABS, "zone").members[i];
    return steelFor(M, 100 * width, d);
  };
  return [
    ...each("design moment [kgf·m]", stairs("M_d"), [980, 500]),
    ...each("design shear [kgf]", stairs("V_d"), [1400]),
    ...each(
      "steel [cm²/m]",
      stairs("As_calc"),
      stairSteel,
      byParabola(stairSteel, (i) => steelFor((999.45 * [2.8, 2][i] ** 2) / 8, 100, 10)),
    ),
    ...each("steel [cm²]", zones("As_zone"), zoneSteel, byParabola(zoneSteel, inZone)),
    ...each(
      "steel over the base mesh [cm²/m]",
      extra,
      extraSteel,
      byParabola(extraSteel, (i) => inZone(zoneSteel.length + i) - BASE_MESH),
    ),
    ...each("total deflection [mm]", history("f_total"), [4.92, 4.97, 5.65, 6.43, 5.52, 8.5, 2.13]),
    ...each(
      "active deflection [mm]",
      history("f_active"),
      active,
      differing(
        [0, 1, 2, 3, 4, 5],
        "The report leaves out the deflection that the walls' own weight causes at once. RC counts it, since the walls already stand on the slab as it deflects.",
        (i) => active[i] + floors.members[i].f_walls,
      ),
    ),
    ...each("total rotation [mrad]", scaled(history("theta_total"), 1000), [3.84, 5.72, 3.46, 4.46, 5.22, 5.38, 6.83]),
  ];
}

/** The report's own top steel and depth, which the sheet's example amends. */
const TOP_STEEL = [{}, { As_left: 8.86, As_right: 11.18 }, { As_left: 11.18 }, { As_right: 10.83 }];
const strip = (key) =>
  example(
    "STRIP",
    { ...TARIJA_STRIP, members: TARIJA_STRIP.members.map((span, i) => ({ ...span, ...TOP_STEEL[i] })) },
    key,
    { d: 23.5 },
  );
const columns = (key) => example("PUNCHING", PRADO_PUNCHING, key);

const LEFT_COEFFICIENT =
  "The report takes 0.53·M0 at the left of every interior span, where its own table gives 0.49·M0; 0.53 belongs to the end span. With less restraint, RC's deflection is 4.6 % larger.";
const gain = ((5 * 0.85) / 48 - (0.75 * 0.98) / 16) / ((5 * 0.85) / 48 - (0.75 * 1.02) / 16);
const interior = (...printed) =>
  Object.fromEntries(
    printed.map((value, i) => [i + 1, { right: value * gain, tolerance: 0.007, why: LEFT_COEFFICIENT }]),
  );

const CRACKED_CREEP =
  "The span cracks under the later loads. The report lets the own weight go on creeping on the uncracked section; RC puts every load on the stiffness that is left.";
/** From the report's last deflection and its three loads, less what came `before` the partitions. */
const cracked = (before) =>
  Object.fromEntries(
    [
      [1.68, 1.28, 2.98, 3.4],
      [1.66, 1.25, 2.88, 3.29],
    ].map(([f, q1, q2, q3], i) => [
      i + 2,
      { right: f * (1 + (1.5 * q1 + 1.2 * (q2 - q1) + 0.8 * (q3 - q2)) / q3) - before, why: CRACKED_CREEP },
    ]),
  );

export const SLABS = [
  {
    title: "Slab sheet: Prado 4.1.1, 4.2.1 and 8",
    about:
      "EHE-08 in kgf, with the report's 0.85·fcd. It prints no zone widths, nor the stairs' thickness and finishes: they are round values deduced from these same figures, so the steel is a weaker check than the deflections.",
    figures: slabFigures(),
  },
  {
    title: "Strip sheet: Tarija 3.2.3 and 4.1",
    about:
      "CBH-87 in tf, with the Ec of 277 920 kgf/cm² that the report calculates with (its data page lists 305 810). Its three steps of ξ, 0.3, 0.4 and 0.8, are loads at 0.5, 1.667 and 6 months. The fourth span is interior, as in the report, and the column strip takes the report's 80 and 85 % of the load. The report counts the bars in the uncracked section, so `transformed` is set.",
    figures: [
      ...each("cracking moment at midspan [tf·m]", strip("Mcr_mid"), [2.44, 2.45, 2.52, 2.53]),
      ...each("static moment, all loads [tf·m]", strip("M0_3"), [5.46, 6.73, 10.71, 11.82]),
      ...each("equivalent inertia, Scanlon–Murray [cm⁴]", strip("sm_I_eq_3"), [199423, 249775, 217089, 218926]),
      ...each(
        "total deflection, elastic line [mm]",
        strip("f_total"),
        [1.42, 1.87, 3.24, 3.59],
        interior(1.87, 3.24, 3.59),
      ),
      ...each(
        "active deflection, elastic line [mm]",
        strip("f_active"),
        [1.15, 1.44, 2.7, 3.04],
        interior(1.44, 2.7, 3.04),
      ),
      ...each("total deflection, Scanlon–Murray [mm]", strip("sm_f_total"), [1.36, 1.89, 3.75, 3.69], cracked(0)),
      ...each("active deflection, Scanlon–Murray [mm]", strip("sm_f_active"), [1.11, 1.48, 3.25, 3.19], cracked(0.5)),
      ...each("active deflection, from the program's [mm]", strip("pr_f_active"), [1.37, 2.08, 3.46, 2.78]),
    ],
  },
  {
    title: "Punching sheet: Prado 4.2.2, floor 100",
    about: "EHE-08 in kgf, with the report's own perimeters.",
    figures: [
      ...each("τ [kgf/cm²]", columns("tau"), [6.01, 5.79, 7.69, 6.66, 4.9, 5.53, 6.34, 5.23]),
      ...each("τ_rd [kgf/cm²]", columns("tau_rd"), [7.07]),
      ...each("links in a perimeter [cm²]", columns("Asw"), [null, null, 0.364], {
        2: {
          right: ((7.685 - 0.75 * 7.071) * 9.375 * 48.95) / 6000,
          why: "The printed area is twice what the formula gives at the code's largest spacing, 0.75·d. The report does not print its spacing.",
        },
      }),
    ],
  },
  {
    title: "Single functions: slabs",
    about: "Other figures of the reports, with every slip found in these methods.",
    figures: [
      figure(
        "Prado 4.1.1: total deflection, floor 600 [mm]",
        rc("LONGTERM", {
          deflections: column(1.7, 1.26, 1.1),
          ages: column(0.5, 1, 6),
          sustained: column(1, 1, 0.3),
          t_partitions: 1,
        }),
        8.5,
      ),
      figure(
        "Prado 4.1.1: active deflection, floor 600 [mm]",
        rc(
          "LONGTERM",
          {
            deflections: column(1.7, 1.26, 1.1),
            ages: column(0.5, 1, 6),
            sustained: column(1, 1, 0.3),
            t_partitions: 1,
          },
          "f_active",
        ),
        5.2,
      ),
      figure("Tarija 2.2.1.3.4: panel centre [mm]", rc("PANEL", { column_x: 0.2, middle_y: 0.33 }), 0.53),
      figure(
        "Tarija 3.2.1: waffle slab's weight [kgf/m²]",
        rc("WAFFLE", { basis: TARIJA_KGF, h: 25, hf: 5, rib: 10, spacing: 50 }),
        305,
      ),
      figure(
        "Tarija 3.2.1: waffle slab's inertia [cm⁴]",
        rc("WAFFLE", { basis: TARIJA_KGF, h: 25, hf: 5, rib: 10, spacing: 50 }, "I"),
        49097,
      ),
      figure(
        "Tarija 3.2.2: τ, upper floors [kgf/cm²]",
        rc(
          "PUNCHING",
          { basis: TARIJA, N: 39, position: "interior", c1: 30, c2: 30, d: 23.5, M1: 1.3, M2: 1.2 },
          "tau",
        ),
        8.82,
      ),
      figure(
        "Tarija 3.2.2: τ, lower floors [kgf/cm²]",
        rc(
          "PUNCHING",
          { basis: TARIJA, N: 37, position: "interior", c1: 35, c2: 35, d: 23.5, M1: -2.9, M2: -0.1 },
          "tau",
        ),
        5.65,
        {
          right: 7.8042,
          why: "The report keeps the minus signs of the moments, which lowers the stress. At the worst corner they add.",
        },
      ),
      figure(
        "Tarija 3.2.3.2: Scanlon–Murray [mm]",
        rc("SCANLON", { basis: TARIJA, ln: 4.8, M_left: 5.76, M_mid: 3.61, M_right: 6.62, I: 217089 }),
        1.68,
      ),
      figure(
        "Tarija 3.2.3.3: elastic line, with its moments [mm]",
        rc("ELASTICLINE", { basis: TARIJA, ln: 4.8, q: 3.16, M_left: 5.67, M_right: 5.25, I: 256103 }, "f_mid"),
        1.41,
      ),
      figure(
        "Tarija 3.5: bent bars in the raft, a metre [cm²]",
        rc(
          "PUNCHING",
          {
            basis: TARIJA,
            N: 269.32,
            position: "interior",
            c1: 45,
            c2: 45,
            d: 50,
            M1: 2.61,
            M2: 6.06,
            s: 100,
            angle: 45,
          },
          "Asw",
        ),
        70.89,
      ),
      figure(
        "Mendoza 6.1: least depth of the slab [cm]",
        rc("HMIN", { basis: MENDOZA, span: 3.5, member: "slab", support: "simple" }),
        20.3,
      ),
    ],
  },
];
