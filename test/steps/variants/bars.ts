export const BARS = {
  BARAREA: [{ bars: "Ø10/20" }, { bars: "2Ø8/20", width: 60 }, { bars: "Ø10/20+Ø12/40" }, { bars: "1Ø16" }],
  BARS: [{ As: 22 }, { As: 16, b: 20, diameters: [[16, 20]] }, { As: 1 }, { stirrup: 10, aggregate: 12 }],
  MESH: [{ As: 1 }, { As: 20, s_max: 15 }, { diameters: [[10, 12]] }],
  STIRRUPS: [{ Asw: 1 }, { Asw: 20, legs: 4 }, { diameters: [[8, 10]] }],
  TIES: [{ bars: "4Ø25+4Ø16" }, { ties: "Ø6/30" }, { bars: "4Ø32", ties: "Ø10/15" }],
  ANCHORAGE: [
    { position: "poor", diameter: 25 },
    { hook: true },
    { hook: true, cover: 7 },
    { compression: true },
    { use: 0.4, lapped: 0.25, cover: 3 },
  ],
  COVER: [{ exposure: "mild" }, { exposure: "severe", diameter: 12, slab: true }, { aggregate: 40, intense: true }],
};
