import { text, type Language, type Text } from "../core/text";
import { addressOf, area, extentOf } from "../sheets/area";
import type { Sheet } from "../sheets/model";
import { readStamp, stampOf } from "../sheets/stamp";
import { MOST_CELLS_CAPTURED } from "../workbook/captured";
import { usedArea } from "../workbook/geometry";
import { TOKEN, splitReference, tokensOf, withCalls } from "../workbook/tokens";
import { LONGEST_NAME } from "../workbook/workbook";
import type { Template } from "./firm";

/** Other sheets, tables and files are not there on another machine, and a shared sheet must not call the network. */
const OUTSIDE = /^(?!").*!|^[[|]$|^(_xlfn\.)?(WEBSERVICE|IMAGE|RTD|CALL|REGISTER\.ID)$/i;

/** Why a sheet cannot be a template, in words that follow its name. */
export function faultIn(sheet: Sheet): Text | undefined {
  const plotted = sheet.charts.flatMap(({ series }) => series.flatMap(({ x, y }) => [x, y]));
  const { rows, columns } = extentOf([usedArea(sheet), ...sheet.merges, ...plotted]);
  if (rows * columns > MOST_CELLS_CAPTURED)
    return text(`has more than ${MOST_CELLS_CAPTURED} cells`, `tiene más de ${MOST_CELLS_CAPTURED} celdas`);
  const formulas = [
    ...sheet.entries.flatMap(({ content, ...at }) => (typeof content === "object" ? [{ ...at, ...content }] : [])),
    ...sheet.highlights.flatMap((rule) => ("formula" in rule ? [{ ...rule.area, formula: rule.formula }] : [])),
  ];
  const found = formulas.find(({ formula }) => tokensOf(formula).some((token) => OUTSIDE.test(token)));
  if (!found) return undefined;
  const cell = addressOf(area(found.row, found.column));
  return text(
    `refers, in ${cell}, to something outside its sheet or deleted`,
    `se refiere, en ${cell}, a algo externo a su hoja o eliminado`,
  );
}

/** Throws a RangeError whose message is for the user. */
export function templateOf(name: string, captured: Sheet, language: Language): Template {
  const portable = (formula: string): string =>
    withCalls(formula).replace(TOKEN, (token) => {
      const [sheet, cells] = splitReference(token);
      return sheet === captured.name ? cells : token;
    });
  const entries = captured.entries.map(({ content, ...at }) => ({
    ...at,
    content: typeof content === "object" ? { formula: portable(content.formula) } : content,
  }));
  const tab =
    name
      .replace(/[\\/?*[\]:']/g, " ")
      .slice(0, LONGEST_NAME)
      .trim() || captured.name;
  const sheet = { ...captured, name: tab, entries };
  const fault = faultIn(sheet);
  if (fault) throw new RangeError(text(`"${captured.name}" ${fault.en}.`, `"${captured.name}" ${fault.es}.`)[language]);
  return { name, sheet };
}

/** A template's sheet, stamped with the version that will calculate it. */
export function sheetOf({ sheet }: Template): Sheet {
  const at = sheet.names.rcx_stamp as Sheet["printArea"] | undefined;
  const entries = sheet.entries.map((entry) => {
    const stamp = entry.row === at?.row && entry.column === at.column ? readStamp(entry.content) : undefined;
    return stamp ? { ...entry, content: stampOf(stamp) } : entry;
  });
  return { ...sheet, entries };
}

/** Both lists in one. Where two different templates have one name, the added one gets a number. */
export function together(kept: readonly Template[], added: readonly Template[]): Template[] {
  const all = [...kept];
  for (const { name, sheet } of added) {
    const written = JSON.stringify(sheet);
    if (all.some((other) => other.name.startsWith(name.slice(0, 70)) && JSON.stringify(other.sheet) === written))
      continue;
    let free = name;
    for (let i = 2; all.some((other) => other.name === free); i++) free = `${name.slice(0, 70)} ${i}`;
    all.push({ name: free, sheet });
  }
  return all;
}
