import { basis, rc } from "../support/call";
import { fibreResultant } from "../support/fibres";
import { figure } from "./figure";

const under = (code) => (fck, overrides?) => ({
  fck,
  fcd: ((overrides === "alpha_cc=0.85" ? 0.85 : 1) * fck) / 1.5,
  text: basis(code, "kN-mm", fck, 500, overrides),
});
const [ec2, ce] = [under("EC2"), under("CE-21")];

/** `printed` is by the result's key, with its unit after it. `differing` gives the reasons and right values, by key. */
const published = (source, name, concrete, args, printed, differing?) =>
  Object.entries(printed).map(([heading, value]) => {
    const [key] = heading.split(" ");
    const ours = rc(name, { basis: concrete.text, ...args }, key);
    return figure(`${source}, C${concrete.fck}: ${name} ${heading}`, ours, value, differing?.(args, concrete)[key]);
  });

function rounded(fck) {
  const why = "The table is rounded, and RC takes its formulas.";
  const fctm = fck > 50 ? 2.12 * Math.log(1.8 + fck / 10) : 0.3 * Math.cbrt(fck * fck);
  const Ec = { why, right: 22000 * (0.8 + fck / 10) ** 0.3 };
  return () => ({ Ec, fctm: { why, right: fctm } });
}

const OTHER_LAW =
  "The source takes the rectangular block, or lets the bars displace concrete. RC takes the parabola and rectangle on the gross section.";

/** With ψ = 17/21, and the resultant at 99/238 of x. */
function byParabola({ M, b, d }, { fcd }) {
  const [psi, k] = [17 / 21, 99 / 238];
  const xi = (1 - Math.sqrt(1 - (4 * k * M * 1e6) / (psi * b * d * d * fcd))) / (2 * k);
  return { As_calc: { why: OTHER_LAW, right: (psi * xi * b * d * fcd * 1.15) / 500, tolerance: 1e-6 } };
}

/** The fibre model's failure plane that has the load's eccentricity. */
function byFibres({ N, Mx, My, b, h, bars }, { fcd }) {
  const ring = [
    [-b / 2, -h / 2],
    [b / 2, -h / 2],
    [b / 2, h / 2],
    [-b / 2, h / 2],
  ];
  let [low, high, force] = [0.2, 1.5, 0];
  while (high - low > 1e-5) {
    const share = (low + high) / 2;
    const [Nr, Mxr, Myr] = fibreResultant(
      { code: "EC2", fck: 1.5 * fcd, fyk: 500 },
      [ring],
      bars,
      My ? Math.PI / 2 : 0,
      share,
    );
    force = Nr;
    [low, high] = (My ? Myr : Mxr) * N > 1000 * (Mx + My) * Nr ? [share, high] : [low, share];
  }
  return { ratio: { why: OTHER_LAW, right: (1000 * N) / force, tolerance: 5e-4 } };
}

const WHOLE_KN = () => ({
  V_plain: { why: "The source rounds to a whole kN.", right: 0.12 * (1 + Math.sqrt(200 / 360)) * Math.cbrt(50) * 90 },
});

function TWO_RATIOS() {
  const why = "The source takes a modular ratio of 7 for the stress, but Es/Ecm in the strain. RC takes 7 in both.";
  const strain = (154.49 - 0.4 * 2.565 * (40000 / 1884.96 + 7)) / 200000;
  return { eps_sm: { why, right: strain, tolerance: 5e-4 }, w_k: { why, right: 174.15 * strain, tolerance: 5e-4 } };
}

const ROUNDED_UP = () => ({
  l_net: {
    why: "The source rounds up to 10 mm.",
    right: ((1 - (0.15 * 9) / 16) * 16 * 434.78) / (4 * 2.25 * 0.7 * 1.197),
  },
});

