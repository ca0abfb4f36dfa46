import { TARIJA_WALL } from "../../src/sheets/kinds/walls/basement-wall.example";
import { PRADO_CORE } from "../../src/sheets/kinds/walls/core.example";
import { PRADO_TANK } from "../../src/sheets/kinds/walls/tank.example";
import { basis, cells, rc } from "../support/call";
import { differing, each, example, figure } from "./figure";
import { FYD, KGF, byParabola, steelFor } from "./reports";

const { members, shared } = PRADO_CORE;
const list = (name) => members.map((member) => [member[name]]);
const core = {
  basis: basis(...Object.values(PRADO_CORE.basis)),
  outline: shared.outline,
  cover: shared.cover,
  loads: list("loads"),
  ex: list("ex"),
  ey: list("ey"),
};

const accumulated = (name, storey, printed) =>
  [
    ["N", "N [tf]"],
    ["e_x", "ex [m]"],
    ["e_y", "ey [m]"],
  ].map(([key, what], i) => {
    const { bars, l0 } = members[storey - 1];
    return figure(`${name}: ${what}`, rc("CORE", { ...core, storey, bars, l0 }, key), printed[i]);
  });

function wallFigures() {
  const wall = (key) => example("BASEMENTWALL", TARIJA_WALL, key);
  const B = basis(...Object.values(TARIJA_WALL.basis));
  const curve = cells("BASEMENTWALL", { basis: B, H: 2.38, gamma: 2000, phi: 33, show: "curve" });
  return [
    ...each("pressure at the base [kgf/m²]", wall("p_base"), [2167.52]),
    ...each("thrust [kgf]", wall("E"), [2579.35]),
    ...each("reaction at the top [kgf]", wall("R_top"), [859.78]),
    ...each("reaction at the base [kgf]", wall("R_base"), [1719.56]),
    figure("M1: shear at mid-height [kgf]", curve[10][2], 214.95),
    figure("M1: moment at mid-height [kgf·m]", curve[10][3], 767.36),
    ...each("depth of the greatest moment [m]", wall("z_max"), [1.37]),
    ...each("design moment [kgf·m]", wall("M_d"), [1260.2]),
    ...each(
      "vertical steel [cm²/m]",
      wall("As"),
      [4.5],
      [
        {
          right: (0.04 * 2500 * 167) / 3478,
          why: "The report takes 2 ‰ of b·d. The mechanical minimum, 0.04·Ac·fcd/fyd, is greater.",
        },
      ],
    ),
    ...each(
      "horizontal steel, each face [cm²/m]",
      wall("As_h"),
      [3.57],
      [
        {
          right: (0.002 * 2500) / 2,
          why: "The report's figure is half of 1.2 ‰ of the whole wall's section, 238 × 25 cm, and so is not for a metre. RC takes half of 2 ‰ of a metre.",
        },
      ],
    ),
    ...each("design shear [kgf]", wall("V_d"), [2751.3]),
    ...each("shear resistance [kgf]", wall("V_rd"), [14523.69]),
    figure("Subgrade modulus at 1 kgf/cm² [kgf/cm³]", rc("SUBGRADE", { basis: B, sigma_adm: 1 }) / 1e6, 2.2),
  ];
}

function tankFigures() {
  const tank = (key) => example("TANK", PRADO_TANK, key, { basis: KGF });
  // A line a plate: inner x and y, then outer x and y.
  const steel = [
    [3.18, 2.54, 1.96, 1.43],
    [3.28, 2.62, 2.01, 1.45],
    [2.79, 2.44, 1.69, 1.42],
    [4.19, 3.74, 2.73, 2.36],
    [3.88, 3.68, 2.42, 2.47],
    [0.64, 1.04, 0.39, 0.63],
    [0.66, 1.32, 1.14, 1.32],
    [1.92, 1.94, 1.1, 1.12],
    [2.08, 0.73, 0.95, 0.7],
  ].flat();
  const tension = [
    [23.3, 15.65, 12.33, 13.52],
    [23.88, 23.1, 12.16, 13.87],
    [22.45, 20.31, 12.69, 13.78],
    [27.7, 10.17, 13.67, 13.36],
    [26.98, 16.45, 13.85, 11.41],
    [4.91, 2.91, 3.71, 8.16],
    [5.36, 10.19, 8.83, 7.79],
    [10.16, 16.11, 2.96, 5.44],
    [14.77, 4.37, 1.44, 2.64],
  ].flat();
  const faces = PRADO_TANK.members;
  const between = faces.flatMap(({ M_d, N_d, h, d }, i) => (100 * M_d < -N_d * (d - h / 2) ? [i] : []));
  const bent = (i) => {
    const { M_d, N_d, h, d } = faces[i];
    return steelFor(M_d + (N_d * (d - h / 2)) / 100, 100, d) - N_d / FYD;
  };
  const byLever = (i) => {
    const { M_d, N_d, h, d } = faces[i];
    return (-N_d / 2 + (100 * M_d) / (2 * d - h)) / FYD;
  };
  return [
    ...each("moment about the steel [kgf·m]", tank("M_s"), [788.9, 845.98, 306.9, 384.98]),
    ...each("steel [cm²/m]", tank("As_calc"), steel, {
      ...byParabola(steel, bent),
      ...differing(
        between,
        "The tension falls between the two layers. The report gives all of it to each; RC shares it by the lever rule. The least steel governs either way.",
        byLever,
      ),
    }),
    ...each("service tension [kgf/cm²]", tank("sigma_t"), tension, {
      ...differing(
        [17, 21],
        "The report's stress is for the thickness of the next row: 10 cm for wall 5, and 15 cm for the roof.",
        (i) => (6 * faces[i].M) / faces[i].h ** 2 - faces[i].N / (100 * faces[i].h),
      ),
    }),
  ];
}

export const WALLS = [
  {
    title: "Core: Prado 6.1.2",
    about:
      "The report only draws the core's outline, so its loads can be compared but not its resistance. The example takes each floor's own eccentricity from the report's accumulated ones, so these figures check the sums and no more.",
    figures: [...accumulated("Floor 5", 8, [472.9, 0.13, -0.55]), ...accumulated("Ground", 13, [765.8, 0.13, -0.54])],
  },
  {
    title: "Basement wall sheet: Tarija 2.2.4 and 3.6",
    about: "CBH-87 in kgf, for a metre of wall.",
    figures: wallFigures(),
  },
  {
    title: "Tank sheet: Prado 9",
    about:
      "EHE-08 in kgf, with the report's 0.85·fcd: every face and direction. The steel is that for equilibrium, since the report checks no minimum.",
    figures: tankFigures(),
  },
];
