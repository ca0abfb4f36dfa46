const BARS_BY_PLACE = [
  [-10, -20, 25],
  [10, -20, 25],
  [-10, 20, 12],
  [10, 20, 12],
];
const SQUARE_WITH_A_HOLE = "polygon 0 0; 60 0; 60 60; 0 60 hole 20 20; 40 20; 40 40; 20 40 cm";

const LOADS = [
  { My: 0 },
  { Mx: 0 },
  { N: "0 kN" },
  { N: 0, My: 0 },
  { N: -300, Mx: 20, My: -5 },
  { N: -300, Mx: 0, My: 0 },
  { Mx: 0, My: 0 },
  { Mx: -5, My: 1 },
  { N: 9000 },
  { N: "0 kN", Mx: 0, My: 0 },
];

const FRAMES = [
  { psi_x_top: 1, psi_x_bottom: 2, psi_y_top: "fixed" },
  { psi_x_top: 1, psi_x_bottom: "fixed", psi_y_bottom: 0.5, sway_x: true, sway_y: true },
  { alpha_x: 0.8, alpha_y: 1.2, sway_x: true },
  { e_min: "none", beta: 1.5, beta_d: 0.3 },
  { e_min: 5, waive: true, L: 2 },
  { ties: "Ø8/10", exposure: "moderate", intense: true },
  { L: 7.5 },
];

export const COLUMNS = {
  BUCKLING: [
    { sway: true },
    { psi_top: "pinned" },
    { psi_bottom: "pinned", sway: true },
    { psi_top: "pinned", psi_bottom: "pinned" },
  ],
  ETOT: [
    { sway: true },
    { M1: -50, beta: 1, beta_d: 0.2 },
    { M1: 0, M2: 2 },
    { e_min: "none" },
    { e_min: "none", sway: true },
    { e_min: 4 },
    { waive: true, l0: 1.5 },
    { b: undefined },
    { N: 3000, l0: 7 },
    { N: 2500, l0: 5, sway: true },
  ],
  BIAXIAL: [
    ...LOADS,
    { bars: "4Ø25+4Ø16" },
    { bars: "20Ø16" },
    { bars: BARS_BY_PLACE },
    { bars: BARS_BY_PLACE, Mx: 0, My: 0 },
  ],
  SECTION: [
    ...LOADS,
    { outline: "circle 50 cm", bars: "8Ø20" },
    { outline: "T 80x60x30x20 cm", My: 0 },
    { outline: SQUARE_WITH_A_HOLE, bars: "Ø12/20", cover: 3 },
  ],
  COLUMN: [
    ...FRAMES,
    { N: 3000, L: 7 },
    { N: -200 },
    { N: 0 },
    { N: 6000 },
    { N: 100, Vx: 120, Vy: 200 },
    { bars: "12Ø20", b: 60, Vx: 20, Vy: 500, legs_x: 2, legs_y: 3 },
    { bars: "12Ø16", b: 70, h: 30, Vy: 300 },
    { bars: "4Ø25+4Ø16" },
    { b: 15, h: 80, L: 2.5, bars: "12Ø10" },
    { Mx_top: 0, Mx_bottom: 0, My_top: 0, My_bottom: 0 },
    { design: true },
    { bars: "" },
  ],
  COLUMNDESIGN: [
    ...FRAMES,
    { Mx_bottom: [[-20], [-100]], My_bottom: [[5], [0]], Vx: [[20], [60]], Vy: [[30], [150]], diameters: [[16], [20]] },
    { N: [[-200], [900]] },
    { N: [[9000], [900]] },
  ],
  PSI: [
    { column_factor: 0.7, beam_factor: 0.35 },
    { beams: undefined },
    {
      beams: [
        [25, 50, 6],
        [30, 60, 5],
      ],
    },
  ],
  CORE: [
    { ex: [[0.2], [0.1]], My_wind: 400 },
    { ey: undefined, Mx_wind: 0, e_min: "none" },
    { storey: 1, e_min: 10, exposure: "moderate", intense: true },
    { horizontal: "Ø8/20", ties: "Ø6/15" },
    { bars: "Ø25/10" },
    { bars: "Ø25/10", loads: [[9000], [9000]] },
    { loads: [[-300], [100]] },
    { loads: [["0 kN"], ["0 kN"]] },
    { outline: "L 200x120x20 cm", Mx_wind: 100 },
    { outline: "L 150x150x20 cm", Mx_wind: 0, ey: undefined },
    {
      outline: "polygon 0 0; 30 0; 45 26; 30 52; 0 52; -15 26 cm",
      bars: "6Ø20",
      Mx_wind: 0,
      ey: undefined,
      ties: "Ø6/15",
    },
    { outline: "rectangle 25x40 cm", bars: "8Ø16", l0: 6.5, Mx_wind: 10, ey: undefined },
  ],
};
