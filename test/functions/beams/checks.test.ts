import { CBH, CIRSOC, EHE, cells, column, rc } from "../../support/call";

const SPAN = { basis: EHE, b: 30, h: 50, L: 5, M_left: 0, M_mid: 100, M_right: 0, V_left: 80, V_right: 80, cover: 3 };
const CANTILEVER = { ...SPAN, L: 2, M_left: 100, M_mid: 0, V_left: 100, V_right: 0 };
const beam = (args, key) => rc("BEAM", args, key);
const both = (name, value) => ({ [`${name}_left`]: value, [`${name}_right`]: value });
const ratioOf = (name, args, rule) => cells(name, { ...args, show: "checks" }).find(([each]) => each === rule)?.[1];

describe("a beam in tension", () => {
  it("fails with bars on one face, though the moment is under their resistance", () => {
    const tie = { ...SPAN, M_mid: 10, N: -400, bars_mid: "4Ø20" };
    expect(beam(tie, "status")).toMatch(/^span: the moment exceeds/);
    // The force is 175 mm short of the bars. Under them, 41 mm of concrete give 166 kN on a lever of 33 mm.
    expect(beam({ ...tie, ...both("stirrups", "Ø10/20") }, "ratio_M_mid")).toBeNear(400 / ((166 * 33) / 175), 0.01);
  });

  it("needs top bars at an end with no moment, and chooses them", () => {
    const tie = { ...SPAN, M_mid: 90, N: -300 };
    expect(beam({ ...tie, bars_mid: "4Ø20" }, "status")).toMatch(/^left: the axial tension needs more bars/);
    expect(beam(tie, "status")).toBe("OK");
    // Half of 300 kN at 434.8 MPa.
    expect(beam(tie, "As_left")).toBeGreaterThan(3.45);
  });

  it("shares a centred force equally between equal faces", () => {
    const tie = { ...SPAN, M_mid: 0, ...both("V", 0), N: -400, bars_mid: "3Ø16", compression: "3Ø16" };
    expect(beam(tie, "ratio_M_mid")).toBeNear(400e3 / (6 * 201.06 * 434.78));
    expect(beam(tie, "status")).toBe("OK");
  });

  it("needs the minimum steel of a tie with no moment, on its two faces together", () => {
    const tie = { ...SPAN, b: 40, h: 60, M_mid: 0, ...both("V", 0), N: -150, bars_mid: "2Ø12", compression: "2Ø12" };
    expect(beam(tie, "status")).toMatch(/span: less steel than the minimum/);
    expect(beam(tie, "As_min_mid")).toBeNear((2400 * 2.565) / 434.78 - 2.262);
  });

  it("needs that minimum at an end with no bars of its own too", () => {
    const tie = { ...SPAN, b: 40, h: 60, M_mid: 60, N: -150, bars_mid: "4Ø16", compression: "2Ø12" };
    expect(ratioOf("BEAM", tie, "Minimum steel (left)")).toBeNear((2400 * 2.565) / 434.78 / (8.042 + 2.262));
  });

  it("is no tie under a trace of tension", () =>
    expect(beam({ ...SPAN, N: -2, bars_mid: "3Ø16" }, "status")).toBe("OK"));
});

describe("a beam in compression", () => {
  const strut = { ...SPAN, basis: CIRSOC, b: 20, h: 40, L: 6, M_mid: 20, ...both("V", 20), bars_mid: "4Ø10" };

  it("is a column from a tenth of fck·Ac", () => {
    expect(beam({ ...strut, N: 800 }, "status")).toMatch(/makes this a column/);
    expect(ratioOf("BEAM", { ...strut, N: 800 }, "Not a column")).toBeNear(4);
  });

  it("has its span moment magnified under that", () => {
    const Pc = (Math.PI ** 2 * 0.4 * 23_500 * 1.0667e9) / 1.6 / 6000 ** 2;
    expect(beam({ ...strut, N: 150 }, "Md_mid")).toBeNear(20 / (1 - 150e3 / (0.75 * Pc)));
  });
});

