export const ACTIONS = {
  COMBINE: [
    { S: 20, E: 80, psi0: 0.4, psi2: 0.6 },
    { G: -50, Q: 200, W: -90, E: 10 },
    { G: 0, Q: -30, W: 0 },
    { Q: 0, S: -15 },
  ],
  IMPOSED: [{ use: "assembly" }],
  TAKEDOWN: [
    { b: 30, h: 30, R_c: 300, gamma_f: 1.5 },
    { areas: [[12], [""], [14]], q: [[8], [""], [11]], floors: [[1], [1], [6]] },
    { areas: 20, b: 15, h: 80 },
    { b: 15, h: 20 },
  ],
  TAKEDOWNROW: [
    { b: 30, h: 30, R_c: 300, gamma_f: 1.5, floors: [[1], [6]] },
    { q: Array(10).fill([8]), A3: 9, A4: 9, A5: 9, A6: 9, A7: 9, A8: 9, A9: 9, A10: 12 },
  ],
  WIND: [{ z: 2, roughness: "I", c: -0.8, K_t: 1.1, K_d: 0.9, K_k: 1.15 }],
  WINDNBE: [{ H: 120, exposed: true }],
  DRIFT: [
    { F: [[400], [-90], [-30]], I: [[0.6], [0.5], [0.2]], limit: 300 },
    { z: 4, F: 30 },
  ],
  WINDLOAD: [
    { width: [[20], [18], [9]], K_t: 1.1, K_d: 0.9, K_k: 1.15, limit: 400 },
    { z: 4 },
    { direction: "Y", width_y: 12, I_y: [[2], [1], [1]] },
  ],
};
