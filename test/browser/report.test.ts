// The Report and Repair tabs.
import ExcelJS from "exceljs";
import { writeFileSync } from "node:fs";
import { VERSION } from "../../src/functions/version";
import { area } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { punchingSheet } from "../../src/sheets/kinds/slabs/punching";
import { calculateSheets } from "../../src/workbook/univer/calculate";
import { workbookFile } from "../../src/workbook/xlsx";
import { scratch } from "../support/command";
import { schemaFaults } from "../support/stored-workbook";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();
const path = scratch();
const PUNCHING = buildSheet(punchingSheet, { language: "en" });

it("sums up the RC sheets, in either language, and follows them", async () => {
  const { grid, value, tab, press, shows, build } = await openPane();
  await tab("Report");
  await press("Build the summary");
  await shows("no RC sheet yet");
  await build("punching");
  await press("Español");
  await build("column");
  await tab("Informe");
  for (const name of ['"Resumen"', '"Resumen 2"']) {
    await press("Crear el resumen");
    await shows(name);
  }
  const rows = (await grid("read", area(11, 1, 3, 6))).map(([sheet, , , , , verdict]) => [sheet, verdict]);
  expect(rows).toEqual([
    ["Punching", "CUMPLE"],
    ["Pilar", "CUMPLE"],
    [null, null],
  ]);
  await grid("activate", "Punching");
  await grid(
    "type",
    PUNCHING.entries.find(({ content }) => content === 560),
    30000,
  );
  await grid("activate", "Resumen 2");
  expect([await value("rcx_verdict"), await value("rcx_finding")]).toEqual([
    "NO CUMPLE",
    expect.stringMatching(/^Punching: P3: /),
  ]);
});

it.each([
  ["the host's own file", { CompressedFile: "1.1" }, "Made a copy of the whole workbook"],
  ["its sheets, where the host gives no file", { ExcelApi: "1.15" }, "Made a copy of the RC sheets"],
])("opens a values-only copy of %s", async (_, newer, words) => {
  const { page, value, tab, press, shows, build } = await openPane("en-US", null, { newer });
  await build("punching");
  const ratio = await value("rcx_ratio");
  await page.evaluate(
    (file) => (window.standIn.state.file = file),
    [...workbookFile(await calculateSheets([PUNCHING]))],
  );
  await tab("Report");
  await press("Make the copy");
  await shows(words);
  const [copy] = await page.evaluate("standIn.state.opened");
  writeFileSync(path("copy.xlsx"), copy, "base64");
  expect(schemaFaults(path("copy.xlsx"))).toEqual([]);
  const sheet = (await new ExcelJS.Workbook().xlsx.load(Buffer.from(copy, "base64"))).getWorksheet("Punching");
  const { row, column } = PUNCHING.names.rcx_ratio;
  expect([sheet.getCell(row + 1, 1).value, sheet.getCell(row + 1, column + 1).value]).toEqual([
    "PASS",
    expect.closeTo(ratio, 9),
  ]);
  expect(
    sheet
      .getSheetValues()
      .flat()
      .filter((cell) => cell?.formula),
  ).toEqual([]);
});

it("enters stuck formulas again, and leaves text and others' formulas alone", async () => {
  const { grid, tab, press, shows } = await openPane();
  const typed = [
    "=_xldudf_RC_BUCKLING(0,0)",
    '=IFERROR(2*_xldudf_RC_BUCKLING(0,0),"x")',
    "'=_xldudf_RC_IEQ(1,1,1)",
    "=_xldudf_OTHER_F(1)",
    "=RC.IEQ(4,4,4)",
  ];
  for (const [row, formula] of typed.entries()) await grid("type", area(row, 0), formula);
  const read = async () => (await grid("read", area(0, 0, 5))).flat().map((cell) => cell.message ?? cell);
  expect(await read()).toEqual(["#NAME?", "x", typed[2].slice(1), "#NAME?", 4]);
  await tab("Repair");
  await press("Enter them again");
  await shows("Sheet1: formulas entered again: 2");
  expect(await read()).toEqual([0.5, 1, typed[2].slice(1), "#NAME?", 4]);
});

it("recalculates and restamps older sheets, and says which it could not", async () => {
  const { grid, value, tab, press, shows, build, refusals } = await openPane();
  const stamps = { Punching: "0.1.0", "Punching 2": "10.0.0", "Punching 3": "0.1.0" };
  for (const [name, version] of Object.entries(stamps)) {
    await tab("Cell");
    await build("punching");
    await grid("type", PUNCHING.names.rcx_stamp, `RC ${version} (punching/2)`);
    if (name === "Punching 3") await grid("protect");
  }
  await tab("Repair");
  await press("Recalculate them");
  await shows(
    `Punching: formulas entered again: ${PUNCHING.entries.filter(({ content }) => content.formula?.startsWith("RC.")).length}`,
  );
  await shows("Punching 2 is from a newer RC");
  await shows("Punching 3: refused");
  refusals.push("the sheet is protected");
  for (const [name, version] of Object.entries({ ...stamps, Punching: VERSION })) {
    await grid("activate", name);
    expect([await value("rcx_stamp"), await value("rcx_verdict")]).toEqual([`RC ${version} (punching/2)`, "PASS"]);
  }
});

it("lists each verdict that a recalculation changes, on RC's sheets and on the user's own", async () => {
  const { grid, value, tab, press, shows, build } = await openPane();
  await grid("type", area(2, 1), '=RC.SHEAR(RC.BASIS("EHE-08","kN",25,500),5000,20,30,"ok")');
  await build("punching");
  const { row, column } = PUNCHING.entries.find(({ content }) => content === 560);
  await grid("type", area(row, column), 90_000);
  await grid("type", PUNCHING.names.rcx_stamp, "RC 0.2.0 (punching/2)");
  // A summary counts the members that fail.
  await grid("storeOlderResults", [
    [false, true],
    ["FAIL", "PASS"],
    [1, 0],
  ]);
  expect(await value("rcx_verdict")).toBe("PASS");

  await tab("Repair");
  await press("Recalculate them");
  await shows('Verdicts that changed: 3. The sheet "Changed verdicts" lists them all.');
  await shows("Sheet1!B3: TRUE → FALSE");
  await shows("Punching!A7, the whole sheet: PASS → FAIL");
  await shows(/Punching!A\d+, P3: PASS → FAIL \(.+\)/);
  const [listed] = await grid("read", area(4, 1, 1, 6));
  expect(listed.filter(Boolean)).toEqual(["Punching", expect.stringMatching(/^A/), "P3", "PASS", "FAIL"]);
  await press("Recalculate them");
  await shows("No verdict changed.");
});

it.each([[null], [0]])("passes its self-test where an empty cell arrives as %s", async (blank) => {
  const { page, tab, press, shows } = await openPane("en-US", blank);
  await tab("Repair");
  await press("Run the self-test");
  await shows("No check fails.");
  expect(await page.getByText(/^✓/).count()).toBe(8);
});
