import { writeFileSync } from "node:fs";
import Papa from "papaparse";
import { importedSheets } from "../../src/cli/import-options";
import { rcExcel, scratch } from "../support/command";
import { BUILDING, forces, frame, spanUnder, stacked } from "../tables/etabs";
import { textOf } from "../tables/support";

const path = scratch();

const BASIS = ["--code", "EHE-08", "--units", "kN", "--fck", "25", "--fyk", "500"];
const run = (...args) => rcExcel("check", ...args);

function check(kind, table, ...options) {
  const file = path("table.csv");
  writeFileSync(file, table);
  const { status, stdout, stderr } = run(kind, file, ...BASIS, ...options);
  return { status, stderr, rows: Papa.parse(stdout, { header: true, skipEmptyLines: true }).data };
}

// 4Ø20 at 500/1.15 MPa carry 546.4 kN in tension.
const tie = (name, share) => `${name},30,30,3,${-546.4 * share},4Ø20`;
const ties = (...rows) => check("column", ["id,b,h,L,N,bars", ...rows].join("\n"), "--axial", "compression");

it("exits 0 when all pass, 1 when one fails and 2 for a bad row, which keeps its place", () => {
  expect(ties(tie("A", 0.5)).status).toBe(0);
  expect(ties(tie("A", 0.5), tie("B", 1.25)).status).toBe(1);
  const { status, rows } = ties(tie("A", 0.5), "B,30,30,3,x,4Ø20", "C,0.3,30,3,5,4Ø20", tie("D", 1.25));
  expect(status).toBe(2);
  expect(rows.map(({ id, ratio, ok, status }) => [id, ratio && Number(ratio), ok, status])).toEqual([
    ["A", expect.closeTo(0.5, 3), "TRUE", "OK"],
    ["B", "", "ERROR", 'cell E3: "x" is not a number'],
    ["C", "", "ERROR", expect.stringMatching(/^b = 0.3 cm.*did you mean m/)],
    ["D", expect.closeTo(1.25, 3), "FALSE", expect.stringMatching(/outside the interaction surface/)],
  ]);
});

it("counts a member beyond its method as failing", () => {
  const { status, rows } = check("column", "id,b,h,L,N,bars\nP1,20,20,9,100,4Ø12");
  expect([status, rows[0].ok, rows[0].status]).toEqual([1, "FALSE", expect.stringMatching(/slender/)]);
});

it("keeps a name that a spreadsheet would run harmless", () =>
  expect(ties(tie("=1+1", 0.5), tie("@A", 0.5), tie('"a,=b"', 0.5)).rows.map(({ id }) => id)).toEqual([
    "'=1+1",
    "'@A",
    "a,=b",
  ]));

it("designs a beam's steel, with units in the header and the defaults on stderr", () => {
  const { status, rows, stderr } = check(
    "beam",
    "viga;luz;Mvano;Cortante\nV1;5,5;100;70",
    "--b",
    "30",
    "--h",
    "0,5 m",
    "--set",
    "d=45, legs=2",
  );
  // μ = 100/(0.3·0.45²·16 667) = 0.0988, so ω ≈ 0.1045 and As = ω·30·45·16.67/434.8.
  expect(Number(rows[0]["As_calc_mid [cm²]"])).toBeNear(5.41, 0.01);
  expect([status, rows[0]["L [m]"], rows[0]["V_right [kN]"]]).toEqual([0, "5.5", "70"]);
  expect(stderr).toMatch(/cover = 3 cm; exposure = moderate/);
});

it("checks punching", () => {
  const { rows } = check(
    "punching",
    "pilar,carga,c1,c2,d\nP1,300,30,30,20",
    "--set",
    "position=interior",
    "--map",
    "carga=N",
  );
  // u1 = 4·30 + 4π·20 cm, and τ = 1.15·N/(u1·d).
  expect(Number(rows[0]["tau [MPa]"])).toBeNear(345e3 / ((1200 + 800 * Math.PI) * 200));
});

it("checks every member of a file in one run, and names what it did not check", () => {
  const { status, rows, stderr } = check("all", textOf(stacked(...Object.values(BUILDING))));
  expect(
    rows.map((row) => [row.id, row.kind, row["h [cm]"], row["M_left [kN·m]"], row["Mx_top [kN·m]"], row.ok]),
  ).toEqual([
    ["B1 / N1", "beam", "60", "98", "", "TRUE"],
    ["S1 / N1", "spandrel", "50", "10", "", "TRUE"],
    ["C1 / N1 / U1", "column", "40", "", "-9", "TRUE"],
    ["W1 / N1 / U1", "pier", "150", "", "-45", "TRUE"],
  ]);
  expect([status, Object.keys(rows[0]).at(-1)]).toEqual([0, "unchecked"]);
  expect(rows[3].unchecked).toMatch(/^Rules of walls/);
  expect(rows[2].notes).toMatch(/fck = 20 MPa/);
  const incomplete = rows.filter(({ unchecked }) => unchecked).length;
  expect(stderr).toContain(`Pass: 4. Fail: 0. Bad input: 0. With something not checked: ${incomplete}.`);
});

