// The built pane and functions, in a real browser, through Microsoft's office.js and the stand-in host.
import { area } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { probeOf } from "../support/probe";
import { chooseSheet } from "./pane-steps";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();

it.each(SHEET_KINDS.map((kind) => [kind.id, kind]))(
  "builds the %s sheet, whose verdict follows an input",
  async (id, kind) => {
    const { locale, blank, changes, before, after } = probeOf(id);
    const language = locale.slice(0, 2);
    const { page, grid, value, press, shows } = await openPane(locale, blank);
    await chooseSheet(page, id);
    await press(/Build the sheet|Crear la hoja/);
    await shows(/Built the sheet|Se creó la hoja/);
    expect(await grid("sheetNames")).toEqual(["Sheet1", kind.name[language]]);
    expect(await value("rcx_verdict")).toBe(before);

    const sheet = buildSheet(kind, { language });
    expect((await grid("read", sheet.printArea)).flat().filter((cell) => cell?.code)).toEqual([]);
    expect(await grid("charts")).toEqual(
      sheet.charts.map(({ series }) => series.map(({ name, x, y }) => ({ name, x, y }))),
    );
    for (const [from, to, count] of changes)
      for (const cell of sheet.entries.filter(({ content }) => content === from).slice(0, count))
        await grid("type", cell, to);
    expect(await value("rcx_verdict")).toBe(after);
  },
);

it("saves a basis, and builds a smaller second sheet with it beside the first", async () => {
  const { page, grid, value, tab, press, shows } = await openPane();
  await tab("Basis");
  await page.getByLabel("Code").selectOption("CIRSOC-201");
  await page.getByLabel(/^fck/).fill("250");
  await shows(/did you mean kgf\/cm²/);
  expect(await page.getByRole("button", { name: "Save in this workbook" }).isDisabled()).toBe(true);
  await page.getByLabel(/^fck/).fill("30");
  await page.getByLabel("Units").selectOption("tf");
  await press("Save in this workbook");
  await shows("Saved.");
  expect(await page.evaluate("JSON.parse(JSON.parse(standIn.settings['rc.basis.1']))")).toEqual({
    code: "CIRSOC-201",
    units: "tf",
    fck: 300,
    fyk: 5000,
    overrides: "",
  });

  await chooseSheet(page, "punching");
  await page.getByRole("spinbutton").fill("0");
  await press("Build the sheet");
  await shows(/whole number from 1 to 5000/);
  await page.getByRole("spinbutton").fill("2");
  for (const name of ['"Punching"', '"Punching 2"']) {
    await press("Build the sheet");
    await shows(name);
  }
  expect(await value("rcx_basis")).toBe("CIRSOC-201; tf; fck=300 kgf/cm²; fyk=5000 kgf/cm²");
  await grid("type", area(2, 0), "=1+1");
  expect(await value(area(2, 0))).toBe("=1+1");
});

it("finds a function, inserts it without overwriting, and explains the cell", async () => {
  const { page, grid, value, tab, press, shows } = await openPane();
  await grid("type", area(0, 0), 300);
  await tab("Functions");
  await page.getByRole("searchbox").fill("cortante estribos");
  await press(/RC\.SHEAR/);
  await shows("Width of the web");
  await page.getByLabel(/^V \[kN\]/).fill("A1");
  await page.getByLabel("show").selectOption("V_max");
  await press("Insert in the selected cell");
  await shows("The selected cell is not empty");
  await grid("select", area(0, 1));
  await press("Insert in the selected cell");
  await shows("Inserted in B1.");
  expect(await grid("formula", area(0, 1))).toBe(
    '=RC.SHEAR(RC.BASIS("EHE-08","kN",25,500),A1,30,45,"V_max","As=9.42")',
  );
  expect(await value(area(0, 1))).toBeNear(675);

  await tab("Cell");
  await shows("Passes.");
  const line = page.locator('li[aria-current="true"]');
  expect(await line.textContent()).toMatch(/EHE-08 44.2.3.1.*=.*30\scm.*45\scm.*=675\skN$/);
  expect(await line.locator("math mfrac").count()).toBeGreaterThan(0);
  await shows("Checks (2)");
  await grid("type", area(0, 0), "mucho");
  await shows(/V = "mucho": must be a number in kN/);
  await press("Español");
  await shows(/V = "mucho": debe ser un número en kN/);

  await grid("type", area(3, 0), '=RC.BUCKLING({0;"∞"},0)');
  await value(area(4, 0));
  await grid("select", area(4, 0));
  await page.locator('li[aria-current="true"] mn', { hasText: /^0,7$/ }).last().waitFor();
  await tab("Hojas");
});
