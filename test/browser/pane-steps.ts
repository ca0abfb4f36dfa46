// Ways through the pane, in Excel's stand-in and in the preview.

const IN_THE_MENU = /Firm|Empresa|Repair|Reparar/;

export async function openView(page, name) {
  const pane = page.locator("#pane");
  if (!IN_THE_MENU.test(String(name))) return pane.getByRole("tab", { name }).click();
  await pane.getByRole("button", { name: /^(More|Más)$/ }).click();
  await page.getByRole("menuitem", { name }).click();
}

/** `choice` is a kind's id, or a template's `{ label }`. */
export async function chooseSheet(page, choice, start = "example") {
  const pane = page.locator("#pane");
  await openView(page, /Sheets|Hojas/);
  const back = pane.getByText(/← (All sheets|Todas las hojas)/);
  if (await back.count()) await back.click();
  await (
    choice.label ? pane.getByRole("button", { name: choice.label }) : pane.locator(`button[value="${choice}"]`)
  ).click();
  if (!choice.label) await pane.locator(`input[type="radio"][value="${start}"]`).check();
}
