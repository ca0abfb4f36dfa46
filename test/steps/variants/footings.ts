const CONDITIONS = [
  { M1_g: 60, M1_q: 40, H1_g: 10, H1_q: 15, mu: 0.5, edge_factor: 1.25, exposure: "moderate", intense: true },
  { M2_g: -50, M2_q: 20, H2_g: -10, H2_q: 5, M1_g: 30, overburden: 15, on_soil: true, ends: "bent", unit_weight: 24 },
  {
    N_g: 200,
    N_q: 50,
    N_w: 60,
    M1_w: 130,
    M2_w: 90,
    H1_w: 20,
    H2_w: 10,
    mu: 0.4,
    FS_sliding: 1.3,
    FS_overturning: 1.5,
  },
  { e1: 0.3, e2: -0.15, contact_min: 0.75, starters: "8Ø20", banded: true, ends: "straight" },
];

export const FOOTINGS = {
  FOOTING: [
    ...CONDITIONS,
    { B1: 3.6, B2: 2, h: 50, d: 42, bars_1: "14Ø20", bars_2: "Ø16/20" },
    { B1: 2, B2: 3.4, h: 45, d: 37, banded: true, bars_1: "10Ø16+8Ø12", bars_2: "Ø16/20+Ø12/20" },
    { N_g: 1800, N_q: 1200, B1: 4, B2: 4, M1_q: 200, M2_q: 120 },
    { N_g: 150, N_q: 0, M1_w: 170, B1: 3, B2: 2, h: 40, d: 32, bars_top_1: "Ø12/20", bars_top_2: "8Ø12" },
    { N_g: 100, N_q: 20, M1_g: -260, B1: 5, B2: 2, overburden: 20 },
    { N_g: 60, N_q: 20, N_w: 130, H1_w: 10, mu: 0.5, B1: 3, B2: 3, overburden: 20 },
    { N_g: 20, N_w: 400, H1_w: 10, mu: 0.5 },
    { e1: 0.9, M1_g: -540, M1_q: -200, h: 45, d: 37 },
    { e1: -0.85, e2: 0.85, M1_g: 480, M1_q: 240, M2_g: -480, M2_q: -240, h: 45, d: 37 },
    { B2: 0.7, B1: 4 },
    { B1: 0.8, B2: 0.8, q_adm: 2000 },
    { M1_q: 2000 },
  ],
  FOOTINGSIZE: [
    ...CONDITIONS,
    { B2: 1.8, d1: 8 },
    { B1: 2.5, h: 70 },
    { aspect: 1.5, step: 10 },
    { B1: 1.5, B2: 1.5, h: 40, bars_1: "8Ø16", bars_2: "Ø16/20", bars_top_1: "6Ø12", bars_top_2: "6Ø12" },
  ],
};
