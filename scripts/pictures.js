// Draws the icons from their SVG, and photographs the preview: the README's picture, or with a folder as its argument
// every sheet and pane view, in both languages, for a reviewer to look at.
const { mkdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { launch, newPage } = require("./browser");
const { load } = require("./load");
const { build, root } = require("./setup");

async function drawIcons(browser) {
  const svg = readFileSync(join(root, "assets/icon.svg"), "utf8");
  for (const size of [16, 32, 64, 80]) {
    const { page } = await newPage(browser, { viewport: { width: size, height: size } });
    await page.setContent(`<body style="margin:0">${svg}</body>`);
    await page.screenshot({ path: join(root, `assets/icon-${size}.png`), omitBackground: true });
  }
}

async function openPreview(browser, address, locale) {
  const { page, errors } = await newPage(browser, { locale, viewport: { width: 1500, height: 900 } });
  await page.goto(address);
  await page.waitForFunction("window.preview", null, { timeout: 120_000 });
  await page.waitForTimeout(8000);
  if (errors.length) throw new Error(errors.join("\n"));
  return page;
}

async function show(page, name, cell) {
  await page.evaluate(
    ([name, cell]) => {
      const sheet = globalThis.preview.api.getActiveWorkbook().getSheetByName(name).activate();
      if (cell) sheet.getRange(...cell).activate();
    },
    [name, cell],
  );
  await page.waitForTimeout(1500);
}

async function photographAll(browser, address, folder) {
  const { SHEET_KINDS } = load("src/sheets/kinds/index.ts");
  const { buildSheet } = load("src/sheets/build.ts");
  const pixels = (points) => Math.ceil((points.reduce((a, b) => a + b) * 4) / 3) + points.length / 3;
  mkdirSync(folder, { recursive: true });
  for (const language of ["en", "es"]) {
    const page = await openPreview(browser, address, language);
    let lastCall;
    for (const kind of SHEET_KINDS) {
      const sheet = buildSheet(kind, { language });
      const name = await page.evaluate((built) => globalThis.preview.workbook.addSheet(built), sheet);
      const { columnWidths, rowHeights, entries, printArea, furtherPrintAreas = [] } = sheet;
      const last = furtherPrintAreas[0] ?? printArea;
      const shown = [columnWidths.slice(0, last.column + last.columns), rowHeights.slice(0, printArea.rows)];
      const [width, height] = [pixels(shown[0]) + 70, pixels(shown[1]) + 120].map(Math.round);
      await page.setViewportSize({ width: width + 340, height });
      await show(page, name);
      await page.screenshot({ path: join(folder, `${kind.id}-${language}.png`), clip: { x: 0, y: 0, width, height } });
      lastCall = [
        name,
        entries.findLast(({ content, column }) => /^RC\.(?!ABOUT)/.test(content.formula) && column < printArea.columns),
      ];
    }
    await page.setViewportSize({ width: 1500, height: 760 });
    await show(page, lastCall[0], [lastCall[1].row + 4, lastCall[1].column]);
    const pane = page.locator("#pane");
    for (const [i, tab] of (await pane.getByRole("tab").all()).entries()) {
      await tab.click();
      await page.waitForTimeout(600);
      await pane.screenshot({ path: join(folder, `pane-${i}-${language}.png`) });
    }
    for (const i of [0, 1]) {
      await pane.getByRole("button", { name: /^(More|Más)$/ }).click();
      await page.getByRole("menuitem").nth(i).click();
      await page.waitForTimeout(600);
      await pane.screenshot({ path: join(folder, `pane-more-${i}-${language}.png`) });
    }
    await pane.getByRole("tab", { name: /^Func/ }).click();
    await pane.getByRole("button", { name: /RC.PUNCHING/ }).click();
    await pane.screenshot({ path: join(folder, `pane-form-${language}.png`) });
  }
}

async function main(folder) {
  const browser = await launch();
  if (!folder) await drawIcons(browser);
  build();
  const { listen, staticSite } = load("src/cli/server.ts");
  const server = await listen(staticSite(join(root, "dist")), 0);
  const address = `http://127.0.0.1:${server.address().port}/`;
  try {
    if (folder) return await photographAll(browser, address, folder);
    const page = await openPreview(browser, address, "en");
    await page.setViewportSize({ width: 1650, height: 1130 });
    await show(page, "Punching");
    await page.screenshot({ path: join(root, "docs/sheet.png") });
  } finally {
    await browser.close();
    server.close();
  }
}

main(process.argv[2]).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
