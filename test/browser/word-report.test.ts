// The pane's tabs, its ways to start a sheet, and the Word report.
import { readFileSync } from "node:fs";
import { bodyOf, textOf } from "../report/support";
import { chooseSheet } from "./pane-steps";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();

async function downloaded({ page, press }, button) {
  const [download] = await Promise.all([page.waitForEvent("download", { timeout: 90_000 }), press(button)]);
  return textOf(bodyOf(readFileSync(await download.path())));
}

it("has one row of whole tabs at 320 px in Spanish, and writes an imported table's report", async () => {
  const pane = await openPane("es-ES");
  const { page, tab } = pane;
  await page.setViewportSize({ width: 320, height: 900 });
  const tabs = await page
    .getByRole("tab")
    .evaluateAll((all) =>
      all.map(({ offsetTop, firstElementChild: title }) => [offsetTop, title.scrollWidth > title.clientWidth]),
    );
  expect(tabs).toEqual(Array(6).fill([tabs[0][0], false]));

  await tab("Importar");
  await page.getByLabel("Hoja a completar").selectOption("punching");
  await page.getByLabel(/O pegue la tabla/).fill("id;N;position;c1;c2;d;rho\nP9;900;interior;30;30;22;0,008");
  await page.keyboard.press("Tab");
  await page.getByText("Memoria en Word de esta tabla").click();
  await page.getByLabel("Proyecto, para la portada").fill("Torre 2");
  expect(await page.locator('script[src^="report.js"]').count()).toBe(0);
  expect(await downloaded(pane, "Escribir la memoria en Word")).toMatch(/Torre 2.*NO CUMPLE.*Cálculo: P9/s);
});

it("starts a sheet empty on another's basis, converts one, and writes their report", async () => {
  const pane = await openPane();
  const { page, grid, value, tab, press, shows, build } = pane;
  await build("punching");
  const [basis, ratio] = [await value("rcx_basis"), await value("rcx_ratio")];
  await page.getByText("← All sheets").click();
  await press("Upgrade an older sheet");
  await shows("has the present layout already");
  await page.getByLabel("Convert to").selectOption("kN-mm");
  await press("Convert its units");
  await shows('Built the sheet "Punching 2"');
  expect([await value("rcx_basis"), await value("rcx_ratio")]).toEqual([
    expect.stringContaining("kN-mm"),
    expect.closeTo(ratio, 6),
  ]);
  const converted = await value("rcx_basis");
  expect(converted).not.toBe(basis);

  await chooseSheet(page, "beam", "empty");
  await page.getByLabel("The active sheet's").check();
  await press("Build the sheet");
  await shows('Built the sheet "Beam"');
  expect([await value("rcx_basis"), await value("rcx_verdict")]).toEqual([converted, "–"]);
  expect(await grid("sheetNames")).toEqual(["Sheet1", "Punching", "Punching 2", "Beam"]);

  await tab("Report");
  await page.getByLabel("Work only the governing members").check();
  const words = await downloaded(pane, "Write the Word report");
  expect(words).toContain(`Punching 2\n${ratio.toFixed(2)}\nPASS`);
  expect(words.match(/^Calculation: P/gm)).toHaveLength(2);
});
