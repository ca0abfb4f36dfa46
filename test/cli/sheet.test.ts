import { strFromU8, unzipSync } from "fflate";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { rcExcel, scratch } from "../support/command";
import { opened, recalculated, schemaFaults } from "../support/stored-workbook";

const path = scratch();
const partsOf = (file) =>
  Object.fromEntries(Object.entries(unzipSync(readFileSync(file))).map(([name, bytes]) => [name, strFromU8(bytes)]));

describe("a workbook of every sheet", () => {
  const file = path("all.xlsx");
  let run;
  beforeAll(() => void (run = rcExcel("sheet", "summary", "--start", "report", "--out", file)));

  it("exits 0 though a sheet fails, and gives each verdict", async () => {
    expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Summary: FAIL.*\nStrip: PASS/) });
    expect((await opened(readFileSync(file))).worksheets.map(({ name }) => name)).toEqual([
      "Summary",
      ...SHEET_KINDS.map(({ name }) => name.en),
    ]);
  });

  it("is valid Open XML", () => expect(schemaFaults(file)).toEqual([]));

  it("says which installation it binds to", () => expect(run.stderr).toMatch(/centrally.*npm start.*--store sideload/));

  it("stores what the formula engine calculates from its formulas", async () => {
    const cells = await recalculated(readFileSync(file));
    expect(cells.filter(({ formula }) => formula).length).toBeGreaterThan(500);
    expect(cells.filter(({ stored, now }) => stored !== now).slice(0, 5)).toEqual([]);
  });

  it("binds every call to the add-in, as a dynamic array", () => {
    const parts = partsOf(file);
    const sheets = Object.keys(parts)
      .filter((name) => /worksheets\/sheet\d+\.xml$/.test(name))
      .map((name) => parts[name])
      .join("");
    const calls = sheets.match(/<c [^>]*><f[^>]*>[^<]*(_xldudf_|\bRC\.)[^<]*/g);
    expect(
      calls.filter(
        (cell) => !/^<c r="(\w+)"[^>]* cm="1"><f t="array" ref="\1[:"]/.test(cell) || /\bRC\.\w+\(/.test(cell),
      ),
    ).toEqual([]);
    const extension = parts["xl/webextensions/webextension1.xml"];
    expect(new Set(extension.match(/_xldudf_RC_\w+/g))).toEqual(new Set(sheets.match(/_xldudf_RC_\w+/g)));
    const [, id] = /<Id>(.*)<\/Id>/.exec(readFileSync("manifest.xml", "utf8"));
    expect(extension).toMatch(
      new RegExp(`<we:reference id="${id}" version="[\\d.]+" store="EXCatalog" storeType="EXCatalog"/>`),
    );
    expect(parts["_rels/.rels"]).toContain('Target="xl/webextensions/taskpanes.xml"');
    expect(parts["xl/metadata.xml"]).toContain('fDynamic="1"');
    expect(
      Object.keys(parts).filter(
        (name) => !/\.rels$|^\[/.test(name) && !parts["[Content_Types].xml"].includes(`"/${name}"`),
      ),
    ).toEqual([]);
  });
});

it("writes values only, locked, with the same results and no trace of the add-in", async () => {
  const options = ["sheet", "vigas", "--lang", "es", "--code", "CBH-87", "--units", "kN", "--size", "3"];
  expect([
    rcExcel(...options, "--out", path("live.xlsx"), "--store", "sideload").status,
    rcExcel(...options, "--out", path("values.xlsx"), "--values-only").status,
  ]).toEqual([0, 0]);
  const [live, values] = await Promise.all(
    ["live", "values"].map(async (name) => (await opened(readFileSync(path(`${name}.xlsx`)))).worksheets[0]),
  );
  expect(values.getSheetValues().flat()).toContain("CBH-87; kN; fck=25 MPa; fyk=500 MPa; lang=es");
  const heading = live.getColumn(1).values.findIndex((cell) => cell?.result === "Veredicto");
  expect([live.views[0], live.autoFilter, live.pageSetup.printTitlesRow]).toMatchObject([
    { state: "frozen", ySplit: heading },
    expect.stringMatching(`^D${heading}:`),
    `${heading - 1}:${heading}`,
  ]);
  const differing = [];
  live.eachRow((row) =>
    row.eachCell(
      ({ address, formula, result, value, master }) =>
        master.address === address &&
        ((formula ? result : value) ?? "") !== (values.getCell(address).value ?? "") &&
        differing.push(address),
    ),
  );
  expect(differing).toEqual([]);
  expect([...schemaFaults(path("live.xlsx")), ...schemaFaults(path("values.xlsx"))]).toEqual([]);
  expect([values.pageSetup.paperSize, values.pageSetup.fitToWidth, values.sheetProtection.sheet]).toEqual([9, 1, true]);
  expect(JSON.stringify(partsOf(path("values.xlsx")))).not.toMatch(/<f[ >]|_xldudf_|webextension/);
  expect(partsOf(path("live.xlsx"))["xl/webextensions/webextension1.xml"]).toContain(
    'store="developer" storeType="Registry"',
  );
});

