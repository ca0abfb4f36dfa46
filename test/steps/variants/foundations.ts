const rows = (...coordinates) => coordinates.flatMap((x, i) => (i % 2 ? [] : [[x, coordinates[i + 1]]]));

const LAYOUTS = [
  { piles: rows(1.1, 0, -0.5, 0.9, -0.7, -0.8) },
  { piles: rows(0.3, 1.2, -0.5, 0.1, 0.2, -1.1, 0.8, 0.2, 0, 0) },
  { piles: rows(-0.9, 0, 0.9, 0), Mx: 0 },
  { piles: rows(-0.6, -0.6, 0.6, 0.6), Mx: 0, My: 0 },
  { piles: rows(0, 0), Mx: 0, My: 0 },
  { piles: rows(-1.2, -0.7, 0, -0.7, 1.2, -0.7, -1.2, 0.7, 0, 0.7, 1.2, 0.7) },
  { N: 300, Mx: -900, My: 400 },
  { N: -500 },
  { N: 0 },
];

const BAND_STEEL = { pile: 45, cover: 5, mesh: "8Ø12", hangers: "16Ø10", edge: 20 };
const GROUP = { h: 95, bars_x: "5Ø25", bars_y: "3Ø20+2Ø16", top_x: "3Ø12", top_y: "3Ø12", ...BAND_STEEL };
const SPAN = { cover: 4, stirrups: "Ø8/20", legs: 4 };

export const FOUNDATIONS = {
  PILES: [...LAYOUTS, { R_c: 800 }, { R_t: 100, N: 200 }, { R_c: 800, R_t: 100 }, { R_c: 800, R_t: 100, N: -900 }],
  SUBGRADE: [{ sigma_adm: 0.03 }, { sigma_adm: 0.3 }],
  PILECAP: [
    { v: 0 },
    { h: 75 },
    { R: 6000 },
    { R: 4000, b: 70, bars: "30Ø25" },
    { b: 80, h: 75, bars: "14Ø25", a2: 40, pile: 50, cover: 5, top: "4Ø12", links: "Ø12/10" },
    { pile: 30, bars: "1Ø32", a2: 80 },
    ...[3, 4].flatMap((n) => [
      { n },
      { n, R: 5000, bars: "60Ø25" },
      { n, a2: 40, h: 80, b: 90, bars: "8Ø25", ...BAND_STEEL },
      { n, v: 90, R: 400, a2: 80, pile: 60, bars: "3Ø16" },
    ]),
  ],
  GROUPCAP: [
    ...LAYOUTS,
    ...LAYOUTS.map((layout) => ({ ...layout, ...GROUP })),
    GROUP,
    { N: 15000 },
    { pile: 40, bars_x: "20Ø20" },
    { h: 85, pile: 30, bars_y: "12Ø25" },
  ],
  ONEPILECAP: [
    { N: 15000 },
    { bars: "6Ø12", a2: 40, b2: 70, h: 60, pile: 45 },
    { pile: 25, h: 35 },
    { pile: 50 },
    { h: 70 },
  ],
  CORBEL: [
    { H: 100, joint: "rough", bars: "4Ø20", b: 30, h_root: 50, a1: 15, b1: 25, h_edge: 25, links: "6Ø8", cover: 3 },
    { b: 30, h_root: 50, h_edge: 25, length: 40, bars: "4Ø16", links: "6Ø8" },
    { b: 30, h_root: 50, h_edge: 25, length: 40 },
    { joint: "smooth", b: 25, bars: "9Ø20", h_root: 50 },
    { F: 2500, b1: 20, H: 3000 },
    { b: 30, a1: 10, bars: "2Ø16" },
  ],
  STRAPBEAM: [
    {
      e_a: 5,
      bars: "6Ø25",
      b: 50,
      h: 110,
      a: 40,
      a2: 30,
      links: "16Ø12",
      hairpins: "12Ø12",
      pile: 45,
      n_piles: 2,
      ...SPAN,
    },
    { b: 40, a: 30, e: 120, L: 3 },
    { N: 5000, a: 30, pile: 30 },
    { N: 200, a: 50, b: 40, bars: "4Ø16", pile: 50 },
    { b: 30, h: 105, bars: "10Ø25" },
  ],
  TIEBEAM: [
    { q: 20, e: 5, bars: "4Ø20", ...SPAN },
    { R: 5000, bars: "9Ø25" },
    { e: 1 },
    { q: 250, L: 4 },
    { bars: "1Ø25" },
  ],
};
