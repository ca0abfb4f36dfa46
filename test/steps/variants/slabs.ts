const SOLID = { hf: undefined, rib: undefined, spacing: undefined, solid: undefined };
const MIDDLE = { Am_left: 5, Am_mid: 6, Am_right: 5 };
const PROGRAM = {
  ...{ M1_left: -20, M1_mid: 11, M1_right: -24, M2_left: -36, M2_mid: 19, M2_right: -41 },
  ...{ M3_left: -47, M3_mid: 26, M3_right: -55, f1: 0.8, f2: 1.5, f3: 2.1 },
};

export const SLABS = {
  DDM: [{ span: "interior" }, { span: "last" }, { edge_beam: true }, { span: "last", edge_beam: true }],
  DDMLIMITS: [
    { bays: 4, offset: 0.3 },
    { bays: 2, offset: "0 m", self_weight: 4 },
    { dead: [[5, 6, 7]], live: [[2, 15, 3]], self_weight: [[4, 4, 5]] },
    { spans: 5, live: 0 },
  ],
  WAFFLE: [{ infill: 6 }, { h: 45, hf: 3, rib: 8, spacing: 110 }],
  SCANLON: [{ k: 0.25 }, { M_left: -57.6, M_mid: -20, M_right: 0, k: 1 }],
  ELASTICLINE: [
    { k: 1, M_left: -120, M_right: 0 },
    { M_left: 0, M_right: 0 },
    { q: -10 },
    { q: 5, M_left: 50, M_right: 50 },
  ],
  LONGTERM: [
    { sustained: [[1], [1], [0.3]], live: [[0], [0], [1]], t_partitions: 2, rho2: 0.005 },
    { sustained: 0.5, t_partitions: 12 },
    { t_partitions: 0.1 },
  ],
  PANEL: [{ column_y: 0.25, middle_x: -0.1 }],
  DEFLIMIT: [
    { partitions: "flexible", f_total: -12 },
    { partitions: "ordinary", cantilever: true, span: 2 },
    { f_active: undefined, f_total: 30, span: 9 },
    { f_active: undefined },
  ],
  SLABDEPTH: [
    { step: 2.5, V: 0, support: "end" },
    { support: "cantilever", span: 1.8, M: -40, V: -45 },
    { support: "interior", M: 150, V: 90, cover: 3 },
  ],
  SLAB: [
    { width: 4 },
    { width: 1.2, riser: 17, tread: 28 },
    { support: "cantilever", L: 1.6, partitions: "flexible" },
    { riser: 17, tread: 28, L: 4 },
    { support: "cantilever", riser: 17, tread: 28, L: 1.2 },
    { bars: "Ø12/20 + Ø8/20", exposure: "severe", sustained: 1, L: 4.5 },
    { anchors: "Ø8/20", embedment: 10, exposure: "mild" },
    { L: 3.9, q: 5, g: 0, sustained: 0 },
    { L: 7, q: 10, bars: "Ø25/10" },
    { q: 0 },
  ],
  SLABZONE: [
    { area: 12, counts: "slab" },
    { area: 6, counts: "bars", base: "Ø8/20" },
    { base: "Ø8/20", V: -80, Ms: -35, exposure: "moderate" },
    { base: "Ø16/15", factor: 0.85 },
    { bars: "Ø16/10", factor: 0.8, M: -160, Ms: 110 },
    { bars: "Ø25/8", M: 330, factor: 1.2 },
    { M: 0, bars: "2Ø10/25" },
  ],
  SLABHISTORY: [
    { theta_self: 0.001, theta_walls: 0.0008, theta_live: 0.0005, sustained: 0.6 },
    { theta_self: -0.002, theta_live: 0.001, f_live: -0.9, cantilever: true, L: 2, partitions: "flexible" },
    { f_self: -3, f_walls: 0.2, f_live: 0.5 },
    { f_self: 0, f_walls: 0 },
  ],
  STRIP: [
    { ...SOLID, span: "first", As_left: 0, dead: 9 },
    { ...SOLID, ...MIDDLE, span: "last", edge_beam: true, transformed: true, l2: 6, L: 5.2 },
    { ...MIDDLE, solid: "left", ribs: 5, b: 220, self_weight: 4, live_share: 0.5, sustained: 0.4, share: 0.8 },
    { Am_mid: 6, cross_column: 3, cross_middle: -2, span: "first", transformed: true, solid: "none" },
    { ...PROGRAM, t_strike: 1, t_dead: 3, t_live: 12, t_partitions: 5, rho2: 0.002, partitions: "flexible" },
    { ...PROGRAM, ...MIDDLE, M1_left: undefined, span: "last", t_partitions: 0.2, l2: 5.5 },
    { drop: 1, Asw: 2.8, L: 5.1, span: "first", solid: "right" },
    { ...SOLID, ln: 8, l2: 9, h: 16, d: 15, live: 5 },
  ],
};