it("passes no beam whose span is in doubt", () => {
  const piece = textOf(forces("Beam", frame("B3", spanUnder({ L: 9, q: 10 }), 1.5, 4.5)));
  const { status, rows } = check("beam", piece, "--b", "30", "--h", "60");
  expect([status, rows[0].ok, rows[0].status]).toEqual([1, "FALSE", expect.stringMatching(/in doubt.*--spans$/)]);
  expect(check("beam", piece, "--b", "30", "--h", "60", "--spans", "frames").status).toBe(0);
});

it("takes a written 0 for N as a real one", () => expect(ties("A,30,30,3,0,4Ø20").rows[0].status).not.toMatch(/empty/));

it("names the option that mends an ambiguous number, in either language", () => {
  const table = "id;b;h;L;N\nP1;40;40;2,6;1.234";
  expect(check("column", table).rows[0].status).toMatch(/^cell E2: "1.234" is ambiguous.*--decimal$/);
  expect(check("column", table, "--lang", "es").rows[0].status).toMatch(/^celda E2: "1.234" es ambiguo/);
  expect(check("column", table, "--decimal", "comma").rows[0]["N [kN]"]).toBe("1234");
});

it("exits 2 with no schedule for a bad file or option", () => {
  const results = [
    [run("beam", path("none.csv"), ...BASIS), /none.csv: There is no such file/],
    [run("beam", path(), ...BASIS), /is a folder/],
    [run("slab", "x.csv", ...BASIS), /beam, column, punching/],
    [run("beam", "x.csv"), /needs --code, --units, --fck, --fyk/],
    [run("beam", "x.csv", ...BASIS, "--map", "N"), /--map N: must be a name/],
  ];
  for (const [{ status, stdout, stderr }, reason] of results)
    expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(reason) });
});

it("gives the sheets of a file, under a firm's basis", async () => {
  const file = path("sheet.csv");
  writeFileSync(file, "id,N [kN]\nP1,500");
  const stderr = jest.spyOn(console, "error").mockImplementation(() => undefined);
  const usual = { code: "CBH-87", units: "tf", fck: 250, fyk: 4200, overrides: "" };
  const [{ kind, data }] = await importedSheets("columns", file, { b: "30", h: "40", length: "3" }, usual);
  stderr.mockRestore();
  expect([kind.id, data.basis, data.members]).toEqual([
    "columns",
    usual,
    [{ name: "P1", b: 30, h: 40, L: 3, N: 50, cover: 3 }],
  ]);
  await expect(importedSheets("strip", file, {}, usual)).rejects.toThrow(/one of beam, column, columns, punching/);
});

it("states its defaults in its help", () =>
  expect(run("--help").stdout.replace(/\s+/g, " ")).toMatch(/--cover .*default: 3 cm.*default: moderate.*Exit codes/));

it("sets the user's own results after the usual columns, and leaves the exit code alone", () => {
  const table = "id,b,h,d,L,M_ends,M_mid,V,As_mid\nV1,30,50,45,5,50,150,120,8";
  // 150 kN·m needs 8.35 cm².
  const { status, rows, stderr } = check("beam", table);
  expect([status, rows[0].comparison]).toEqual([0, "UNSAFE"]);
  expect(Object.keys(rows[0]).slice(-5)).toEqual([
    "unchecked",
    "comparison",
    "differences",
    "own_As_mid [cm²]",
    "rc_As_mid [cm²]",
  ]);
  expect(stderr).toMatch(/On the unsafe side: 1\./);
  expect(check("beam", table, "--tolerance", "5").rows[0].comparison).toBe("AGREES");
});

it("sizes a footing from its load cases", () => {
  const { status, rows } = check("footing", "id,case,N\nZ1,Dead,600\nZ1,Live,300", "--set", "c1=40; c2=40; q_adm=200");
  // √(900/200) = 2.12 m.
  expect([status, rows[0]["N_g [kN]"], rows[0]["B1 [m]"]]).toEqual([0, "600", "2.15"]);
});
