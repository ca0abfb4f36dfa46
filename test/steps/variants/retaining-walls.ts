export const RETAINING_WALLS = {
  BASEMENTWALL: [
    { surcharge: 10, K: 0.6 },
    { t: 20, d: 16 },
    { H: 5, surcharge: 10, t: 30, d: 25, exposure: "severe" },
    { H: 4, t: 20, d: 16, bars: "Ø12/15+Ø8/30", exposure: "mild" },
    { H: 6, t: 15, d: 11, bars: "Ø16/10" },
  ],
  TANK: [
    { bars: "Ø10/15", w_max: 0.1, V_d: -30, exposure: "moderate" },
    { M_d: -30, M: -20, h: 20, d: 16, V_d: 40 },
    { N_d: "", N: "" },
    { M_d: 20, M: 14, N_d: 0, N: 0 },
    { M_d: 0, M: 0, N_d: -500, N: -350 },
    { M_d: 6, M: 4, N_d: -400, N: -280, bars: "Ø12/10" },
    { M_d: 30, M: 20, N_d: -300, N: -200, h: 20, d: 16 },
    { M_d: 3, M: 2, N_d: 300, N: 200 },
    { M_d: 25, M: 17, N_d: 90, N: 60, exposure: "severe" },
  ],
};
