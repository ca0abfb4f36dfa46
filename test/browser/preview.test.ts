import { resolve } from "node:path";
import { launch, newPage } from "../../scripts/browser";
import { listen, staticSite } from "../../src/cli/server";
import { buildSheet } from "../../src/sheets/build";
import { punchingSheet } from "../../src/sheets/kinds/slabs/punching";
import { chooseSheet, openView } from "./pane-steps";

/** The row and column of the Punching sheet's first cell that matches. */
function placeOf(matches) {
  const { row, column } = buildSheet(punchingSheet, { language: "en" }).entries.find(({ content }) => matches(content));
  return `${row}, ${column}`;
}

it("the preview opens with its examples calculated and drawn, and its pane works", async () => {
  const [browser, server] = await Promise.all([launch(), listen(staticSite(resolve("dist")), 0)]);
  try {
    const { page, outside, errors } = await newPage(browser, { viewport: { width: 1700, height: 2600 } });
    const read = (sheet, address) => `preview.workbook.read("${sheet}", "${address}").then((cells) => cells?.[0][0])`;
    const becomes = async (sheet, address, value) => {
      for (let tries = 0; tries < 200 && (await page.evaluate(read(sheet, address))) !== value; tries++)
        await page.waitForTimeout(200);
      expect(await page.evaluate(read(sheet, address))).toBe(value);
    };
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForFunction("window.preview", null, { timeout: 120_000 });
    for (const [sheet, verdict] of Object.entries({ Beam: "PASS", Column: "PASS", Punching: "PASS", Summary: "PASS" }))
      await becomes(sheet, "rcx_verdict", verdict);

    await chooseSheet(page, "punching");
    await page.getByRole("button", { name: "Build the sheet" }).click();
    await becomes("Punching 2", "rcx_verdict", "PASS");
    const chart = page.getByRole("img", { name: "Ratios" });
    const drawn = await chart.innerHTML();
    await page.evaluate(
      `void preview.api.getActiveWorkbook().getActiveSheet().getRange(${placeOf((content) => content === 560)}).setValue(900)`,
    );
    await becomes("Punching 2", "rcx_verdict", "FAIL");
    await page.waitForFunction(
      (before) => document.querySelector('svg[aria-label="Ratios"]').innerHTML !== before,
      drawn,
    );

    await page.getByRole("tab", { name: "Cell", exact: true }).click();
    await page.evaluate(
      `void preview.api.getActiveWorkbook().getActiveSheet().getRange(${`${placeOf((content) => content === 560).split(",")[0]}, 1`}).activate()`,
    );
    await page.getByText("Fails: punching reinforcement is needed").waitFor();
    expect({ outside, errors }).toEqual({ outside: [], errors: [] });
  } finally {
    await browser.close();
    server.close();
  }
});

it("a template saved in the preview keeps an added row, and its names and charts move with it", async () => {
  const [browser, server] = await Promise.all([launch(), listen(staticSite(resolve("dist")), 0)]);
  try {
    const { page, errors } = await newPage(browser, { viewport: { width: 1700, height: 1200 } });
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForFunction("window.preview", null, { timeout: 120_000 });
    const captured = (name) =>
      page.evaluate((name) => window.preview.workbook.capture(name).then(({ sheet }) => sheet), name);
    const before = await captured("Punching");
    await page.evaluate(() => {
      const sheet = window.preview.api.getActiveWorkbook().getSheetByName("Punching").activate();
      sheet.insertRowsBefore(6, 2);
      sheet.getRange("B7").setValue("Job 2026-14").setFontWeight("bold").setBackgroundColor("#00ffaa");
    });
    const pane = page.locator("#pane");
    await openView(page, "Firm");
    await pane.getByLabel("Template's name").fill("Ours");
    await pane.getByRole("button", { name: "Save the active sheet" }).click();
    await pane.getByText('Saved "Ours"').waitFor();
    await chooseSheet(page, { label: "Ours" });
    await pane.getByRole("button", { name: "Build the sheet" }).click();
    await pane.getByText("Built the sheet").waitFor();

    const [adapted, built] = [await captured("Punching"), await captured("Ours")];
    expect({ ...built, name: "" }).toEqual({ ...adapted, name: "" });
    expect(built.entries).toContainEqual({ row: 6, column: 1, content: "Job 2026-14" });
    expect(built.blocks.find(({ style }) => style.fill === "#00ffaa").style.bold).toBe(true);
    const rows = ({ names, charts }) => [
      names.rcx_stamp.row,
      names.rcx_verdict.row,
      charts[0].area.row,
      charts[0].series[0].x.row,
    ];
    expect(rows(built).map((row, i) => row - rows(before)[i])).toEqual([0, 2, 2, 2]);
    const verdict = () => page.evaluate('preview.workbook.read("Ours", "rcx_verdict").then(([[cell]]) => cell)');
    for (let tries = 0; tries < 300 && (await verdict()) !== "PASS"; tries++) await page.waitForTimeout(200);
    expect([await verdict(), errors]).toEqual(["PASS", []]);
  } finally {
    await browser.close();
    server.close();
  }
});
