const ENDS = ["pinned", "fixed", "free"];

const POINTS = [
  [0.5, 30, 10],
  [2, 0, -25],
  [5, 40, 0],
  [7.5, 15, 20],
];

const BEAMS = [
  { L: 8, I: 300000, points: POINTS },
  { L: [[2], [6]], I: [[200000], [300000]], points: POINTS, redistribution: 0.1 },
  { L: [[1.5], [5], [4], [2]], q: [[8], [-4], [0], [12]], I: 300000, points: POINTS, redistribution: 0.1 },
  { L: [[5], [5], [1]], g: [[-20], [0], [5]], I: [[200000], [300000], [100000]], unfactored: true },
];

const FRAME_LOADS = [
  ["G", "self", null, null, null, null, null],
  ["Q", "member", "B1", 6, 20, null, 2],
  ["S", "member", "B1", -3, null, null, null],
  ["E", "node", "C", null, null, 15, null],
];

export const ANALYSIS = {
  FRAME: [
    { loads: FRAME_LOADS, psi0: 0.5, psi2: 0.6, limit: 400, shear_strain: true },
    { beam_factor: 0.5, column_factor: 0.8, wall_factor: 0.6, tilt: 0.003 },
    {
      members: [
        ["C1", "wall", "A", "C", 20, 200, null, null, null, null],
        ["C2", "link", "B", "D", 30, 30, null, null, null, null],
        ["B1", "beam", "C", "D", 30, 50, "end", 1, null, 0.5],
      ],
    },
    {
      members: [["B1", "beam", "C", "D", 30, 50]],
      supports: [
        ["C", "pinned", 5000],
        ["D", "roller", null],
      ],
    },
  ],
  SPANS: [
    { L: 5, q: 0 },
    { b: 30, h: [[60], [40]], psi2: 0.6, names: [["V1"], ["V2"]] },
    ...BEAMS.flatMap((beam) => ENDS.flatMap((left) => ENDS.map((right) => ({ ...beam, left, right })))),
  ],
};
