// Seeded schedules of 30 × 50 cm members under EHE-08, each as a function's name and its arguments in order.
const BASIS = [["EHE-08; kN; fck=25 MPa; fyk=500 MPa"]];

let seed = 1;
const random = () => (seed = (seed * 1664525 + 1013904223) % 2 ** 32) / 2 ** 32;
const column = (rows, low, high) => Array.from({ length: rows }, () => [low + (high - low) * random()]);

const SECTION = { b: [[30]], h: [[50]] };

const biaxial = (rows) => [
  "BIAXIAL",
  {
    ...{ N: column(rows, -800, 3200), Mx: column(rows, -300, 300), My: column(rows, -180, 180) },
    ...{ ...SECTION, bars: [["8Ø20"]], show: null, cover: [[4]] },
  },
];

const columns = (rows) => [
  "COLUMN",
  {
    ...{ N: column(rows, 100, 2500), ...SECTION, L: [[3]], bars: [["8Ø20"]], cover: [[3.4]], show: null },
    ...{ Mx_top: column(rows, -150, 150), Mx_bottom: column(rows, -150, 150) },
    ...{ My_top: column(rows, -80, 80), My_bottom: column(rows, -80, 80) },
  },
];

const columnDesigns = (rows) => [
  "COLUMNDESIGN",
  {
    ...{ N: column(rows, 100, 2500), ...SECTION, L: [[3]], cover: [[3]], show: null },
    ...{ Mx_top: column(rows, -200, 200), Mx_bottom: null, My_top: column(rows, -100, 100) },
  },
];

const BARS = {
  ...{ bars_left: [["4Ø20"]], bars_mid: [["3Ø20"]], bars_right: [["4Ø20"]] },
  ...{ stirrups_left: [["Ø8/15"]], stirrups_right: [["Ø8/15"]] },
};

const beams = (rows, bars) => [
  "BEAM",
  {
    ...{ ...SECTION, L: [[6]] },
    ...{ M_left: column(rows, 40, 200), M_mid: column(rows, 40, 160), M_right: column(rows, 40, 200) },
    ...{ V_left: column(rows, 50, 220), V_right: column(rows, 50, 220), cover: [[3]], show: null, ...bars },
  },
];

const SCHEDULES = {
  "BIAXIAL, 10 000 rows": () => biaxial(10_000),
  "COLUMN, 10 000 rows": () => columns(10_000),
  "BEAM, 10 000 rows, bars given": () => beams(10_000, BARS),
  "BEAM, 10 000 rows, bars chosen": () => beams(10_000),
  "COLUMNDESIGN, 2000 cases": () => columnDesigns(2000),
};

const callOf =
  (RC, [name, args]) =>
  () =>
    RC[name](BASIS, ...Object.values(args));

/** The same members through RC.SCHEDULE, with every argument a column of the table. */
function scheduledCallOf(RC, [name, args]) {
  const given = Object.entries(args).filter(([, cells]) => cells);
  const rows = Math.max(...given.map(([, cells]) => cells.length));
  const table = [
    given.map(([heading]) => heading),
    ...Array.from({ length: rows }, (_, i) => given.map(([, cells]) => (cells[i] ?? cells[0])[0])),
  ];
  return () => RC.SCHEDULE(BASIS, [[name]], table, [["ratio"]]);
}

module.exports = { BASIS, SCHEDULES, biaxial, callOf, scheduledCallOf };
