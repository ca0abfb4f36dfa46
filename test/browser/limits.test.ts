// What Excel refuses, limits or reports oddly, by Microsoft's reference and its issue threads.
import { readFileSync } from "node:fs";
import { firmFile } from "../../src/firm/file";
import { area } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { columnSheet } from "../../src/sheets/kinds/columns/column";
import { punchingSheet } from "../../src/sheets/kinds/slabs/punching";
import { plainSheet } from "../support/plain-sheet";
import { chooseSheet } from "./pane-steps";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();
const COLUMN = buildSheet(columnSheet, { language: "en" });

const load = (page, firm) =>
  page
    .getByLabel("Load…")
    .setInputFiles({ name: "firm.json", mimeType: "application/json", buffer: Buffer.from(firmFile(firm)) });

/** Takes the refusals so far as expected, and gives the different ones. */
async function refusalsOf({ page, refusals }) {
  refusals.push(...(await page.evaluate("standIn.state.refused")));
  return [...new Set(refusals)];
}

it("sums up and repairs more sheets than Office queues batches", async () => {
  const { grid, value, tab, press, shows } = await openPane();
  const names = { rcx_stamp: area(0, 0), rcx_verdict: area(1, 0) };
  for (let i = 1; i <= 60; i++)
    await grid("addSheet", `B${i}`, names, [
      [0, 0, `RC ${i === 60 ? "0.1.0" : "10.0.0"} (beam/1)`],
      [1, 0, i === 57 ? "FAIL" : "PASS"],
    ]);
  await tab("Repair");
  await press("Recalculate them");
  await shows("B60: formulas entered again");
  await tab("Report");
  await press("Build the summary");
  await shows("Built the sheet");
  expect(await value("rcx_verdict")).toBe("FAIL");
});

it("keeps a sheet, and its other settings, when Excel refuses a chart's style and the paper size", async () => {
  const pane = await openPane();
  const { page, grid, value, build } = pane;
  await grid("fail", "ChartSeries.MarkerStyle", "PageLayout.PaperSize", "Worksheet.Activate");
  await build("column");
  expect(await page.getByRole("status").innerText()).toMatch(
    /Excel refused:\n• Column: the style of ".+" in the chart ".+" \(no MarkerStyle here\).*Column: the A4 paper size/s,
  );
  await grid("activate", "Column");
  expect(await value("rcx_verdict")).toBe("PASS");
  expect((await grid("charts")).map((series) => series.length)).toEqual(
    COLUMN.charts.map(({ series }) => series.length),
  );
  expect(await grid("layout")).toMatchObject({ Zoom: { horizontalFitToPages: 1 } });
  expect(await refusalsOf(pane)).toEqual(["no MarkerStyle here", "no PaperSize here", "no Activate here"]);
});

it.each([["ChartCollection.Add"], ["ChartSeries.SetXAxisValues"]])(
  "keeps a sheet with no half-made chart when Excel refuses %s",
  async (member) => {
    const pane = await openPane("es-UY");
    await pane.grid("fail", member);
    await pane.build("punching");
    await pane.shows(/Punzonamiento: el gráfico/);
    expect([await pane.value("rcx_verdict"), await pane.grid("charts")]).toEqual(["CUMPLE", []]);
    expect(await refusalsOf(pane)).toHaveLength(1);
  },
);

it("leaves nothing behind when the cells cannot be written", async () => {
  const { page, grid, press, shows, refusals } = await openPane();
  await grid("fail", "Range.Merge");
  await chooseSheet(page, "strip");
  await press("Build the sheet");
  await shows(/The workbook refused: no Merge here/);
  expect(await grid("sheetNames")).toEqual(["Sheet1"]);
  refusals.push("no Merge here");
});

it("builds, on the web, a sheet whose text takes more than one request", async () => {
  const { page, value, tab, shows, build } = await openPane("en-US", null, { platform: "OfficeOnline" });
  const content = "é".repeat(30_000);
  const entries = Array.from({ length: 100 }, (_, row) => ({ row, column: 0, content }));
  const sheet = plainSheet({ entries });
  await tab("Firm");
  await load(page, { templates: [{ name: "Long", sheet }] });
  await shows("Loaded.");
  await build({ label: "Long" });
  expect((await value(area(99, 0))) === content).toBe(true);
});

it("saves a template with no fill where a cell has none, and without a chart that Excel cannot describe", async () => {
  const pane = await openPane("en-US", null, { newer: { ExcelApi: "1.15" } });
  const { page, grid, tab, press, shows, build } = pane;
  await build("punching");
  await grid("fail", "ChartSeries.GetDimensionDataSourceString");
  await tab("Firm");
  await press("Save the active sheet");
  await shows(/^the chart "/);
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  const fills = ({ blocks }) => new Set(blocks.map(({ style }) => style.fill));
  expect(fills(JSON.parse(readFileSync(await download.path(), "utf8")).templates[0].sheet)).toEqual(
    fills(buildSheet(punchingSheet, { language: "en" })),
  );
  expect(await refusalsOf(pane)).toHaveLength(1);
});

it("repairs calls that Excel put under another add-in's file, and no macro's", async () => {
  const { grid, tab, press, shows } = await openPane();
  const stuck = [
    "Other.xla!",
    "'C:\\Program Files\\Microsoft Office\\LIBRARY\\Analysis\\FUNCRES.XLAM'!",
    "'https://example.com/o''neil 2.xlam'!",
    "[2]!",
    "[Other.xlam]Sheet1!",
  ].map((file) => `=2*${file}_xldudf_RC_BUCKLING(0,0)`);
  const others = ["=Other.xla!_xldudf_OTHER_BUCKLING(0,0)", "=Macros.xla!RC.BUCKLING(0,0)"];
  const typed = [...stuck, ...others];
  for (const [row, formula] of typed.entries()) await grid("type", area(row, 0), formula);
  await grid("read", area(0, 0));
  await tab("Repair");
  await press("Enter them again");
  await shows(`Sheet1: formulas entered again: ${stuck.length}`);
  expect(await Promise.all(typed.map((_, row) => grid("formula", area(row, 0))))).toEqual([
    ...stuck.map(() => "=2*RC.BUCKLING(0,0)"),
    ...others,
  ]);
  expect((await grid("read", area(0, 0, stuck.length))).flat()).toEqual(stuck.map(() => 1));
});

it("gives the firm's file as text on a Mac, where nothing downloads", async () => {
  const { page, tab, press, shows } = await openPane("en-US", null, { platform: "Mac" });
  await page.evaluate("void (navigator.clipboard.writeText = async (text) => void (window.copied = text))");
  await tab("Firm");
  await press("Download");
  await shows("Excel for Mac lets no add-in save a file.");
  expect(JSON.parse(await page.evaluate("window.copied")).format).toBe("rc-firm");

  await page.evaluate("void (navigator.clipboard.writeText = () => Promise.reject(new Error('blocked')))");
  await press("Download");
  await shows("Copy the text below.");
  expect(await page.getByLabel("firm.json").inputValue()).toBe(await page.evaluate("window.copied"));
});
