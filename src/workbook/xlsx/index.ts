// Writes sheets as an .xlsx file. No library writes charts, dynamic arrays and the add-in's parts together.
import { refOn, rowsRef } from "../../sheets/area";
import type { Sheet } from "../../sheets/model";
import { printAreasOf } from "../../sheets/printing";
import type { Calculated } from "../captured";
import { isWritable } from "../formula-parts";
import { definitionOf, storedPrefix, tokensOf } from "../tokens";
import { METADATA, addBinding, type Binding } from "./binding";
import { zipped, type AddPart } from "./parts";
import { Styles } from "./styles";
import { valuesOnly } from "./values-only";
import { worksheetXml } from "./worksheet";
import { NS, WRITER, escaped, tag } from "./xml";

/** Excel recalculates on opening a file from an older engine, which without the add-in loses the results. */
const NEWEST_ENGINE = 191_029;

function namesXml(sheet: Sheet, localSheetId: number): string[] {
  const { name: on, names, filter, titleRows } = sheet;
  const named = (name: string, cells: string, hidden?: boolean): string =>
    tag("definedName", { name, localSheetId, hidden }, escaped(cells));
  return [
    filter ? named("_xlnm._FilterDatabase", refOn(on, filter), true) : "",
    named(
      "_xlnm.Print_Area",
      printAreasOf(sheet)
        .map((cells) => refOn(on, cells))
        .join(","),
    ),
    titleRows ? named("_xlnm.Print_Titles", refOn(on, titleRows, rowsRef)) : "",
    ...Object.entries(names).map(([name, cells]) => named(name, refOn(on, cells))),
  ];
}

function workbookXml(sheets: readonly Calculated[], add: AddPart, namespace?: string): string {
  const styles = new Styles();
  const tabs = sheets.map((calculated, i) => {
    const link = add("worksheet", "xl/worksheets/sheet#.xml", (inner) =>
      worksheetXml(calculated, styles, inner, namespace),
    );
    return tag("sheet", { name: calculated.sheet.name, sheetId: i + 1, "r:id": link });
  });
  add("styles", "xl/styles.xml", () => styles.xml);
  add("metadata", "xl/metadata.xml", () => METADATA);
  const names = sheets.flatMap(({ sheet }, i) => namesXml(sheet, i));
  return tag(
    "workbook",
    { xmlns: NS.main, "xmlns:r": NS.relationships },
    "<bookViews><workbookView/></bookViews>",
    tag("sheets", {}, tabs),
    tag("definedNames", {}, names),
    tag("calcPr", { calcId: NEWEST_ENGINE }),
  );
}

function functionsIn(sheets: readonly Calculated[], namespace?: string): string[] {
  const tokens = sheets.flatMap(({ sheet }) =>
    sheet.entries.flatMap(({ content }) => (typeof content === "object" ? tokensOf(content.formula) : [])),
  );
  const called = new Set([...new Set(tokens)].flatMap((token) => definitionOf(token) ?? []));
  return [...called].map(({ name }) => storedPrefix(namespace) + name);
}

/** A live workbook, with its results stored. */
export function workbookFile(sheets: readonly Calculated[], binding?: Binding, namespace?: string): Uint8Array {
  return zipped((add) => {
    add("workbook", "xl/workbook.xml", (link) => workbookXml(sheets, link, namespace));
    add("application", "docProps/app.xml", () => tag("Properties", { xmlns: NS.properties }, WRITER));
    if (binding) addBinding(add, binding, functionsIn(sheets, namespace));
  });
}

/** A locked workbook of results alone, so any formula will do. A rule that calls a macro could not fire in it. */
export function valuesFile(sheets: readonly Omit<Calculated, "spills">[]): Uint8Array {
  const plain = sheets.map(({ sheet, values }) => {
    const entries = sheet.entries.filter(({ content }) => typeof content !== "object");
    const highlights = sheet.highlights.filter((rule) => "words" in rule || isWritable(rule.formula));
    return { sheet: { ...sheet, entries, highlights }, values, spills: [] };
  });
  return valuesOnly(workbookFile(plain));
}
