// A Shear wall sheet that takes its forces from a Seismic sheet, built from the pane.
import { area } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { seismicSheet } from "../../src/sheets/kinds/seismic/seismic";
import { fieldOf } from "../support/tables";
import { chooseSheet } from "./pane-steps";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();
const sheet = buildSheet(seismicSheet, { language: "en" });

it("a wall's verdict follows the zone, the units and the walls of the Seismic sheet", async () => {
  const { page, grid, value, press, shows, build } = await openPane("en-US", 0);
  const offer = page.getByRole("radio", { name: /From the sheet "Seismic"/ });
  await chooseSheet(page, "shear-wall");
  expect(await offer.count()).toBe(0);
  await build("seismic");
  await chooseSheet(page, "shear-wall");
  await offer.check();
  await press("Build the sheet");
  await shows('Built the sheet "Shear wall"');

  const table = await page.evaluate("standIn.state.active.names.rcx_table");
  const [headings] = await grid("read", "rcx_table");
  const cell = (heading, row = 1) =>
    area(table.row + row, table.column + headings.findIndex((each) => heading.test(each)));
  const typed = [
    [/^Clear/, 2.85],
    [/\(D\)/, 300],
    [/\(L\)/, 50],
    [/^Vertical/, "Ø8/20"],
    [/^Horizontal/, "Ø8/20"],
    [/each end/, "4Ø12"],
  ];
  const cells = [1, 2, 3, 4].flatMap((row) => typed.map(([heading, content]) => [cell(heading, row), content]));
  await page.evaluate((all) => all.forEach((each) => window.standIn.type(...each)), cells);
  async function onSeismic(...changes) {
    await grid("activate", "Seismic");
    for (const change of changes) await grid("type", ...change);
    await grid("activate", "Shear wall");
  }
  const verdicts = async () => [await value("rcx_verdict"), await value(area(table.row + 1, 0))];

  // By symmetry T1Y takes half of V_0 = 2.5·C_a/R·W, with C_a = 0.22 in zone 2 and 0.40 in zone 4.
  const shear = (C_a) => ((2.5 * C_a) / 1.5) * (1388.75 / 2);
  const V = cell(/\(V\)/, 3);
  expect([await value(cell(/\(id\)/, 3)), await value(V)]).toEqual(["T1Y", expect.closeTo(shear(0.22), 6)]);
  expect(await verdicts()).toEqual(["PASS", "PASS"]);

  await onSeismic([fieldOf({ sheet }, /^Seismic zone/), 4]);
  expect(await value(V)).toBeCloseTo(shear(0.4), 6);
  expect([...(await verdicts()), await value("rcx_finding")]).toEqual(["FAIL", "FAIL", expect.stringMatching(/^T1X/)]);
  const ratio = await value("rcx_ratio");

  await onSeismic([sheet.names.rcx_units, "tf"]);
  expect([await value(cell(/\(V\)/, 0)), await value("rcx_ratio")]).toEqual([
    expect.stringMatching(/\[tf\]$/),
    expect.closeTo(ratio, 6),
  ]);

  // Gross sections fail the analysis, though the walls would bear its forces.
  await onSeismic([fieldOf({ sheet }, /^Seismic zone/), 2], [fieldOf({ sheet }, /^Gross/), "yes"]);
  expect([...(await verdicts()), await value("rcx_finding")]).toEqual([
    "FAIL",
    "PASS",
    expect.stringMatching(/sheet Seismic, which does not pass/),
  ]);

  const { row, column } = sheet.names.rcx_table_wall;
  await onSeismic([area(row + 1, column), "T2X"]);
  expect([await value(cell(/\(V\)/, 1)), await value(cell(/\(V\)/, 2)), await value("rcx_verdict")]).toEqual([
    "?",
    "?",
    "ERROR",
  ]);
}, 400_000);
