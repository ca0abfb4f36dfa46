import { resolve } from "node:path";
import ExcelJS from "exceljs";
import { launch, newPage } from "../../scripts/browser";
import { listen, staticSite } from "../../src/cli/server";
import { BUILDING } from "../tables/etabs";
import { workbook } from "../tables/support";

let browser, server, page, pane, outside, errors;

beforeAll(async () => {
  [browser, server] = await Promise.all([launch(), listen(staticSite(resolve("dist")), 0)]);
  ({ page, outside, errors } = await newPage(browser, { viewport: { width: 1400, height: 1400 } }));
  page.setDefaultTimeout(90_000);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.waitForFunction("window.preview");
  pane = page.locator("#pane");
  await pane.getByRole("tab", { name: "Import" }).click();
});

afterEach(() => expect({ outside, errors }).toEqual({ outside: [], errors: [] }));

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Waits for a row of a sheet that has these cells side by side. */
async function hasRow(sheet, cells) {
  const wanted = JSON.stringify(cells).slice(1, -1);
  const read = async () => JSON.stringify(await page.evaluate(`preview.workbook.read("${sheet}", "A1:R70")`)) ?? "";
  for (let tries = 0; tries < 300 && !(await read()).includes(wanted); tries++) await page.waitForTimeout(200);
  expect(await read()).toContain(wanted);
}

it("asks about an ambiguous number in pasted text, and builds the beams once the user has settled it", async () => {
  await pane.getByLabel("Or paste the table").fill("Viga;b;h;Luz;Centro luz;V\n=V1;30;60;5,5;1.234;7000");
  await pane.getByText('"Centro luz" is not known').waitFor();
  await pane.getByLabel("Centro luz: read as").selectOption("M_mid");
  await pane.getByText(/cell E2: "1.234" is ambiguous.*“Decimal mark”/).waitFor();
  expect(await pane.getByRole("button", { name: "Build the sheet" }).isDisabled()).toBe(true);
  await pane.getByLabel("Decimal mark").selectOption("comma");
  await pane.getByLabel("Units not stated").selectOption("kgf");

  // Neither a visit to another view nor a mended cell loses what was chosen.
  await pane.getByRole("tab", { name: "Basis" }).click();
  await pane.getByRole("tab", { name: "Import" }).click();
  await pane.getByLabel("Or paste the table").fill("Viga;b;h;Luz;Centro luz;V\n=V1;30;60;5,5;9.234;7000");
  await pane.getByText(/M_mid\s=\s92.34\skN·m/).waitFor();
  await pane.getByRole("button", { name: "Build the sheet" }).click();
  await hasRow("Beam 2", ["=V1", 30, 60, 5.5, null, 92.34, null, 70, 70]);
  await hasRow("Beam 2", ["PASS"]);
});

it("fills a Column schedule from an ETABS workbook", async () => {
  const book = new ExcelJS.Workbook();
  book.addWorksheet("Program Control").addRow(["ProgramName", "Version"]);
  book
    .addWorksheet("Element Forces - Columns")
    .addRows([
      ["TABLE:  Element Forces - Columns"],
      ["Story", "Column", "Output Case", "Case Type", "Station", "P", "V2", "M2", "M3"],
      [null, null, null, null, "m", "tonf", "tonf", "tonf-m", "tonf-m"],
      ["S1", "C1", "U1", "Combination", 0, -90, 2, 0.5, 4],
      ["S1", "C1", "U1", "Combination", 3, -89, 2, -1, -2],
    ]);
  await pane.getByLabel("Sheet to fill").selectOption("columns");
  const buffer = Buffer.from(await book.xlsx.writeBuffer());
  await pane.locator("input[type=file]").setInputFiles({ name: "forces.xlsx", mimeType: "application/zip", buffer });
  await pane.getByText("no column for b, h").waitFor();
  expect(await pane.getByLabel("Positive N").locator("option:checked").textContent()).toMatch(/^tension/);
  await pane.getByLabel("b [cm]").fill("30");
  await pane.getByLabel("h [cm]").fill("40");
  await pane.getByText("C1 / S1 / U1").first().waitFor();
  await pane.getByRole("button", { name: "Build the sheet" }).click();
  await hasRow("Column schedule", ["C1 / S1 / U1", 30, 40, 3, 900, -20, 40, -10, 5]);
  await hasRow("Column schedule", ["PASS"]);
});

it("checks every member of a workbook, and says what it did not check", async () => {
  await pane.getByLabel("Sheet to fill").selectOption("all");
  const buffer = Buffer.from(await workbook(BUILDING));
  await pane.locator("input[type=file]").setInputFiles({ name: "model.xlsx", mimeType: "application/zip", buffer });
  await pane.getByText(/^Not checked: Rules of walls.*\(1\)/).waitFor();
  await pane.getByText(/"Weak" differs from the basis/).waitFor();
  await pane.getByRole("button", { name: "Build 4 sheets" }).click();
  await pane.getByText(/^Built /).waitFor();
  await hasRow("Beam 3", ["B1 / N1", 30, 60, 6.4, 98, 59.5, 98, 105, 105]);
  await hasRow("Column schedule 3", ["W1 / N1 / U1 [14]", 20, 150, 3, 725]);
});

it("fills a Punching sheet from the selected range, in Spanish", async () => {
  const cells = [
    ["Pilar", "Posición", "c1", "c2", "d", "N"],
    ["P9", "borde", 30, 35, 22, 1500],
  ];
  await page.evaluate(`{
    const sheet = preview.api.getActiveWorkbook().getSheetByName("Sheet1").activate();
    sheet.getRange("B2:G3").setValues(${JSON.stringify(cells)}).activate();
  }; 0`);
  await pane.getByRole("button", { name: "Español" }).click();
  await pane.getByLabel("Hoja a completar").selectOption("punching");
  await pane.getByRole("button", { name: "Rango seleccionado" }).click();
  await pane.getByText("Filas leídas: 1").waitFor();
  await pane.getByRole("button", { name: "Crear la hoja" }).click();
  await hasRow("Punzonamiento", ["P9", "borde", 30, 35, 22, null, 1500]);
  await hasRow("Punzonamiento", ["NO CUMPLE"]);
});
