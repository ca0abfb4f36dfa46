export const MATERIALS = {
  CREEP: [
    { t: 6, cement: "R", ts: 0.1 },
    { t: 600, cement: "S", t0: 0.1, RH: 0.8 },
    { t: 0.5, h0: 60 },
  ],
};
