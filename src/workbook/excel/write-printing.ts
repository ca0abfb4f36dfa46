import { text } from "../../core/text";
import { addressOf, rowsRef } from "../../sheets/area";
import { MARGIN_TEXTS, type Sheet } from "../../sheets/model";
import { MARGINS, printAreasOf } from "../../sheets/printing";
import type { Extras } from "./extras";

export async function writePrinting(extras: Extras, worksheet: Excel.Worksheet, sheet: Sheet): Promise<void> {
  const { pageLayout } = worksheet;

  function setMargins(): void {
    pageLayout.leftMargin = pageLayout.rightMargin = MARGINS.side;
    pageLayout.topMargin = pageLayout.bottomMargin = MARGINS.top;
  }

  function setMarginTexts(): void {
    for (const place of MARGIN_TEXTS) {
      const words = sheet.marginTexts[place];
      if (words) pageLayout.headersFooters.defaultForAllPages[place] = words;
    }
  }

  await extras.set([
    [text("the A4 paper size", "el tamaño de papel A4"), () => (pageLayout.paperSize = "A4")],
    [
      text("the page's orientation", "la orientación de la página"),
      () => (pageLayout.orientation = sheet.landscape ? "Landscape" : "Portrait"),
    ],
    [text("the margins", "los márgenes"), setMargins],
    [
      text("the fit to one page's width", "el ajuste a una página de ancho"),
      // The reference gives no value for "as many pages as it takes".
      () => (pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 999 }),
    ],
    [
      text("the print area", "el área de impresión"),
      () => pageLayout.setPrintArea(worksheet.getRanges(printAreasOf(sheet).map(addressOf).join(","))),
    ],
    [
      text("the headings that repeat in print", "los encabezados que se repiten al imprimir"),
      () => sheet.titleRows && pageLayout.setPrintTitleRows(rowsRef(sheet.titleRows)),
    ],
    [text("the header and footer", "el encabezado y el pie de página"), setMarginTexts],
  ]);
  await extras.add(text("the page breaks", "los saltos de página"), () => {
    for (const row of sheet.pageBreaks) worksheet.horizontalPageBreaks.add(worksheet.getCell(row, 0));
  });
}