describe("a cantilever", () => {
  it("keeps its moment whatever the redistribution", () => {
    const args = { ...CANTILEVER, M_left: 170, bars_left: "4Ø16", redistribution: 0.2 };
    expect([beam(args, "Md_left"), beam(args, "ok")]).toEqual([170, false]);
    expect(beam(args, "M_rd_left")).toBeNear(146.5, 0.005);
  });

  it.each([{ M_right: 2 }, { M_right: 25, V_right: 20 }, { M_mid: 3, V_right: 5 }, { M_mid: -25 }])(
    "is not an end span with %j",
    (change) => expect(beam({ ...CANTILEVER, ...change }, "support")).toBe("cantilever"),
  );

  it("is not a propped span", () =>
    expect(beam({ ...SPAN, M_left: 100, M_mid: 56, V_right: 0 }, "support")).toBe("end"));

  it("needs the steel that outlasts the cracking of its flange", () => {
    const tee = { ...CANTILEVER, b: 25, M_left: 55, bf: 150, hf: 15, bars_left: "2Ø16" };
    // W = 36 225 cm³ at the flange, which cracks at 2.821 MPa.
    expect(beam(tee, "As_min_left")).toBeNear((36_225 * 2.821) / (40 * 434.78));
    expect(beam(tee, "status")).toBe("left: less steel than the minimum");
    const d = beam({ ...tee, basis: CIRSOC }, "d_left");
    expect(beam({ ...tee, basis: CIRSOC }, "As_min_left")).toBeNear((1.4 * 50 * d) / 420);
  });

  it("needs at its tip the shear that its root leaves", () => {
    // 300 kN·m with 150 kN at the root is a load at the tip.
    const args = { ...CANTILEVER, b: 20, h: 70, M_left: 300, V_left: 150, stirrups_left: "Ø8/25" };
    expect(beam({ ...args, stirrups_right: "Ø6/30" }, "status")).toMatch(/need more shear than the two ends resist/);
    expect(beam(args, "status")).toBe("OK");
  });
});

describe.each([EHE, CBH, CIRSOC])("what statics tells of a beam: %s", (basis) => {
  const span = { ...SPAN, basis, L: 6 };

  it("an empty span moment is that of the load which gives the shears", () => {
    // 66.7 kN/m: q·L²/8 = 300 kN·m, less 100 at the ends.
    const fixed = { ...span, ...both("M", 100), M_mid: "", ...both("V", 200), bars_mid: "3Ø16" };
    expect([beam(fixed, "Md_mid"), beam(fixed, "ok")]).toEqual([expect.closeTo(200), false]);
    expect(beam(fixed, "unchecked")).toMatch(/Moment of the real loads \(span\)/);
    // 40 kN/m on a propped span: 9·q·L²/128.
    expect(beam({ ...span, M_right: 180, M_mid: 0, V_left: 90, V_right: 150 }, "Md_mid")).toBeNear(101.25);
    expect(beam({ ...fixed, ...both("V", 50) }, "Md_mid")).toBe(0);
    expect(beam({ ...CANTILEVER, basis, V_right: 100 }, "Md_mid")).toBe(0);
  });

  it("an empty design moment is the service one, factored", () =>
    expect(beam({ ...span, Ms_left: 50 }, "Md_left")).toBeNear(50 * { [EHE]: 1.35, [CBH]: 1.6, [CIRSOC]: 1.4 }[basis]));

  it("an end with no moment is pinned, whatever is declared", () => {
    const shallow = { ...span, h: 36, M_mid: 80, support: "interior" };
    expect([beam(shallow, "support"), beam(shallow, "ok")]).toEqual(["simple", false]);
    expect(beam({ ...shallow, M_left: 40 }, "support")).toBe("end");
    expect(beam({ ...shallow, ...both("M", 40) }, "support")).toBe("interior");
  });

  it.each([
    { M_right: 60, V_right: 0 },
    { M_mid: -60, V_right: 30 },
  ])("a cantilever is known by its shears, and keeps its moment: %j", (tip) => {
    const args = { ...span, L: 4, M_left: -120, M_mid: 0, V_left: 30, redistribution: 0.1, ...tip };
    expect([beam(args, "support"), beam(args, "Md_left")]).toEqual(["cantilever", 120]);
  });

  it("a slender strut bends with no moment given", () => {
    const strut = { ...span, b: 20, h: 20, L: 10, M_mid: 0, ...both("V", 0), N: 95, bars_mid: "2Ø10" };
    expect(beam(strut, "status")).toMatch(/the moment exceeds|makes this a column/);
  });

  it("a small compression does not hide a service tension", () =>
    // 500 kN against 3Ø20, which yield at 471 kN at most.
    expect(beam({ ...span, N: 10, Ns: -500, bars_mid: "3Ø20" }, "status")).toMatch(/the moment exceeds/));
});

