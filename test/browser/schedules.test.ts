// A sheet of format 2 in the preview's grid, and through office.js.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { launch, newPage } from "../../scripts/browser";
import { listen, staticSite } from "../../src/cli/server";
import { firmFile } from "../../src/firm/file";
import { addressOf, area } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { punchingSheet } from "../../src/sheets/kinds/slabs/punching";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();
const SHEET = buildSheet(punchingSheet, { language: "en" });

it("Excel gets the frozen rows, the filter, the lists and the print settings, and a template keeps them", async () => {
  const { page, grid, value, tab, press, shows, build } = await openPane("en-US", 0, { newer: { ExcelApi: "1.15" } });
  await tab("Firm");
  const buffer = Buffer.from(firmFile({ templates: [{ name: "Ours", sheet: SHEET }] }));
  await page.getByLabel("Load…").setInputFiles({ name: "firm.json", mimeType: "application/json", buffer });
  await shows("Loaded.");
  await build({ label: "Ours" });
  expect([await value("rcx_verdict"), await grid("view")]).toMatchObject([
    "PASS",
    { frozen: { rows: SHEET.filter.row + 1 }, filter: SHEET.filter },
  ]);
  await tab("Firm");
  await page.getByLabel("Template's name").fill("Again");
  await press("Save the active sheet");
  await shows('Saved "Again"');
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  const kept = ({ frozenRows, filter, titleRows, printArea, furtherPrintAreas, lists, pictures }) => ({
    ...{ frozenRows, filter, titleRows, printArea, furtherPrintAreas, pictures },
    sources: new Set(lists.flatMap(({ source }) => (source ? [addressOf(source)] : []))),
  });
  expect(kept(JSON.parse(readFileSync(await download.path(), "utf8")).templates[1].sheet)).toEqual(kept(SHEET));
});

it("the preview follows members that are inserted, pasted, sorted and deleted", async () => {
  const [browser, server] = await Promise.all([launch(), listen(staticSite(resolve("dist")), 0)]);
  try {
    const { page, errors } = await newPage(browser, { viewport: { width: 1700, height: 900 } });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForFunction("window.preview", null, { timeout: 120_000 });
    const name = await page.evaluate((sheet) => window.preview.workbook.addSheet(sheet), SHEET);
    const { row, column } = SHEET.filter;
    const onSheet = (action) => page.evaluate(`void preview.api.getActiveWorkbook().getActiveSheet().${action}`);
    const read = (cells) =>
      page.evaluate(([name, address]) => window.preview.workbook.read(name, address), [name, addressOf(cells)]);
    async function reads(expected) {
      const verdicts = async () => {
        const [[whole], , ...members] = await read(area(row - 1, 0, 7, column + 1));
        return `${whole}: ${members.flatMap((cells) => (cells[column] ? `${cells[column]} ${cells[0]}` : [])).join(", ")}`;
      };
      for (let tries = 0; tries < 300 && (await verdicts()) !== expected; tries++) await page.waitForTimeout(200);
      expect(await verdicts()).toBe(expected);
    }
    await reads("PASS: P1 PASS, P2 PASS, P3 PASS, P4 PASS");
    await onSheet(`insertRowsBefore(${row + 1}, 1)`);
    await onSheet(`getRange(${row + 1}, ${column}, 1, 7).setValues([["P9", "interior", 30, 30, 20, 0.005, 900]])`);
    await reads("FAIL: P9 FAIL, P1 PASS, P2 PASS, P3 PASS, P4 PASS");
    // The preview has no command that sorts, so the rows are written back in order, as Excel's does.
    const members = area(row + 1, column, 5, SHEET.filter.columns);
    const sorted = (await read(members))
      .sort(([a], [b]) => a.localeCompare(b))
      .map((cells) => cells.map((v) => ({ v })));
    await onSheet(`getRange("${addressOf(members)}").setValues(${JSON.stringify(sorted)})`);
    await reads("FAIL: P1 PASS, P2 PASS, P3 PASS, P4 PASS, P9 FAIL");
    await onSheet(`deleteRows(${row + 5}, 1)`);
    await reads("PASS: P1 PASS, P2 PASS, P3 PASS, P4 PASS");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    server.close();
  }
});
