// Reads a sheet back as data, for a template or a copy.
import { text, type Text } from "../../core/text";
import { area, areaAt, extentOf } from "../../sheets/area";
import { MARGIN_TEXTS, type Area, type Sheet } from "../../sheets/model";
import { MOST_CELLS_CAPTURED, type Captured } from "../captured";
import { captureCells, captureMerges, captureSizes } from "./capture-cells";
import { captureCharts, capturePictures } from "./capture-drawings";
import { captureHighlights, captureLists } from "./capture-rules";
import { areasOf, type Source } from "./capture-source";
import { hasApi, run } from "./run";
import { requestNames } from "./sheets";
import { rangeOf } from "./write-sheet";

type Printing = Pick<Sheet, "landscape" | "pageBreaks" | "marginTexts" | "furtherPrintAreas" | "titleRows"> & {
  printArea?: Area;
};

async function capturePrinting(context: Excel.RequestContext, worksheet: Excel.Worksheet): Promise<Printing> {
  const { pageLayout, horizontalPageBreaks } = worksheet;
  const texts = pageLayout.headersFooters.defaultForAllPages;
  pageLayout.load("orientation");
  texts.load([...MARGIN_TEXTS]);
  horizontalPageBreaks.load("items/rowIndex");
  const titles = pageLayout.getPrintTitleRowsOrNullObject().load(["rowIndex", "rowCount"]);
  const [printed] = await areasOf(context, [pageLayout.getPrintAreaOrNullObject()]);
  return {
    printArea: printed.at(0),
    furtherPrintAreas: printed.length > 1 ? printed.slice(1) : undefined,
    titleRows: titles.isNullObject ? undefined : area(titles.rowIndex, 0, titles.rowCount),
    landscape: String(pageLayout.orientation) === "Landscape",
    pageBreaks: horizontalPageBreaks.items.map(({ rowIndex }) => rowIndex),
    marginTexts: Object.fromEntries(MARGIN_TEXTS.filter((place) => texts[place]).map((place) => [place, texts[place]])),
  };
}

/** Frozen columns alone come as a range of every row. */
const MOST_FROZEN = 1000;

async function captureView({ context, worksheet }: Source): Promise<Pick<Sheet, "frozenRows" | "filter">> {
  const frozen = worksheet.freezePanes.getLocationOrNullObject().load("rowCount");
  const filtered = worksheet.autoFilter.getRangeOrNullObject().load("address");
  await context.sync();
  return {
    frozenRows: frozen.isNullObject || frozen.rowCount > MOST_FROZEN ? undefined : frozen.rowCount,
    filter: filtered.isNullObject ? undefined : areaAt(filtered.address),
  };
}

/** Excel's own names, which it translates. */
const BUILT_IN = /^(_xl|_FilterDatabase|Print_|Área_de_impresión|Títulos_a_imprimir)/i;

export function capture(name: string): Promise<Captured> {
  if (!hasApi("1.13")) throw new Error("this needs a newer Excel (ExcelApi 1.13)");
  return run(async (context) => {
    const worksheet = context.workbook.worksheets.getItem(name);
    const used = worksheet.getUsedRange();
    used.load("address");
    const comments = worksheet.comments.load("items/id");
    const names = requestNames(worksheet);
    await context.sync();
    const printing = await capturePrinting(context, worksheet);
    const own = areaAt(used.address);
    const extent = own && extentOf([own, printing.printArea ?? area(0, 0), ...(printing.furtherPrintAreas ?? [])]);
    if (!extent || extent.rows * extent.columns > MOST_CELLS_CAPTURED)
      throw new Error(`${used.address} has more than ${MOST_CELLS_CAPTURED} cells`);

    const leftOut: Text[] = comments.items.length ? [text("its comments", "sus comentarios")] : [];
    const source: Source = { context, worksheet, name, extent, range: rangeOf(worksheet, extent), leftOut };
    const { values, ...cells } = await captureCells(source);
    const sizes = await captureSizes(source);
    const sheet: Sheet = {
      name,
      ...sizes,
      ...cells,
      merges: await captureMerges(source),
      lists: await captureLists(source),
      highlights: await captureHighlights(source),
      charts: await captureCharts(source, sizes),
      pictures: await capturePictures(source),
      names: Object.fromEntries(Object.entries(names()).filter(([key]) => !BUILT_IN.test(key))),
      ...(await captureView(source)),
      ...printing,
      printArea: printing.printArea ?? extent,
    };
    return { sheet, values, leftOut };
  });
}
