import { chooseSheet } from "./pane-steps";
import { withStandIn } from "./stand-in/pane";

const { openPane } = withStandIn();

const rectangle = (layer, x1, y1, x2, y2) =>
  `0 LWPOLYLINE 8 ${layer} 90 4 70 1 10 ${x1} 20 ${y1} 10 ${x2} 20 ${y1} 10 ${x2} 20 ${y2} 10 ${x1} 20 ${y2}`;

it("the pane starts a floor from a drawing, or from its bays", async () => {
  const { page, press, shows, value } = await openPane();
  await chooseSheet(page, "floor", "dxf");
  const load = (content) =>
    page
      .getByLabel("Choose a DXF…")
      .setInputFiles({ name: "plan.dxf", mimeType: "text/plain", buffer: Buffer.from(content) });
  await load("\0");
  await shows("The file is not a text DXF");
  const shapes = [rectangle("SLAB", 0, 0, 9, 7), rectangle("COLUMNS", 1, 1, 1.4, 1.4)];
  await load(`0 SECTION 2 ENTITIES ${shapes.join(" ")} 0 ENDSEC 0 EOF`.replaceAll(" ", "\n"));
  await shows("does not tell its unit");
  await page.getByLabel("The drawing's unit").selectOption("1000");
  await shows("9 × 7 m. Supports: 1.");

  await page.getByLabel("From a regular grid").check();
  await page.getByLabel("Bays along x").fill("2×6");
  await page.getByLabel("Bays along y").fill("5,5");
  await page.getByLabel("Column along x").fill("40");
  await shows("12.4 × 5.9 m. Supports: 6.");
  await press("Build the sheet");
  await shows('Built the sheet "Floor"');
  expect(await value("rcx_verdict")).toBe("–");
});
