import { quoted } from "../../functions/call";
import { CellError } from "../../functions/cells";
import { addressOf, area, cellsOf, ref } from "../../sheets/area";
import type { Area, Content, Sheet } from "../../sheets/model";
import { MARGINS } from "../../sheets/printing";
import type { Calculated } from "../captured";
import { namingCell } from "../formula-parts";
import { drawingXml } from "./drawing";
import { needsArray, storedFormula } from "./formulas";
import type { AddPart } from "./parts";
import type { Styles } from "./styles";
import { NS, counted, escaped, tag } from "./xml";

const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** The type and text of a stored value. The newer errors, such as #SPILL!, are stored as #VALUE!. */
function stored(value: unknown): [type: string | undefined, text: string] {
  if (value instanceof CellError) return ["e", ERRORS.includes(value.message) ? value.message : "#VALUE!"];
  if (typeof value === "number") return Number.isFinite(value) ? [undefined, String(value)] : ["e", "#NUM!"];
  if (typeof value === "boolean") return ["b", String(Number(value))];
  return ["str", typeof value === "string" ? escaped(value) : ""];
}

const textXml = (name: string, text: string): string =>
  `<${name}${/^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : ""}>${text}</${name}>`;

interface Cell {
  s?: number;
  content?: Content;
  spill?: Area;
}

/** A formula's stored form. A refusal names the cell. */
type Store = (formula: string, at: Area) => string;

function cellXml(at: Area, { s, content, spill }: Cell, value: unknown, store: Store): string {
  if (content === undefined && value === null && !s) return "";
  const r = addressOf(at);
  if (typeof content === "string")
    return tag("c", { r, s, t: "inlineStr" }, tag("is", {}, textXml("t", escaped(content))));
  if (content === undefined && value === null) return tag("c", { r, s });
  const [t, text] = stored(typeof content === "object" ? value : (content ?? value));
  const result = textXml("v", text);
  if (typeof content !== "object") return tag("c", { r, s, t }, result);
  const written = escaped(store(content.formula, at));
  const isArray = spill !== undefined || needsArray(content.formula);
  const formula = tag("f", isArray ? { t: "array", ref: addressOf(spill ?? at) } : {}, written);
  return tag("c", { r, s, t, cm: isArray ? 1 : undefined }, formula, result);
}

function rowsXml({ sheet, values, spills }: Calculated, styles: Styles, store: Store): string[] {
  const cells: (Cell | undefined)[][] = values.map(() => []);
  const cell = (row: number, column: number): Cell => (cells[row][column] ??= {});
  for (const block of sheet.blocks) {
    const s = styles.ofCells(block);
    for (const [row, column] of cellsOf(block.area)) cell(row, column).s = s;
  }
  for (const { row, column, content } of sheet.entries) cell(row, column).content = content;
  for (const spill of spills) cell(spill.row, spill.column).spill = spill;
  return values.map((line, row) => {
    const height = sheet.rowHeights.at(row);
    const size = height === 0 ? { hidden: 1 } : height ? { ht: height, customHeight: 1 } : {};
    return tag(
      "row",
      { r: row + 1, ...size },
      line.map((value, column) => cellXml(area(row, column), cells[row][column] ?? {}, value, store)),
    );
  });
}

/** The points that one digit of Calibri 11 takes. */
const DIGIT = 5.25;
const INCH = 72;
const A4 = 9;

function columnsXml({ columnWidths }: Sheet): string {
  const columns = columnWidths.map((points, i) =>
    tag("col", {
      min: i + 1,
      max: i + 1,
      width: Number((points / DIGIT || 9).toFixed(3)),
      hidden: points ? undefined : 1,
      customWidth: 1,
    }),
  );
  return columns.length ? tag("cols", {}, columns) : "";
}

function rulesXml({ highlights, lists }: Sheet, styles: Styles, store: Store): string[] {
  const formats = highlights.map((highlight, i) => {
    const [rule, formula] =
      "words" in highlight
        ? [{ type: "cellIs", operator: "equal" }, quoted(highlight.words)]
        : [{ type: "expression" }, store(highlight.formula, highlight.area)];
    const attributes = { ...rule, dxfId: styles.ofHighlight(highlight), priority: i + 1 };
    return tag(
      "conditionalFormatting",
      { sqref: addressOf(highlight.area) },
      tag("cfRule", attributes, tag("formula", {}, escaped(formula))),
    );
  });
  const offers = lists.map((list) =>
    tag(
      "dataValidation",
      { type: "list", allowBlank: 1, sqref: addressOf(list.area) },
      tag("formula1", {}, "source" in list ? ref(list.source) : escaped(quoted(list.items.join(",")))),
    ),
  );
  return [...formats, counted("dataValidations", offers)];
}

function printingXml({ landscape, marginTexts, pageBreaks }: Sheet): string[] {
  const [side, top] = [MARGINS.side / INCH, MARGINS.top / INCH];
  const line = (part: "Header" | "Footer"): string => {
    const sides = (["left", "center", "right"] as const).map((place) => {
      const words = marginTexts[`${place}${part}`];
      return words ? `&${place[0].toUpperCase()}${words}` : "";
    });
    return tag(`odd${part}`, {}, escaped(sides.join("")));
  };
  return [
    tag("pageMargins", { left: side, right: side, top, bottom: top, header: 0.3, footer: 0.3 }),
    tag("pageSetup", {
      paperSize: A4,
      fitToWidth: 1,
      fitToHeight: 0,
      orientation: landscape ? "landscape" : "portrait",
    }),
    tag("headerFooter", {}, line("Header"), line("Footer")),
    counted(
      "rowBreaks",
      pageBreaks.map((id) => tag("brk", { id, max: 16_383, man: 1 })),
      { manualBreakCount: pageBreaks.length },
    ),
  ];
}

function viewXml({ frozenRows }: Sheet): string {
  const frozen = frozenRows
    ? tag("pane", {
        ySplit: frozenRows,
        topLeftCell: addressOf(area(frozenRows, 0)),
        activePane: "bottomLeft",
        state: "frozen",
      })
    : "";
  return tag("sheetViews", {}, tag("sheetView", { showGridLines: 0, workbookViewId: 0 }, frozen));
}

/** The order of these elements is the schema's. */
export function worksheetXml(calculated: Calculated, styles: Styles, add: AddPart, namespace?: string): string {
  const { sheet, values } = calculated;
  const store: Store = (formula, at) => namingCell(sheet.name, at, () => storedFormula(formula, namespace));
  const drawn = sheet.charts.length + sheet.pictures.length > 0;
  return tag(
    "worksheet",
    { xmlns: NS.main, "xmlns:r": NS.relationships },
    tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: 1 })),
    tag("dimension", { ref: addressOf(area(0, 0, values.length, values[0].length)) }),
    viewXml(sheet),
    tag("sheetFormatPr", { defaultRowHeight: 15 }),
    columnsXml(sheet),
    tag("sheetData", {}, rowsXml(calculated, styles, store)),
    sheet.filter && tag("autoFilter", { ref: addressOf(sheet.filter) }),
    counted(
      "mergeCells",
      sheet.merges.map((cells) => tag("mergeCell", { ref: addressOf(cells) })),
    ),
    rulesXml(sheet, styles, store),
    printingXml(sheet),
    drawn &&
      tag("drawing", { "r:id": add("drawing", "xl/drawings/drawing#.xml", (link) => drawingXml(calculated, link)) }),
  );
}
