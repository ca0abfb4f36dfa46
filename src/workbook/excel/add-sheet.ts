import { mapText, text, type Text } from "../../core/text";
import type { Picture, Sheet } from "../../sheets/model";
import { freeName } from "../workbook";
import { Extras } from "./extras";
import { run } from "./run";
import { writeCharts } from "./write-charts";
import { writePrinting } from "./write-printing";
import { writeHighlights, writeLists } from "./write-rules";
import { rangeOf, writeCells } from "./write-sheet";

const listeners = new Set<(what: Text) => void>();

export function onLeftOut(listener: (what: Text) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function addEmpty(wanted: string): Promise<string> {
  return run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name");
    await context.sync();
    const name = freeName(
      wanted,
      worksheets.items.map((other) => other.name),
    );
    worksheets.add(name);
    await context.sync();
    return name;
  });
}

function writePicture({ shapes }: Excel.Worksheet, { png, ...place }: Picture): void {
  const shape = shapes.addImage(png);
  shape.lockAspectRatio = false;
  Object.assign(shape, place);
}

/** Gives what Excel refused. */
async function writeExtras(context: Excel.RequestContext, worksheet: Excel.Worksheet, sheet: Sheet): Promise<Text[]> {
  const extras = new Extras(context);
  await extras.add(text("drop-down lists", "listas desplegables"), () => writeLists(worksheet, sheet));
  await extras.add(text("conditional formats", "formatos condicionales"), () => writeHighlights(worksheet, sheet));
  for (const picture of sheet.pictures)
    await extras.add(text(`the picture "${picture.name}"`, `la imagen "${picture.name}"`), () =>
      writePicture(worksheet, picture),
    );
  const { filter, frozenRows } = sheet;
  if (filter)
    await extras.add(text("the filter", "el filtro"), () => worksheet.autoFilter.apply(rangeOf(worksheet, filter)));
  await writeCharts(extras, worksheet, sheet);
  await writePrinting(extras, worksheet, sheet);
  // Excel refuses it while another workbook has the focus, and the sheet lacks nothing for that.
  worksheet.activate();
  await context.sync().catch(() => undefined);
  // The reference freezes "the active worksheet view", so this comes last.
  if (frozenRows)
    await extras.add(text("the headings that stay in view", "los encabezados que quedan a la vista"), () =>
      worksheet.freezePanes.freezeRows(frozenRows),
    );
  return extras.leftOut;
}

export async function addSheet(sheet: Sheet): Promise<string> {
  const name = await addEmpty(sheet.name);
  const leftOut = await run(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(name);
    await writeCells(context, worksheet, sheet);
    return writeExtras(context, worksheet, sheet);
  }).catch(async (error: unknown) => {
    await run((context) => {
      context.workbook.worksheets.getItem(name).delete();
      return context.sync();
    });
    throw error;
  });
  for (const what of leftOut)
    listeners.forEach((listener) => listener(mapText((language) => `${name}: ${what[language]}`)));
  return name;
}
