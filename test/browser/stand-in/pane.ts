import { launch, newPage } from "../../../scripts/browser";
import { chooseSheet, openView } from "../pane-steps";
import { serveWithStandIn, standInOptions } from "./serve";

/** Sets up a test file's browser. After each test, no pane may have left loopback, thrown, or been refused unawares. */
export function withStandIn() {
  let browser, server;
  const opened = [];

  beforeAll(async () => {
    [browser, server] = await Promise.all([launch(), serveWithStandIn()]);
  });

  afterAll(async () => {
    await browser.close();
    server.close();
  });

  afterEach(async () => {
    for (const { page, outside, errors, refusals } of opened.splice(0)) {
      const refused = await page.evaluate("standIn.state.refused");
      await page.close();
      expect({ outside, errors, refused }).toEqual({ outside: [], errors: [], refused: refusals });
    }
  });

  /**
   * Each pane has a clean browser profile. `blank` is what an empty cell arrives as: null on the web, 0 on some
   * desktops. `newer` adds requirement sets, `from` is another server, and `platform` is PC, Mac or OfficeOnline.
   */
  async function openPane(locale = "en-US", blank = null, { newer, from = server, platform = "PC" } = {}) {
    const pane = { ...(await newPage(browser, { viewport: { width: 340, height: 900 } })), refusals: [] };
    const { page, refusals } = pane;
    opened.push(pane);
    await page.addInitScript((options) => (window.standInOptions = options), {
      ...standInOptions(locale, blank, newer, from.folder),
      platform,
    });
    await page.goto(`http://127.0.0.1:${from.address().port}/taskpane.html`);
    await page.getByRole("tablist").waitFor();
    await page.evaluate("OfficeExtension.CommonUtility._doApiNotSupportedCheck = true");
    // The bridge is that of Windows, whichever platform the host acts as.
    await page.evaluate((value) => {
      const context = Object.create(window.Office.context, { platform: { value } });
      window.Office = Object.create(window.Office, { context: { value: context } });
    }, platform);
    const grid = (action, ...args) =>
      page.evaluate(([action, args]) => window.standIn[action](...args), [action, args]);
    const press = (name) => page.getByRole("button", { name }).and(page.locator("button")).click();
    const tab = (name) => openView(page, name);
    const shows = (words) =>
      page
        .getByText(words)
        .first()
        .waitFor({ timeout: 60_000 })
        .catch(async () => {
          throw new Error(`the pane does not show ${words}, but:\n${await page.locator("main").innerText()}`);
        });
    async function build(choice) {
      await chooseSheet(page, choice);
      await press(/Build the sheet|Crear la hoja/);
      await shows(/Built the sheet|Se creó la hoja/);
    }
    return { page, refusals, grid, tab, press, shows, build, value: async (cell) => (await grid("read", cell))[0][0] };
  }

  return { openPane };
}
