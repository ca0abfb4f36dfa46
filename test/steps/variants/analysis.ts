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

export const ANALYSIS = {
  SPANS: [
    { L: 5, q: 0 },
    ...BEAMS.flatMap((beam) => ENDS.flatMap((left) => ENDS.map((right) => ({ ...beam, left, right })))),
  ],
};
