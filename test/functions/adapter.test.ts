import { ALL_CODES, CIRSOC, EHE, basis, cells, column, error, rc } from "../support/call";

const BEAM = { basis: EHE, M: 150, b: 30, h: 50, d: 45 };
const AS = rc("FLEXURE", BEAM);

describe("the basis", () => {
  it("is readable text that names everything", () => {
    expect(basis("ehe 08", "KGF", 250, "500 MPa", "Ec=277920; alpha_cc=0,85; lang=español")).toBe(
      "EHE-08; kgf; fck=250 kgf/cm²; fyk=5000 kgf/cm²; alpha_cc=0.85; Ec=277920 kgf/cm²; lang=es",
    );
  });

  it("opens as it was first stored", () => {
    const stored =
      "CIRSOC-201; tf; fck=130 kgf/cm²; fyk=4200 kgf/cm²; Es=2100000 kgf/cm²; density=1600 kg/m³; lambda=1; g=10; lang=es";
    expect(cells("MATERIAL", { basis: stored, show: [["fcd", "Es", "Ec"]] })[0].map(Math.round)).toEqual([
      130, 2100000, 99225,
    ]);
  });

  it("takes overrides as a range, skipping those left empty", () => {
    const overrides = [
      ["Gamma_c", 1.4],
      ["Ec", 0],
      [null, null],
      ["Es", "210 GPa"],
    ];
    expect(basis("EHE-08", "kN", 28, 500, overrides)).toBe(
      "EHE-08; kN; fck=28 MPa; fyk=500 MPa; gamma_c=1.4; Es=210000 MPa",
    );
  });

  it("converts kilograms-force with its g", () => {
    expect(rc("MATERIAL", { basis: basis("EHE-08", "kN", "300 kgf/cm2", 500, "g=9.81") })).toBeNear(29.43 / 1.5, 1e-12);
  });

  it.each([
    [["EHE-08", "kN", 250, 500], "#VALUE!", /fck = 250 MPa: must be between 5 and 120 MPa; did you mean kgf\/cm²\?/],
    [["EHE-08", "kgf", 25, 5000], "#VALUE!", /did you mean MPa/],
    [["EHE-08", "kgf", 250, 500, "lang=es"], "#VALUE!", /fyk = 500 kgf\/cm²: debe estar entre/],
    [["BS 8110", "kN", 25, 500], "#VALUE!", /code = "BS 8110": must be one of EHE-08, CBH-87, CIRSOC-201/],
    [["EHE-08", "kN", 25, 500, "gama=1.4"], "#VALUE!", /"gama": is not one of gamma_c/],
    [["EHE-08", "kgf", 250, 5000, "Ec=277.920"], "#VALUE!", /Ec = 277.92 kgf\/cm²/],
    [["EHE-08", "kN", 25, 500, "Ec=30000; Ec=31000"], "#VALUE!", /given twice/],
    [["CIRSOC-201", "kN", 25, 420, "gamma_c=1.5"], "#VALUE!", /no meaning under CIRSOC-201/],
    [["CBH-87", "kN", 70, 500], "#N/A", /up to 55 MPa/],
    [["EHE-08", "kN", 25, 500, "density=1600"], "#N/A", /lightweight/],
  ])("refuses %j", (args, code, message) => {
    expect(basis(...args)).toEqual(error(code, message));
  });

  it("says when the strength is under the code's minimum", () => {
    expect(rc("MATERIAL", { basis: basis("CIRSOC-201", "kN", 13, 420) }, "notes")).toMatch(/under the code's minimum/);
    expect(rc("MATERIAL", { basis: CIRSOC }, "notes")).toBe("");
  });
});

describe("typed units", () => {
  it.each([
    ["15 t·m"],
    ["15,0 tf.m"],
    ["15000 kgm"],
    ["15 000 kgf·m"],
    ["150kNm"],
    ["150 m·kN"],
    ["1.5e8 N·mm"],
    ["15.000,0 kp*m"],
    ["150"],
  ])("reads %s", (M) => {
    expect(rc("FLEXURE", { ...BEAM, M, b: "0.30 m", h: "500 mm" })).toBeNear(AS, 1e-12);
  });

  it.each([
    ["150 kN", /M = "150 kN": must be a number in kN·m/],
    ["15.000 kgf·m", /ambiguous/],
    ["1.2.3", /must be a number/],
    [true, /M = TRUE/],
  ])("refuses %s", (M, message) => {
    expect(rc("FLEXURE", { ...BEAM, M })).toEqual(error("#VALUE!", message));
  });

  it("converts like quantities to the first one's unit, and refuses a mixture", () => {
    expect(rc("BRANSON", { Ma: "4 t·m", Mcr: "20 kN·m", Ig: "1000 cm4", Icr: "2e6 mm⁴" })).toBeNear(
      1000 / 8 + (200 * 7) / 8,
      1e-12,
    );
    expect(rc("BRANSON", { Ma: "4 t·m", Mcr: 20, Ig: 1000, Icr: 200 })).toEqual(
      error("#VALUE!", /Mcr = 20: needs a unit/),
    );
  });
});

describe("show", () => {
  it("ignores case, and lists the keys when it is unknown", () => {
    expect(rc("FLEXURE", BEAM, " AS_MIN ")).toBeNear(0.0028 * 30 * 50);
    expect(rc("FLEXURE", BEAM, "area")).toEqual(error("#VALUE!", /show = "area": must be one of As, mu/));
  });

  it("gives the working as symbol, meaning, formula, value, unit and clause, by code and language", () => {
    const row = (B) =>
      cells("SHEAR", { basis: B, V: 100, bw: 20, d: 30, show: "all" }).find(([symbol]) => symbol === "s_max");
    expect(row(basis("CBH-87", "kN-mm", 25, 400, "lang=es").replace("kN-mm", "kN"))).toEqual([
      "s_max",
      "Separación máxima de estribos",
      "min(0.85·d; 300 mm)",
      25.5,
      "cm",
      "CBH-87 8.2",
    ]);
    expect(row(CIRSOC).at(-1)).toBe("CIRSOC-201 11.5.5");
  });

  it("gives a status that is text for a pass, a failure and a fault", () => {
    const status = cells("SHEAR", {
      basis: EHE,
      V: column(100, 900, "x", { code: "#REF!" }),
      bw: 20,
      d: 30,
      show: "status",
    });
    expect(status).toEqual([
      ["OK"],
      ["the web crushes: V exceeds V_max"],
      [expect.stringMatching(/^V = "x": must be a number in kN/)],
      ["V: its cell holds an error"],
    ]);
    expect(rc("SHEAR", { basis: "EHE", V: 1, bw: 20, d: 30 }, "status")).toMatch(
      /must be the text that RC.BASIS returns/,
    );
  });

  it("treats a member that is too weak as a result", () => {
    const [[ok, Asw]] = cells("SHEAR", { basis: EHE, V: 900, bw: 20, d: 30, show: [["ok", "Asw"]] });
    expect([ok, typeof Asw]).toEqual([false, "number"]);
  });
});

describe("ranges", () => {
  it("give a schedule from members against keys", () => {
    const table = cells("FLEXURE", { ...BEAM, M: column(150, 0), b: column(30, 20), show: [["As", "", "ok"]] });
    expect(table).toEqual([
      [AS, "", true],
      [expect.closeTo(2.8), "", true],
    ]);
  });

  it("give a sensitivity table from a row of bases against a column", () => {
    const table = cells("FLEXURE", { ...BEAM, basis: [ALL_CODES], M: column(100, 150, null) });
    expect(table.slice(0, 2)).toEqual(
      [100, 150].map((M) => ALL_CODES.map((B) => rc("FLEXURE", { ...BEAM, basis: B, M }))),
    );
    expect(table[2]).toEqual(ALL_CODES.map(() => ""));
  });

  it.each([[null], [""], [0]])("keep a bad row to itself, and leave an empty one (%j) empty", (blank) => {
    const table = cells("FLEXURE", {
      ...BEAM,
      M: column(150, 150, blank),
      d: column(45, 55, blank),
      N: column(blank, blank, blank),
    });
    expect(table).toEqual([[AS], [error("#VALUE!", /^d = 55 cm: must be less than h = 50 cm$/)], [""]]);
  });

  it("calculate a row of zeros that is a possible member", () => {
    expect(cells("BUCKLING", { psi_top: column(0, null), psi_bottom: column(0, null) })).toEqual([[0.5], [""]]);
  });

  it("must match in size", () => {
    expect(cells("FLEXURE", { ...BEAM, M: column(1, 2, 3), b: column(20, 30) })).toEqual([
      [error("#VALUE!", /^b: its 2 × 1 cells do not match/)],
    ]);
  });

  it("are refused past the limit", () => {
    expect(cells("BUCKLING", { psi_top: Array(500).fill([1]), psi_bottom: [Array(401).fill(1)] })).toEqual([
      [error("#VALUE!", /up to 200000 members/)],
    ]);
  });

  it("set tables side by side", () => {
    const span = { basis: EHE, ln: 5, M_left: 0, M_right: 0, I: 1e5, show: "curve" };
    const [one, across, down] = [10, [[10, "x"]], column(10, 20)].map((q) => cells("ELASTICLINE", { ...span, q }));
    expect(across).toEqual(one.map(([f]) => [f, error("#VALUE!", /^q/)]));
    expect(down[0]).toEqual(one.flat());
  });
});

describe("single arguments", () => {
  it.each([
    [{ h: 0.5 }, /^h = 0.5 cm: must be between 4 and 2000 cm; did you mean m\?$/],
    [{ b: 0 }, /^b = 0 cm: must be between/],
    [{ M: null }, /^M: is required/],
    [{ bf: 80 }, /^hf: is required with bf = 80 cm$/],
    [{ member: "arch" }, /must be one of beam, slab/],
  ])("refuse %j", (change, message) => {
    expect(rc("FLEXURE", { ...BEAM, ...change })).toEqual(error("#VALUE!", message));
  });

  it("take 0 in an option as leaving it out", () => {
    expect(rc("FLEXURE", { ...BEAM, show: 0, N: 0, d2: 0, member: 0, bf: 0, hf: 0 })).toBe(AS);
  });

  it("take choices in either language, in any case, with or without accents", () => {
    const span = (name) => rc("DDM", { basis: EHE, q: 8, l2: 4, ln: 5, span: name }, "column_right");
    expect(["last", "ÚLTIMO", "ultimo"].map(span)).toEqual([26, 26, 26]);
  });
});
