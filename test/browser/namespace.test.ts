// A deployment under a firm's own namespace, where Excel knows no RC.
import { readFileSync } from "node:fs";
import { area } from "../../src/sheets/area";
import { rcExcel, scratch } from "../support/command";
import { withStandIn } from "./stand-in/pane";
import { serveWithStandIn } from "./stand-in/serve";

const { openPane } = withStandIn();
const path = scratch();
let from;

beforeAll(async () => {
  const firm = "test/fixtures/firm-1.json";
  rcExcel("deploy", "--url", "https://rc.example", "--out", path(), "--firm", firm, "--namespace", "obra");
  from = await serveWithStandIn(path());
});
afterAll(() => from.close());

it("builds a template saved under RC, and saves one that works under any namespace", async () => {
  const { page, value, tab, press, shows, build } = await openPane("en-US", null, {
    from,
    newer: { ExcelApi: "1.15" },
  });
  await page.getByRole("button", { name: "Losa tipo" }).waitFor({ state: "attached" });
  await build({ label: "Losa tipo" });
  expect(await value("rcx_verdict")).toBe("CUMPLE");
  await tab("Firm");
  await page.getByLabel("Template's name").fill("Mine");
  await press("Save the active sheet");
  await shows('Saved "Mine"');
  const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
  const saved = JSON.stringify(JSON.parse(readFileSync(await download.path(), "utf8")).templates[0]);
  expect([/"Mine"/.test(saved), /"RC\.PUNCHING\(/.test(saved), /OBRA\./.test(saved)]).toEqual([true, true, false]);
});

it("inserts, explains and repairs calls, and passes its self-test", async () => {
  const { page, grid, value, tab, press, shows } = await openPane("en-US", null, { from });
  await tab("Functions");
  await page.getByRole("searchbox").fill("obra.ieq");
  await press(/OBRA\.IEQ/);
  await press("Insert in the selected cell");
  await shows("Inserted in A1.");
  expect(await grid("formula", area(0, 0))).toMatch(/^=OBRA\.IEQ\(/);
  expect(await value(area(0, 0))).toBeGreaterThan(0);
  await tab("Cell");
  await shows("OBRA.IEQ");

  const stuck = ['=IFERROR(RC.BUCKLING(0,0),"RC.BUCKLING(")', "=Other.xla!_xldudf_OBRA_BUCKLING(0,0)"];
  for (const [i, formula] of stuck.entries()) await grid("type", area(1 + i, 0), formula);
  expect(await value(area(1, 0))).toBe("RC.BUCKLING(");
  await tab("Repair");
  await press("Enter them again");
  await shows("Sheet1: formulas entered again: 2");
  expect(await grid("read", area(1, 0, 2))).toEqual([[0.5], [0.5]]);
  await press("Run the self-test");
  await shows("No check fails.");
});