it("writes a firm's template, with its logo and its text as text", async () => {
  expect(
    rcExcel("sheet", "Losa tipo", "--firm", "test/fixtures/firm-1.json", "--out", path("firm.xlsx")).stdout,
  ).toMatch(/^Losa tipo: CUMPLE/);
  const [sheet] = (await opened(readFileSync(path("firm.xlsx")))).worksheets;
  expect(sheet.getColumn(2).values).toContain("=Nota de la empresa");
  expect(partsOf(path("firm.xlsx"))["xl/media/image1.png"]).toContain("PNG");
  expect(schemaFaults(path("firm.xlsx"))).toEqual([]);
});

it("stores its calls under a firm's own namespace, for a shared folder", () => {
  const file = path("own.xlsx");
  const { stderr } = rcExcel("sheet", "tank", "--namespace", "obra", "--store", "\\\\server\\a&b", "--out", file);
  const all = Object.values(partsOf(file)).join("");
  expect(new Set(all.match(/_xldudf_[A-Z]+_/g))).toEqual(new Set(["_xldudf_OBRA_"]));
  expect(all).toContain("<we:customFunctionIds>_xldudf_OBRA_SCHEDULE<");
  expect([stderr.includes("--store"), schemaFaults(file)]).toEqual([false, []]);
});

it("fills sheets from a table, with the ratios that check gives, and a summary over several", async () => {
  writeFileSync(
    path("columns.csv"),
    "id;storey;b;h;L;N;My;bars\n=P1;0;30;30;3;900,5;20;4Ø16\n=P1;1;30;30;3;400;20;4Ø16\nP2;0;25;25;3;1500;40;4Ø12\n",
  );
  const basis = ["--code", "EHE-08", "--units", "kN", "--fck", "25", "--fyk", "500"];
  const checked = rcExcel("check", "column", path("columns.csv"), ...basis);
  const written = rcExcel(
    "sheet",
    "column",
    "--from",
    path("columns.csv"),
    ...basis,
    "--out",
    path("columns.xlsx"),
    "--values-only",
  );
  expect([checked.status, written.status]).toEqual([1, 0]);
  expect(schemaFaults(path("columns.xlsx"))).toEqual([]);
  const ratios = [...checked.stdout.matchAll(/,([\d.]+),(?:TRUE|FALSE),/g)].map(([, ratio]) => Number(ratio));
  const [summary] = (await opened(readFileSync(path("columns.xlsx")))).worksheets;
  expect([12, 13].map((row) => ["C", "F", "G"].map((column) => summary.getCell(`${column}${row}`).value))).toEqual([
    ["=P1", expect.closeTo(Math.max(ratios[0], ratios[1]), 4), "PASS"],
    ["P2", expect.closeTo(ratios[2], 4), "FAIL"],
  ]);
});

it("replaces its own output, but another file only when forced", () => {
  const write = (...more) => rcExcel("sheet", "tank", "--out", path("mine.xlsx"), ...more);
  writeFileSync(path("mine.xlsx"), "my work");
  expect(write()).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect(readFileSync(path("mine.xlsx"), "utf8")).toBe("my work");
  expect([write("--force").status, write().status]).toEqual([0, 0]);
});

it.each([
  [["arch"], /"arch" is not one of strip, /],
  [["beam", "--units", "kN", "--fck", "250"], /did you mean kgf\/cm²/],
  [["beam", "--start", "full"], /empty, example, report/],
  [["beam", "--size", "0"], /whole number from 1/],
  [["beam", "--store", "shop"], /must be central, sideload/],
  [["beam", "--firm", "package.json"], /not a firm's file/],
  [["beam", "--cover", "3"], /--cover: is for a table/],
  [["wind", "--from", "README.md"], /a table fills one of/],
  [["beam", "--colour"], /unknown option/],
])("refuses %j with exit 2, and writes nothing", (args, reason) => {
  expect(rcExcel("sheet", ...args, "--out", path("no.xlsx"))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(reason),
  });
  expect(existsSync(path("no.xlsx"))).toBe(false);
});