export const EUROCODE_2 = [
  {
    title: "EC2: published examples",
    about:
      "The books and programs were not opened: their figures are as public repositories quote them. The JRC's report EUR 26566 comes through lambdaclass/stabileo and gwilldan/Concrete-Design-EC2. Its bridge examples, the European Concrete Platform's, eurocodeapplied.com and the Concrete Centre's How-to guide and lecture come through xcfem/xc and matahir01/RC-Single-Span-Bridge-Analysis-ANN. The Concrete Centre's spreadsheets TCC11, TCC13 and TCC53 come through lukegardner43/EngineeringTools, and its worked example 3.4.10 through claudiopagani/strutture-js. IDEA StatiCa's results come through Blueprints-org/blueprints, SBD's through jsb2505/section_design_checks, and CSI SAFE's through Anhbq1298/mCalcPlatform. The others are from the tests of fib-international/structuralcodes and mihdicaballero/mento. British sources take αcc = 0.85 in bending, and so does RC's basis beside them. No published example was found for skew bending, compression steel, β from one moment or at an edge, or a member's deflection.",
    figures: [
      ...published(
        "EN 1992-1-1 table 3.1",
        "MATERIAL",
        ec2(25),
        {},
        { "fctm [MPa]": 2.6, "Ec [MPa]": 31000 },
        rounded(25),
      ),
      ...published(
        "EN 1992-1-1 table 3.1",
        "MATERIAL",
        ec2(50),
        {},
        { "fctm [MPa]": 4.1, "Ec [MPa]": 37000 },
        rounded(50),
      ),
      ...published(
        "EN 1992-1-1 table 3.1",
        "MATERIAL",
        ec2(90),
        {},
        { "fctm [MPa]": 5.0, "Ec [MPa]": 44000 },
        rounded(90),
      ),
      ...published("structuralcodes", "MATERIAL", ec2(35, "alpha_cc=0.85"), {}, { "fcd [MPa]": 19.833 }),
      ...published(
        "JRC 26566 3.2.1.3, support",
        "FLEXURE",
        ec2(25),
        { M: 132.9, b: 250, h: 400, d: 372 },
        { "As_calc [mm²]": 947 },
        byParabola,
      ),
      ...published(
        "JRC 26566 3.2.1.3, span",
        "FLEXURE",
        ec2(25),
        { M: 89.3, b: 2611.2, h: 400, d: 372 },
        { "As_calc [mm²]": 556 },
      ),
      ...published(
        "Concrete Centre, lecture 3",
        "FLEXURE",
        ec2(30, "alpha_cc=0.85"),
        { M: 1410, b: 450, h: 1000, d: 934 },
        { "As_calc [mm²]": 3943 },
        byParabola,
      ),
      ...published(
        "TCC11",
        "FLEXURE",
        ec2(45, "alpha_cc=0.85"),
        { M: 163, b: 300, h: 500, d: 455 },
        { "As_calc [mm²]": 871.378, "As_min [mm²]": 269.401 },
      ),
      ...published(
        "TCC11",
        "FLEXURE",
        ec2(40, "alpha_cc=0.85"),
        { M: 1005.2, b: 400, h: 700, d: 657 },
        { "As_calc [mm²]": 4146.406, "As_min [mm²]": 479.502 },
        byParabola,
      ),
      ...published(
        "TCC11",
        "FLEXURE",
        ec2(35, "alpha_cc=0.85"),
        { M: 408.5, b: 400, h: 750, d: 697 },
        { "As_calc [mm²]": 1428.181, "As_min [mm²]": 465.368 },
      ),
      ...published(
        "eurocodeapplied.com",
        "MRD",
        ec2(25),
        { b: 1000, h: 600, As: 1206.37, d: 526, As2: 75.4, d2: 68 },
        { "M_rd [kN·m]": 268.71 },
      ),
      ...published(
        "IDEA StatiCa",
        "MRD",
        ec2(30),
        { b: 300, h: 600, As: 1963.5, d: 537.5, N: 500 },
        { "M_rd [kN·m]": 450.4 },
      ),
      ...published(
        "EngineeringTools",
        "MRD",
        ec2(25, "alpha_cc=0.85"),
        { b: 300, h: 600, As: 1472.62, d: 550, As2: 402.12, d2: 45 },
        { "M_rd [kN·m]": 318.424 },
      ),
      ...published(
        "SBD",
        "BIAXIAL",
        ec2(45, "alpha_cc=0.85"),
        {
          N: 2922.45,
          Mx: 296.06,
          My: 0,
          b: 300,
          h: 500,
          bars: [
            [-112.5, -187.5, 25],
            [-37.5, -187.5, 25],
            [37.5, -187.5, 25],
            [112.5, -187.5, 25],
            [-100, 190, 20],
            [0, 190, 20],
            [100, 190, 20],
          ],
        },
        { ratio: 1 },
        byFibres,
      ),
      ...published(
        "SBD",
        "BIAXIAL",
        ec2(45, "alpha_cc=0.85"),
        {
          N: 1968.18,
          Mx: 399.35,
          My: 0,
          b: 300,
          h: 500,
          bars: [
            [-112.5, -187.5, 25],
            [-37.5, -187.5, 25],
            [37.5, -187.5, 25],
            [112.5, -187.5, 25],
            [-100, 190, 20],
            [0, 190, 20],
            [100, 190, 20],
          ],
        },
        { ratio: 1 },
      ),
      ...published(
        "TCC53",
        "BIAXIAL",
        ec2(32, "alpha_cc=0.85"),
        {
          N: 824,
          Mx: 165.23,
          My: 0,
          b: 350,
          h: 450,
          bars: [
            [-121.0, -171.0, 12],
            [-121.0, 171.0, 12],
            [121.0, -171.0, 12],
            [121.0, 171.0, 12],
          ],
        },
        { ratio: 1 },
        byFibres,
      ),
      ...published(
        "TCC53",
        "BIAXIAL",
        ec2(45, "alpha_cc=0.85"),
        {
          N: 1517,
          Mx: 0,
          My: 360.29,
          b: 500,
          h: 350,
          bars: [
            [-205.0, -130.0, 20],
            [-205.0, 130.0, 20],
            [205.0, -130.0, 20],
            [205.0, 130.0, 20],
          ],
        },
        { ratio: 1 },
      ),
      ...published(
        "JRC 26566 3.2.3.3",
        "SHEAR",
        ec2(25),
        { V: 240, bw: 250, d: 360, As: 2010 },
        { "V_plain [kN]": 69 },
        WHOLE_KN,
      ),
      ...published(
        "JRC bridge examples",
        "SHEAR",
        ec2(35),
        { V: 235, bw: 1000, d: 360, As: 1848 },
        { "V_plain [kN]": 198, "Asw_calc [mm²/m]": 667.3 },
      ),
      ...published(
        "Concrete Platform 6.3",
        "SHEAR",
        ec2(40),
        { V: 20, bw: 100, d: 175, N: 100, h: 200 },
        { "V_plain [kN]": 24.0817 },
      ),
      ...published(
        "mento",
        "SHEAR",
        ec2(25),
        { V: 100, bw: 200, d: 560, As: 804.25, cot_theta: 2.5 },
        { "Asw_calc [mm²/m]": 183, "Asw_min [mm²/m]": 160, "V_max [kN]": 312.811 },
      ),
      ...published("mento", "SHEAR", ec2(25), { V: 500, bw: 200, d: 560, As: 804.25 }, { "V_max [kN]": 453.6 }),
      ...published(
        "mento",
        "SHEAR",
        ec2(25),
        { V: 30, bw: 200, d: 570 },
        { "V_plain [kN]": 40.09, "Asw [mm²/m]": 160 },
      ),
      ...published(
        "structuralcodes",
        "SHEAR",
        ec2(20),
        { V: 10, bw: 100, d: 250, As: 200, N: 50, h: 300 },
        { "V_plain [kN]": 20.538 },
      ),
      ...published(
        "TCC11",
        "SHEAR",
        ec2(40),
        { V: 787.705, bw: 350, d: 650, As: 3216.99, cot_theta: 2.5 },
        {
          "V_plain [kN]": 162.924,
          "V_max [kN]": 948.91,
          "Asw_calc [mm²/m]": 1238.78,
          "Asw_min [mm²/m]": 354.175,
          "s_max [mm]": 487.5,
        },
      ),
      ...published(
        "IDEA StatiCa, case B",
        "CRACK",
        ec2(30),
        { M: 200, b: 300, h: 600, d: 537.5, bars: "4Ø25", cover: 50, N: 300 },
        { "sigma_s [MPa]": 146.03 },
      ),
      ...published(
        "IDEA StatiCa, case C",
        "CRACK",
        ec2(30, "Ec=10945"),
        { M: 200, b: 300, h: 600, d: 537.5, bars: "4Ø25", cover: 50 },
        { "sigma_s [MPa]": 225.66 },
      ),
      ...published(
        "EngineeringTools",
        "CRACK",
        ec2(25, "Ec=28571.4"),
        { M: 188.708, b: 400, h: 750, d: 710.0, bars: "6Ø20", cover: 30 },
        {
          "w_k [mm]": 0.109888,
          "sigma_s [MPa]": 154.49,
          "Ac_ef [mm²]": 40000,
          "s_m [mm]": 174.15,
          eps_sm: 0.000630994,
        },
        TWO_RATIOS,
      ),
      ...published(
        "EngineeringTools",
        "CRACK",
        ec2(30, "Ec=28571.4"),
        { M: 137.9835, b: 300, h: 450, d: 400.0, bars: "4Ø20", cover: 40 },
        {
          "w_k [mm]": 0.30174,
          "sigma_s [MPa]": 306.891,
          "Ac_ef [mm²]": 32338.3,
          "s_m [mm]": 223.495,
          eps_sm: 0.001350096,
        },
      ),
      ...published(
        "Concrete Centre 3.4.10",
        "PUNCHING",
        ec2(30),
        { N: 1204.8, position: "interior", c1: 400, c2: 400, d: 250, rho: 0.006387 },
        { "u1 [mm]": 4741, "tau [MPa]": 1.17, "tau_rd [MPa]": 0.61 },
      ),
      ...published(
        "Concrete Platform 6.3",
        "PUNCHING",
        ec2(30),
        { N: 1112.197, position: "interior", c1: 300, c2: 900, d: 218, rho: 0.004955, beta: 1.1075 },
        { "u1 [mm]": 5139.468, "tau [MPa]": 1.099, "tau_rd [MPa]": 0.5777, ratio: 1.9 },
      ),
      ...published(
        "TCC13",
        "PUNCHING",
        ec2(30),
        { N: 279.9, position: "interior", c1: 300, c2: 600, d: 208, rho: 0.00307712 },
        { beta: 1.15, "u0 [mm]": 1800, "u1 [mm]": 4413.805, "tau [MPa]": 0.35061, "tau_rd [MPa]": 0.5343397 },
      ),
      ...published(
        "TCC13",
        "PUNCHING",
        ec2(35),
        { N: 397.9, position: "edge", c1: 300, c2: 400, d: 313.5, rho: 0.0019168, s: 100 },
        {
          beta: 1.4,
          "u0 [mm]": 1000,
          "u1 [mm]": 2969.779,
          "tau [MPa]": 0.598329,
          "tau_rd [MPa]": 0.499515,
          "u_out [mm]": 3557.294,
          "Asw [mm²]": 134.87,
        },
      ),
      ...published(
        "TCC13",
        "PUNCHING",
        ec2(40),
        { N: 157.2, position: "corner", c1: 250, c2: 400, d: 252, rho: 0.00386459, s: 100 },
        {
          beta: 1.5,
          "u1 [mm]": 1441.681,
          "tau [MPa]": 0.649044,
          "tau_rd [MPa]": 0.5755603,
          "u_out [mm]": 1625.761,
          "Asw [mm²]": 66.748,
        },
      ),
      ...published(
        "TCC13",
        "PUNCHING",
        ec2(40),
        { N: 244.4, position: "corner", c1: 300, c2: 600, d: 310, rho: 0.00251261, s: 100 },
        {
          beta: 1.5,
          "u1 [mm]": 1873.894,
          "tau [MPa]": 0.631082,
          "tau_rd [MPa]": 0.5360075,
          "u_out [mm]": 2206.292,
          "Asw [mm²]": 87.382,
        },
      ),
      ...published(
        "TCC13",
        "PUNCHING",
        ec2(45),
        { N: 720.9, position: "interior", c1: 450, c2: 450, d: 230.5, rho: 0.00487817, M1: 42.2, M2: 27.2, s: 100 },
        {
          beta: 1.0913697,
          "u0 [mm]": 1800,
          "u1 [mm]": 4696.548,
          "tau [MPa]": 0.72677,
          "tau_rd [MPa]": 0.6489792,
          "u_out [mm]": 5259.516,
          "Asw [mm²]": 244.311,
        },
      ),
      ...published(
        "TCC13",
        "PUNCHING",
        ec2(45),
        { N: 923.4, position: "interior", c1: 450, c2: 450, d: 212.5, rho: 0.0055913, M1: 7.5, M2: 129.4, s: 100 },
        {
          beta: 1.1943577,
          "u0 [mm]": 1800,
          "u1 [mm]": 4470.354,
          "tau [MPa]": 1.160977,
          "tau_rd [MPa]": 0.6927671,
          "u_out [mm]": 7491.667,
          "Asw [mm²]": 630.607,
        },
      ),
      ...published(
        "TCC53",
        "ETOT",
        ec2(30, "alpha_cc=0.85"),
        { N: 1763, M1: -31.9, M2: 34.5, h: 350, l0: 1.944246, b: 450, creep: 1.375, waive: true },
        { slenderness: 19.24305, "M_tot [kN·m]": 43.06927 },
      ),
      ...published(
        "TCC53",
        "ETOT",
        ec2(45, "alpha_cc=0.85"),
        { N: 4013, M1: -299.0, M2: 372.2, h: 700, l0: 2.021999, b: 500, creep: 0.825, waive: true },
        { slenderness: 10.0063, "M_tot [kN·m]": 392.4857 },
      ),
      ...published(
        "TCC53",
        "ETOT",
        ec2(45, "alpha_cc=0.85"),
        { N: 2201, M1: -68.1, M2: 83.9, h: 450, l0: 7.531807, b: 450, creep: 0.825, sway: true, beta: 1 },
        { slenderness: 57.97987, "M_tot [kN·m]": 299.9237 },
      ),
      ...published(
        "TCC53",
        "ETOT",
        ec2(45, "alpha_cc=0.85"),
        { N: 1517, M1: -36.2, M2: 38.4, h: 350, l0: 6.714169, b: 500, creep: 1.1, sway: true, beta: 1 },
        { slenderness: 66.45304, "M_tot [kN·m]": 189.5455 },
      ),
      ...published(
        "JRC 26566",
        "ANCHORAGE",
        ec2(25),
        { diameter: 16, position: "good", cover: 40 },
        { "l_net [mm]": 500 },
      ),
      ...published(
        "JRC 26566",
        "ANCHORAGE",
        ec2(25),
        { diameter: 16, position: "good", compression: true },
        { "l_net [mm]": 646 },
      ),
      ...published(
        "DGC anchorage guide",
        "ANCHORAGE",
        ec2(80),
        { diameter: 20, position: "good" },
        { "l_b [mm]": 475 },
      ),
      ...published(
        "EngineeringTools",
        "ANCHORAGE",
        ec2(30),
        { diameter: 40, position: "poor", lapped: 0.5, cover: 40 },
        { "l_b [mm]": 2219.87, "l_net [mm]": 2219.87, "l_lap [mm]": 3139.38 },
      ),
      ...published(
        "Concrete Centre, How-to",
        "ANCHORAGE",
        ec2(25),
        { diameter: 16, position: "poor", lapped: 0.5, cover: 25 },
        { "l_net [mm]": 850, "l_lap [mm]": 1190 },
        ROUNDED_UP,
      ),
      ...published("JRC bridge examples", "CREEP", ec2(35), { h0: 672.4, RH: 0.8, t0: 0.0333333 }, { phi: 2.68 }),
      ...published("JRC bridge examples", "CREEP", ec2(35), { h0: 672.4, RH: 0.8, t0: "88 days" }, { phi: 1.15 }),
      ...published(
        "eurocodeapplied.com",
        "CREEP",
        ec2(30),
        { h0: 1000, RH: 0.7, t0: "28 days" },
        { eps_cs: 0.0003035 },
      ),
      ...published(
        "structuralcodes",
        "CREEP",
        ec2(35),
        { h0: 138.5, RH: 0.5, t0: "7 days", t: "18263 days", cement: "R", ts: "28 days" },
        { phi: 2.567, eps_cs: 0.000656021 },
      ),
      ...published(
        "structuralcodes",
        "CREEP",
        ec2(30),
        { h0: 90, RH: 0.55, t0: "28 days", t: "18263 days", ts: "28 days" },
        { eps_cs: 0.000508579 },
      ),
      ...published(
        "xcfem/xc, torsion check 2",
        "TORSION",
        ec2(28, "alpha_cc=0.85"),
        { T: 50, b: 400, h: 600, c: 33, cot_theta: 2.5 },
        { "T_max [kN·m]": 94.024, "T_cr [kN·m]": 41.64 },
      ),
    ],
  },
  {
    title: "CE-21: published examples",
    about:
      "The anchorage guide of Spain's Dirección General de Carreteras (April 2022), as a public test suite quotes it, and calculocivil.com, through xcfem/xc. The rules that CE-21 shares with EC2 are verified above.",
    figures: [
      ...published(
        "calculocivil.com",
        "FLEXURE",
        ce(25),
        { M: 70, b: 300, h: 300, d: 265 },
        { "As_min [mm²]": 143.75 },
      ),
      ...published(
        "DGC anchorage guide",
        "ANCHORAGE",
        ce(30),
        { diameter: 12, position: "good", cover: 25 },
        { "l_b [mm]": 429, "l_net [mm]": 359, "l_lap [mm]": 539 },
      ),
      ...published(
        "DGC anchorage guide",
        "ANCHORAGE",
        ce(30),
        { diameter: 32, position: "poor", cover: 25 },
        { "l_lap [mm]": 2451 },
      ),
      ...published(
        "DGC anchorage guide",
        "ANCHORAGE",
        ce(30),
        { diameter: 10, position: "good", hook: true, cover: 35 },
        { "l_net [mm]": 250 },
      ),
    ],
  },
];
