// Writes a Word report from the pane. Its writer is a script of its own, fetched when it is first needed.
import { text } from "../core/text";
import { VERSION } from "../functions/version";
import type { WordWriter } from "../report/blocks";
import { layOut } from "../report/layout";
import type { Report } from "../report/report";
import { tally } from "../report/verdicts";
import type { Workbook } from "../workbook/workbook";
import { download } from "./download";

const NOT_LOADED = text(
  "The report's writer could not be loaded. Check the connection, and try again.",
  "No se pudo cargar el generador de la memoria. Revise la conexión y vuelva a intentarlo.",
);
const NO_FILES = text(
  'Excel for Mac lets no add-in save a file. Open the workbook in Excel on the web, or use "rc-excel report".',
  'Excel para Mac no deja a un complemento guardar archivos. Abra el libro en Excel para la web, o use "rc-excel report".',
);

const loaded = (): WordWriter | undefined => (globalThis as { rcWordFile?: WordWriter }).rcWordFile;

function loadWriter(): Promise<WordWriter | undefined> {
  return new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: `report.js?v=${VERSION}` });
    script.onload = script.onerror = () => resolve(loaded());
    document.head.append(script);
  });
}

/** Gives what to tell the user. Throws a RangeError whose message is for the user. */
export async function downloadReport(workbook: Workbook, report: Report): Promise<string[]> {
  const { language } = report;
  if (!workbook.canDownload()) throw new RangeError(NO_FILES[language]);
  const wordFile = loaded() ?? (await loadWriter());
  if (!wordFile) throw new RangeError(NOT_LOADED[language]);
  const layout = layOut(report);
  const name = `${layout.title}.docx`;
  download(await wordFile(layout), name);
  const where = text(`Look for "${name}" in your downloads.`, `Busque "${name}" en sus descargas.`);
  return [where[language], tally(layout.assessed.flat(), language)];
}