describe("a beam's notes", () => {
  it("say that cracking or deflection is not checked, for sheets that show nothing else", () => {
    expect(beam({ ...SPAN, basis: CBH }, "notes")).toBe("cracking is not checked; deflection is not checked");
    expect(beam({ ...SPAN, M_left: 50, Ms_mid: 50 }, "notes")).toBe("cracking is not checked at every section");
    expect(beam({ ...SPAN, Ms_mid: 50 }, "notes")).toBe("");
  });

  it("warn of a span moment with the sign of the end moments", () => {
    expect(beam({ ...SPAN, ...both("M", -120), M_mid: -40 }, "notes")).toMatch(/give M_mid_neg/);
    expect(beam({ ...SPAN, ...both("M", -120), M_mid: 40 }, "notes")).not.toMatch(/M_mid_neg/);
  });
});

describe("a beam's shear", () => {
  const short = { ...SPAN, b: 20, L: 3, M_mid: 200, ...both("stirrups", "Ø6/30") };

  it("is that of a uniform load where it is empty", () => {
    const empty = { ...short, ...both("V", "") };
    expect([beam(empty, "Vd_left"), beam(empty, "ok")]).toEqual([expect.closeTo(800 / 3), false]);
    // A propped span under 32 kN/m: q·L²/8 and 9·q·L²/128.
    const propped = { ...SPAN, M_left: 100, M_mid: 56.25, ...both("V", 0) };
    expect([beam(propped, "Vd_left"), beam(propped, "Vd_right")]).toEqual([expect.closeTo(100), expect.closeTo(60)]);
    expect(beam({ ...CANTILEVER, V_left: 0 }, "Vd_left")).toBeNear(100);
  });

  it("is never less than the moments need", () => {
    const small = { ...short, ...both("V", 10) };
    expect(beam(small, "status")).toMatch(/need more shear/);
    expect(beam(small, "ratio_V")).toBeNear(400 / 3 / beam(small, "V_rd_left"));
    expect(beam({ ...small, ...both("stirrups", null) }, "V_rd_left")).toBeGreaterThanOrEqual(400 / 3);
  });

  it("of a frame that sways is that of its two end moments", () => {
    const link = { ...SPAN, ...both("M", 200), M_left_pos: 200, M_right_pos: 200, M_mid: 0, ...both("V", 10) };
    expect(beam(link, "Vd_left")).toBeNear(80);
  });

  it("needs legs across a wide web, and chosen stirrups say how many", () => {
    const wide = { ...SPAN, b: 100, h: 30, L: 4.5, ...both("M", 150), M_mid: 90, ...both("V", 260) };
    expect(beam({ ...wide, ...both("stirrups", "Ø10/10") }, "status")).toMatch(/left: the stirrups' legs are too far/);
    // 93 cm in bays of no more than d, about 25 cm.
    const chosen = beam(wide, "stirrups_left");
    expect(chosen).toMatch(/^Ø\d+\/\d+ \(5\slegs\)$/);
    expect(beam({ ...wide, ...both("stirrups", chosen) }, "status")).toBe("OK");
  });
});

describe("a beam's bars", () => {
  it("in compression count only where stirrups hold them", () => {
    const heavy = { ...SPAN, h: 70, L: 6, M_mid: 800, ...both("V", 280), bars_mid: "8Ø25", compression: "4Ø12" };
    const loose = { ...heavy, ...both("stirrups", "Ø10/30") };
    expect(beam(loose, "ratio_M")).toBeNear(1.09, 0.01);
    expect(ratioOf("BEAM", loose, "Stirrups on the compression bars (span)")).toBeNear(30 / 18);
    expect(Number(beam(heavy, "stirrups_left").split("/")[1])).toBeLessThanOrEqual(18);
    expect(beam(heavy, "status")).toBe("OK");
  });

  it("that only hang the stirrups ask nothing of them", () =>
    expect(beam({ ...SPAN, bars_mid: "3Ø16", compression: "2Ø10", ...both("stirrups", "Ø8/25") }, "status")).toBe(
      "OK",
    ));

  it("keep their own depth where d lies in the cover", () => {
    const args = { ...SPAN, b: 25, M_mid: 300, ...both("V", 120), cover: 4, bars_mid: "6Ø20" };
    expect(beam({ ...args, d: 49 }, "ratio_M")).toBe(beam(args, "ratio_M"));
    expect(beam({ ...args, d: 49 }, "ok")).toBe(false);
    expect(beam({ ...args, d: 40 }, "d_mid")).toBe(40);
  });

  it.each([EHE, CBH])("are no more than 30 cm apart: %s", (basis) =>
    expect(beam({ ...SPAN, basis, b: 100, h: 30, L: 3, M_mid: 70, bars_mid: "2Ø25", legs: 6 }, "status")).toMatch(
      /span: the bars are more than 30 cm apart/,
    ),
  );

  it.each([{ bars_mid: "3Ø20" }, { bars_mid: "20Ø12" }, { h: 10, N: -100 }])(
    "that do not fit fail, and still give a ratio: %j",
    (change) => {
      const small = { ...SPAN, b: 10, h: 15, L: 1, ...change };
      expect(beam(small, "status")).toMatch(/the bars do not fit/);
      expect(beam(small, "ratio")).toBeGreaterThan(1);
    },
  );

  it("leave room for the concrete between the stirrups", () => {
    const room = (change) => ratioOf("BEAM", { ...SPAN, ...change }, "Room between the stirrups (left)");
    // 25 mm clear, for an aggregate of 20 mm. Eight pairs of legs leave seven gaps in 130 mm.
    expect(room(both("stirrups", "Ø12/2"))).toBeNear(37 / 20);
    expect(room({ b: 20, legs: 16, ...both("stirrups", "Ø10/20") })).toBeNear((7 * 35) / 130);
  });

  it("are few", () => {
    expect(rc("BARS", { basis: EHE, As: 14.9, b: 100, cover: 3 })).toBe("5Ø20");
    // 6Ø12 weigh less, but leave 3 cm between them.
    expect(rc("BARS", { basis: EHE, As: 6.5, b: 30, cover: 3 })).toBe("4Ø16");
    // Ø6/10 weigh 4 % less, in 70 % more stirrups.
    expect(rc("STIRRUPS", { basis: EHE, Asw: 5.6, s_max: 20 })).toBe("Ø8/17");
  });

  it("are chosen ductile enough for the redistribution", () => {
    const args = { ...SPAN, ...both("M", 300), ...both("V", 250), redistribution: 0.2 };
    expect(beam(args, "status")).toBe("OK");
    expect(beam(args, "x_left") / beam(args, "d_left")).toBeLessThanOrEqual(0.288);
  });

  it("carry the reversed moments", () => {
    const frame = { ...SPAN, ...both("M", 120), bars_mid: "3Ø16", M_left_pos: 130, M_mid_neg: 40 };
    expect(beam(frame, "status")).toBe("left, sagging: the moment exceeds the resistance");
    expect(beam({ ...frame, bars_left_pos: "3Ø20" }, "status")).toBe("OK");
    expect(beam({ ...frame, bars_mid_neg: "2Ø10" }, "status")).toMatch(/span, hogging: the moment exceeds/);
    expect(beam({ ...frame, bars_mid: null }, "status")).toBe("OK");
  });

  it("on the sides are spaced as the code asks", () => {
    // 90 − 2·3.6 − 1 cm between the top and bottom bars.
    const deep = { ...SPAN, h: 90, ...both("stirrups", "Ø6/15") };
    expect(beam(deep, "unchecked")).toMatch(/Skin bars/);
    expect(ratioOf("BEAM", { ...deep, skin: "1Ø8" }, "Skin bars")).toBeNear(81.8 / 2 / 30);
    expect(beam({ ...deep, basis: CIRSOC }, "unchecked")).not.toMatch(/Skin bars/);
  });
});

describe("a beam's shape", () => {
  it.each([
    [EHE, {}, 30 + 500 / 5],
    [EHE, { ...both("M", 40), support: "interior", one_flange: true }, 30 + 350 / 10],
    [CIRSOC, {}, 500 / 4],
    [CIRSOC, { hf: 5 }, 30 + 16 * 5],
    [CBH, { bf: 60 }, 60],
  ])("has an effective flange under %s with %j", (basis, change, b_eff) => {
    const tee = { ...SPAN, basis, bf: 400, hf: 10, bars_mid: "4Ø20", ...change };
    expect(beam(tee, "b_eff")).toBeNear(b_eff);
    const section = { basis, b: 30, h: 50, As: 12.566, d: beam(tee, "d_mid"), bf: b_eff, hf: tee.hf };
    expect(beam(tee, "M_rd_mid")).toBeNear(rc("MRD", section));
  });

  it.each([
    [CIRSOC, 4, "simple", true],
    [CIRSOC, 4.1, "simple", false],
    [EHE, 2.2, "simple", false],
    [EHE, 2.2, "interior", true],
  ])("1 m deep, under %s over %d m, %s: deep is %s", (basis, L, support, deep) =>
    expect(/deep beam/.test(beam({ ...SPAN, ...both("M", 40), basis, h: 100, L, support }, "status"))).toBe(deep),
  );

  it.each([
    [{ exposure: "IIIa" }, 5.5, false],
    [{ exposure: "IIb", intense: true }, 3, true],
    [{ exposure: "moderate", bars_mid: "2Ø32" }, 3.4, false],
    [{ cover: 1 }, 1.5, false],
  ])("has the cover that %j asks", (change, cover_min, ok) => {
    const args = { ...SPAN, bars_mid: "3Ø16", ...both("stirrups", "Ø8/20"), ...change };
    expect([beam(args, "cover_min"), beam(args, "ok")]).toEqual([expect.closeTo(cover_min), ok]);
  });

  it("has at least the least cover where the code leaves it to a study", () => {
    expect(beam({ ...SPAN, exposure: "Qb", cover: 1 }, "status")).toMatch(/less cover/);
    expect(beam({ ...SPAN, exposure: "Qb" }, "unchecked")).toMatch(/Cover/);
  });

  it("is designed for no less than its service moment", () =>
    expect(beam({ ...SPAN, Ms_mid: 130 }, "Md_mid")).toBe(130));

  it("fails with no moment at all", () => expect(beam({ ...SPAN, M_mid: 0 }, "status")).toBe("no moment is given"));
});

describe("a beam too shallow for the table", () => {
  const shallow = { ...SPAN, h: 40, L: 6, bars_mid: "4Ø20", ...both("stirrups", "Ø8/20") };

  it("fails until its service moment is given", () => expect(beam(shallow, "status")).toMatch(/calculate it$/));

  it("has its deflection calculated", () => {
    // G = 26 and Q = 10 kN·m give 50.1 in design and 29 quasi-permanent. n = 7.336, d = 352 mm and x = 119.5 mm.
    const args = { ...shallow, M_mid: 50.1, Ms_mid: 29 };
    const [Ec, Ig, M_cr] = [27_264, 1.6e9, 1.2 * 2.565 * 8];
    const I_cr = (300 * 119.5 ** 3) / 3 + 7.336 * 1256.6 * (352 - 119.5) ** 2;
    const I_e = I_cr + (M_cr / 36) ** 3 * (Ig - I_cr);
    const instant = (5 * 36e6 * 6000 ** 2) / (48 * Ec * I_e);
    expect(beam(args, "M_k")).toBeNear(36);
    expect(beam(args, "f_total")).toBeNear(instant * (1 + (13 * 1.5 + 13 * 1.3 + 3 * 0.8) / 36), 0.003);
    expect(beam(args, "status")).toBe("OK");
    expect(beam({ ...shallow, Ms_mid: 60 }, "status")).toMatch(/deflection exceeds its limit/);
  });

  it("fails under a code with no table if even a passing load bends it too far", () => {
    const slender = { ...shallow, basis: CBH, L: 9 };
    expect(beam(slender, "status")).toMatch(/deflection exceeds its limit/);
    expect(beam({ ...slender, L: 3 }, "unchecked")).toMatch(/Deflection/);
  });

  it("is not one of a tenth of its span, under that code, until its partitions are given", () => {
    const stocky = {
      ...SPAN,
      basis: CBH,
      b: 20,
      M_mid: 80,
      Ms_mid: 45,
      bars_mid: "3Ø16",
      ...both("stirrups", "Ø8/20"),
    };
    expect(beam(stocky, "status")).toBe("OK");
    expect(ratioOf("BEAM", stocky, "Span over depth")).toBeNear((500 / 14 + 4.6) / 50);
    expect(beam(stocky, "unchecked")).toMatch(/Deflection under partitions/);
    expect(beam({ ...stocky, partitions: "brittle" }, "status")).toMatch(/active deflection exceeds/);
  });
});

describe("a section alone", () => {
  const section = { basis: EHE, b: 30, h: 50, d: 45 };

  it("carries a tension on one face only with the moment that puts it there", () => {
    const tie = { ...section, As: 12.57, N: -400 };
    expect([{}, { M: 10 }, { M: 90 }, { As2: 12.57 }].map((more) => rc("MRD", { ...tie, ...more }, "ok"))).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  it("carries a great compression on unequal faces only with a moment", () => {
    // Uniformly squashed, it carries 2500 + 80 + 1600 kN, 73 mm off its centroid.
    const unequal = { ...section, As: 2, As2: 40, N: 4000 };
    expect([{}, { M: 10 }, { M: 295 }].map((more) => rc("MRD", { ...unequal, ...more }, "ok"))).toEqual([
      false,
      false,
      true,
    ]);
    expect(rc("MRD", { ...unequal, As: 40 }, "ok")).toBe(true);
  });

  it("resists a hogging moment with its web alone", () => {
    // 869.6 kN on a block of 0.8095·fcd·b·x, so x = 257.8 mm.
    const tee = { ...section, b: 25, As: 20, bf: 100, hf: 12, M: -340 };
    expect([rc("MRD", tee), rc("MRD", tee, "ok")]).toEqual([expect.closeTo(869.6 * (0.45 - 0.416 * 0.2578), 0), false]);
  });

  it.each([
    ["MRD", { As: 10, d: 49.5 }],
    ["MRD", { As: 10, As2: 4, d2: 1 }],
    ["FLEXURE", { M: 100, d: 49.5 }],
    ["CRACK", { M: 60, bars: "3Ø20", cover: 5, d: 48 }],
  ])("fails in %s with its bars in the cover: %j", (name, args) =>
    expect(rc(name, { ...section, ...args }, "status")).toBe("the depth given puts the bars in the cover"),
  );

  it("needs more minimum steel with its flange in tension", () => {
    const tee = { ...section, b: 25, M: -20, bf: 150, hf: 15 };
    expect(rc("FLEXURE", tee)).toBeNear(5.877);
    expect(rc("FLEXURE", { ...tee, basis: CIRSOC })).toBeNear((1.4 * 50 * 45) / 420);
    expect(rc("FLEXURE", { ...tee, basis: CIRSOC, continuous: true })).toBeNear((1.4 * 25 * 45) / 420);
  });

  it("cracks when tension and bending together use up their strengths", () => {
    const wall = { basis: EHE, M: 11, N: -320, b: 100, h: 20 };
    expect(ratioOf("STRESS", wall, "Tension at the face")).toBeNear(1.6 / 2.565 + 1.65 / (1.4 * 2.565));
    expect(rc("CRACK", { ...wall, d: 16, bars: "Ø12/12", cover: 3.4 })).toBeGreaterThan(0);
  });

  it("has the concrete's stress of the cracked section", () => {
    // n·ρ = 0.225, so x = 0.4826·d.
    const slab = { basis: EHE, M: 95, b: 100, h: 20, d: 16, bars: "Ø25/10", cover: 2.75 };
    expect(rc("CRACK", slab, "sigma_c")).toBeNear((2 * 95e6) / (0.4826 * (1 - 0.4826 / 3) * 1000 * 160 ** 2));
    expect(rc("CRACK", slab, "status")).toBe("the service compression is too high");
    expect(rc("STRESS", { basis: EHE, M: 0, N: 3200, b: 100, h: 20 }, "ok")).toBe(false);
  });
});

it("SPANS lets no upward imposed load relieve a downward one", () => {
  const args = { basis: EHE, L: column(6), g: 0, q: 10, points: [[3, 0, -20]], unfactored: true };
  expect([rc("SPANS", args, "M_pos"), rc("SPANS", args, "M_neg")]).toEqual([expect.closeTo(45), expect.closeTo(-30)]);
});
