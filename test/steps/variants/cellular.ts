const LONG_REGISTER = Array.from({ length: 70 }, (_, i) => [20 + (i % 7)]);

export const CELLULAR = {
  CELLULAR: [
    { density: 1500, cement: 360, drying: 140 },
    { density: 1850, cement: 420, drying: 50 },
    { density: 900, cement: 446 },
  ],
  CELLULARDENSITY: [
    { f_cm: 5, cement: 350 },
    { f_cm: 22, cement: 446 },
  ],
  UVALUE: [
    { k: [[0.93], [""], [""]], density: [[""], [1100], [""]], R: [[""], [""], [0.17]], absorptance: 0.9, level: "C" },
    { element: "roof", zone: "I", absorptance: 0.4, level: "A", t_ed: 0 },
    { element: "roof", zone: "VI", t: [[""], [20]], k: [[""], [0.5]], t_ed: -12 },
  ],
  FIRERATING: [{ density: 1800 }, { density: 1000, t: 9, F_req: 240 }, { density: 850, t: 5, F_req: "" }],
  SOUNDRATING: [{ t: 8, density: 1200, R_req: 35 }],
  SPECIMEN: [
    { W: 0.085 },
    { test: "splitting", P: 90 },
    { test: "tension", P: 20 },
    { test: "shear", P: 80, a: 55, b: 10, W: 0.5 },
  ],
  BATCH: [
    { f: 31 },
    { f: [[27], [32]] },
    { f: LONG_REGISTER },
    { test: "splitting", f: [[1.4], [1.7], [1.6]] },
    { test: "shear", f: [[1.1], [1.2]] },
    {
      f: [[28], [2], [31], [12], [30]],
      batch: "A",
      batches: [["A"], ["A"], ["A"], ["B"], [""]],
      tests: [["compression"], ["splitting"], ["compression"], ["compression"], ["compression"]],
    },
  ],
  MRDAT: [
    { fck: "basis", M_d: 30 },
    { fck: 60, As: 12, As2: 4, d2: 4, M_d: -80 },
    { b: 100, h: 12, d: 9.5, As: 1.4, member: "slab" },
    { As: 20, As2: 1 },
  ],
  SLABRANGE: [{ As2: 2, d2: 4, M_d: 30 }, { adopted: false }],
  BEAMRANGE: [{ As2: 2, d2: 4, M_d: 30 }, { adopted: false }],
  COLUMNRANGE: [{ N_d: 200 }, { adopted: false }],
  SPECIMENS: [{ test: "splitting" }, { test: "shear" }, { specimen: 2 }],
  AXIALAT: [
    { fck: "basis", N_d: 500 },
    { fck: 60, As: 40, N_d: 900 },
  ],
};
