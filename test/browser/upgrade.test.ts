// The pane's upgrade of the sheets that 0.2.0 stored.
import { firstFormatWorkbook, missingFrom } from "../support/first-format";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();
let stored;
beforeAll(async () => void (stored = await firstFormatWorkbook("test/fixtures/workbook-0.2.0.xlsx")));

const INPUTS = /^rcx_((table|shared)(?!.*_status).*|project|member|author|checked_by|date|remarks)$/;

it.each(["Punching", "Column", "Beam"])("upgrades the %s sheet with every input, and the same result", async (name) => {
  const { page, grid, value, tab, press, shows } = await openPane("en-US", 0);
  const { names, typed, inputs } = stored.sheet(name);
  await grid("addSheet", name, names, typed);
  await grid("activate", name);
  const outcome = () => Promise.all(["rcx_basis", "rcx_verdict", "rcx_ratio"].map(value));
  const [basis, verdict, ratio] = await outcome();
  expect([verdict, ratio]).toEqual([expect.stringMatching(/^(PASS|FAIL)$/), expect.any(Number)]);

  await tab("Sheets");
  await press("Upgrade an older sheet");
  await shows(`Built the sheet "${name} 2" with the inputs of "${name}"`);
  expect(await value("rcx_stamp")).toMatch(/\/2\)$/);
  expect(await outcome()).toEqual([basis, verdict, expect.closeTo(ratio, 9)]);
  const places = Object.keys(await page.evaluate("standIn.state.active.names")).filter((key) => INPUTS.test(key));
  const kept = (await Promise.all(places.map((key) => grid("read", key)))).flat(2);
  expect(inputs.filter(({ value }) => value).length).toBeGreaterThan(50);
  expect(missingFrom(kept, inputs)).toEqual([]);

  await grid("activate", name);
  expect([await value("rcx_stamp"), ...(await outcome())]).toEqual([
    expect.stringMatching(/^RC 0\.2\.0 .*\/1\)$/),
    basis,
    verdict,
    ratio,
  ]);
});
