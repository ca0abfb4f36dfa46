// A rigid base on a fine grid of springs that take no tension, in kN and m. It shares nothing with the code under test.

function solve3(A, b) {
  const det = (m) =>
    m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1]) -
    m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0]) +
    m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
  return [0, 1, 2].map((k) => det(A.map((row, i) => row.with(k, b[i]))) / det(A));
}

/** The springs under a force R with moments M1 and M2 about the centre. Each has its place and its force F. */
export function springs(B1, B2, R, M1, M2, n = 60) {
  const cells = Array.from({ length: n * n }, (_, i) => ({
    x: (((i % n) + 0.5) / n - 0.5) * B1,
    y: ((Math.floor(i / n) + 0.5) / n - 0.5) * B2,
    F: 1,
  }));
  let plane;
  for (let pass = 0, last = -1; pass < 40; pass++) {
    const K = [0, 1, 2].map(() => [0, 0, 0]);
    const touching = cells.filter(({ F }) => F > 0);
    if (touching.length === last) break;
    last = touching.length;
    for (const { x, y } of touching) {
      const shape = [1, x, y];
      for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) K[i][j] += shape[i] * shape[j];
    }
    plane = solve3(K, [R, M1, M2]);
    for (const cell of cells) cell.F = Math.max(plane[0] + plane[1] * cell.x + plane[2] * cell.y, 0);
  }
  const area = (B1 * B2) / n ** 2;
  const peak = (plane[0] + (Math.abs(plane[1]) * B1 + Math.abs(plane[2]) * B2) / 2) / area;
  return { cells, area, peak, contact: cells.filter(({ F }) => F > 0).length / n ** 2 };
}
