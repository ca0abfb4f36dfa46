// Profiles and templates, from one machine's pane to another's.
import { readFileSync } from "node:fs";
import { area, extentOf, ref } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { columnSheet } from "../../src/sheets/kinds/columns/column";
import { printAreasOf } from "../../src/sheets/printing";
import { rcExcel, scratch } from "../support/command";
import { withStandIn } from "./stand-in/pane";
import { serveWithStandIn } from "./stand-in/serve";

const { openPane } = withStandIn();
const path = scratch();
const FIXTURE = "test/fixtures/firm-1.json";
const NEWEST = { newer: { ExcelApi: "1.15" } };

const load = (page, content) =>
  page
    .getByLabel("Load…")
    .setInputFiles({ name: "firm.json", mimeType: "application/json", buffer: Buffer.from(content) });

async function saveAndDownload({ page, tab, press, shows }, name) {
  await tab("Firm");
  await page.getByLabel("Template's name").fill(name);
  await press("Save the active sheet");
  await shows(`Saved "${name}"`);
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  return readFileSync(await download.path(), "utf8");
}

it("saves an adapted sheet, loads it in a clean profile, and builds the same sheet", async () => {
  const first = await openPane("en-US", null, NEWEST);
  await first.tab("Firm");
  await first.page.getByLabel("Firm's name").fill("=Ruiz & Asociados");
  await first.page.getByLabel("Logo…").setInputFiles("assets/icon-80.png");
  await first.shows("keep the logo");
  await first.page.getByLabel("Stocked bar").fill("8, 10, 20");
  await first.press("Save the profile");
  await first.shows("New sheets carry it");
  await first.build("column");
  expect((await first.grid("read", area(0, 0, 1, 20)))[0]).toContain("=Ruiz & Asociados");
  expect(await first.value("rcx_basis")).toMatch(/stock=8 10 20$/);

  const built = buildSheet(columnSheet, {
    language: "en",
    firm: { name: "any", stock: [8, 10, 20], logo: { png: "", width: 80, height: 80 } },
  });
  const end = built.printArea.rows;
  await first.grid(
    "type",
    built.entries.find(({ content }) => content === 2280),
    9000,
  );
  await first.grid("type", area(end, 1), "'=not a formula");
  await first.grid("type", area(end, 2), `=Column!${ref(built.names.rcx_verdict)}&"!"`);
  await first.page.evaluate(
    (row) =>
      window.Excel.run(async (context) => {
        const cells = context.workbook.worksheets.getItem("Column").getRangeByIndexes(row, 1, 1, 2);
        Object.assign(cells.format.font, { bold: true, color: "#AA0000", name: "Arial" });
        cells.format.fill.color = "#00FFAA";
        cells.format.borders.getItem("EdgeTop").style = "Double";
        const { custom } = cells.conditionalFormats.add("Custom");
        custom.rule.formula = "=LEN(B1)>3";
        custom.format.fill.color = "#FFCC00";
        await context.sync();
      }),
    end,
  );
  expect(await first.value(area(end, 2))).toBe("FAIL!");
  const file = await saveAndDownload(first, "Our column");
  const { sheet } = JSON.parse(file).templates[0];
  expect(
    sheet.charts.map(({ name, area, toScale, series }) => [
      name,
      area,
      toScale,
      series.map(({ x, y, mark }) => [x, y, mark]),
    ]),
  ).toEqual(
    built.charts.map(({ name, area, toScale, series }) => [
      name,
      area,
      toScale,
      series.map(({ x, y, mark }) => [x, y, mark]),
    ]),
  );
  expect([new Set(sheet.merges), sheet.names, sheet.printArea, sheet.pageBreaks]).toEqual([
    new Set(built.merges),
    built.names,
    built.printArea,
    built.pageBreaks,
  ]);
  expect(sheet.entries).toHaveLength(built.entries.length + 2);
  expect(sheet.blocks.findLast(({ area }) => area.row === end && area.column === 1).style).toMatchObject({
    font: "Arial",
    bold: true,
    colour: "#AA0000",
    fill: "#00FFAA",
    borders: { top: { stroke: "double" } },
  });
  expect(sheet.highlights[0]).toEqual({ area: area(end, 1, 1, 2), formula: "LEN(B1)>3", fill: "#FFCC00" });

  const second = await openPane("en-US", 0, NEWEST);
  await second.tab("Firm");
  await load(second.page, file);
  await second.shows("Profile: =Ruiz & Asociados. Templates: 1.");
  await second.page.reload();
  await second.build({ label: "Our column" });
  const all = extentOf([area(end, 2), ...printAreasOf(built)]);
  expect(await second.grid("read", all)).toEqual(await first.grid("read", all));
  expect(await second.grid("charts")).toEqual(await first.grid("charts"));
  expect(await second.grid("pictures")).toContainEqual(
    expect.objectContaining({ Name: "Logo", Width: 30, Height: 30 }),
  );
  const again = JSON.parse(await saveAndDownload(second, "Again")).templates[1].sheet;
  expect({ ...again, name: "", blocks: [] }).toEqual({ ...sheet, name: "", blocks: [] });
  await second.grid(
    "type",
    built.entries.find(({ content }) => content === 2280),
    2280,
  );
  expect(await second.value("rcx_verdict")).toBe("PASS");
});

it("says what an older Excel cannot put in a template, and refuses a sheet that is not its own", async () => {
  const { grid, tab, press, shows, build } = await openPane("en-US", null, { newer: { ExcelApi: "1.14" } });
  await tab("Firm");
  await press("Save the active sheet");
  await shows('"Sheet1" is not an RC sheet');
  await build("tank");
  await grid("type", area(1, 2), "text");
  await grid("type", area(190, 1), "=Sheet1!A1");
  await tab("Firm");
  await press("Save the active sheet");
  await shows('"Tank" refers, in B191, to something outside its sheet');
  await grid("type", area(190, 1), 1);
  await press("Save the active sheet");
  await shows("its charts, which need Excel 2024");
});

it("refuses a damaged or newer file with the reason, and changes nothing", async () => {
  const { page, tab, shows } = await openPane();
  const fixture = readFileSync(FIXTURE, "utf8");
  await tab("Firm");
  await load(page, fixture);
  await shows("Loaded.");
  const kept = await page.evaluate("localStorage['rc.firm.1']");
  for (const [content, reason] of [
    [fixture.slice(0, 5000), /cut short/],
    [fixture.replace('"version":1', '"version":3'), /format 3, from a newer RC/],
    [fixture.replace('"content":12790', '"content":12'), /"Losa tipo" has changed since it was saved/],
  ]) {
    await load(page, content);
    await shows(reason);
  }
  expect(await page.evaluate("localStorage['rc.firm.1']")).toBe(kept);
});

it("lists a deployment's templates in everyone's pane, with its basis", async () => {
  rcExcel("deploy", "--url", "https://rc.example", "--out", path(), "--firm", FIXTURE);
  const from = await serveWithStandIn(path());
  try {
    const { page, value, build } = await openPane("en-US", null, { from });
    await page.getByRole("button", { name: "Losa tipo" }).waitFor({ state: "attached" });
    await build({ label: "Losa tipo" });
    expect(await value("rcx_verdict")).toBe("CUMPLE");
    await build("beam");
    expect(await value("rcx_basis")).toBe("CBH-87; kgf; fck=210 kgf/cm²; fyk=5000 kgf/cm²; stock=6 8 10 12 16 20");
  } finally {
    from.close();
  }
});
