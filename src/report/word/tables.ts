// Tables as XML. A report of 200 beams has over a million runs in them, too many to hold as the library's objects.
import type { Box } from "../../functions/working/typeset";
import { toned, type Passage, type Table, type TableCell } from "../blocks";
import { equationXml } from "./equations";
import { COLOURS, TEXT_WIDTH, TONES } from "./styles";
import { escaped } from "./xml";

const PADDING = { top: 20, left: 70, bottom: 20, right: 70 };

const RULES = ["top", "bottom", "insideH"].map(
  (side) => `<w:${side} w:val="single" w:sz="2" w:color="${COLOURS.rule}"/>`,
);
const MARGINS = Object.entries(PADDING).map(([side, width]) => `<w:${side} w:w="${width}" w:type="dxa"/>`);
const PROPERTIES = `<w:tblPr><w:tblW w:w="${TEXT_WIDTH}" w:type="dxa"/><w:tblBorders>${RULES.join("")}</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>${MARGINS.join("")}</w:tblCellMar></w:tblPr>`;
const BAND = `<w:shd w:val="clear" w:color="auto" w:fill="${COLOURS.band}"/>`;

const run = (words: string, look: string): string =>
  `<w:r>${look && `<w:rPr>${look}</w:rPr>`}<w:t xml:space="preserve">${escaped(words)}</w:t></w:r>`;

/** A symbol or a number among words. */
function runsOf(part: string | Box, look: string): string {
  if (typeof part === "string") return run(part, look);
  if ("text" in part) return run(part.text, part.type === "name" ? `${look}<w:i/>` : look);
  if (!("base" in part)) return "";
  const shifted = `${look}<w:vertAlign w:val="${part.type === "power" ? "superscript" : "subscript"}"/>`;
  return [...part.base.map((box) => runsOf(box, look)), ...part.script.map((box) => runsOf(box, shifted))].join("");
}

function passageXml(passage: Passage, width: number, properties: string): string {
  if ("equation" in passage) return equationXml(passage.equation, width - PADDING.left - PADDING.right);
  const runs = passage.phrase.map((part) => {
    const isSymbol = typeof part === "object" && (part.type === "name" || part.type === "subscript");
    const style = isSymbol ? "Symbol" : TONES[passage.tone ?? "plain"];
    return runsOf(part, style ? `<w:rStyle w:val="${style}"/>` : "");
  });
  return `<w:p><w:pPr>${properties}</w:pPr>${runs.join("")}</w:p>`;
}

/** In pieces, since one long string costs the collector more than it does to write. */
export function* tableXml(table: Table): Generator<string> {
  const { columns } = table;
  const widths = columns.map(({ share }) => Math.round(share * TEXT_WIDTH));

  function rowXml(cells: readonly TableCell[], isHeader = false): string {
    const written = cells.map((cell, i) => {
      const passages =
        typeof cell === "string" || !cell.length ? [{ phrase: cell.length ? [cell as string] : [] }] : cell;
      const properties = `<w:pStyle w:val="${columns[i].isNumeric ? "Number" : "Cell"}"/>${isHeader ? "<w:keepNext/>" : ""}`;
      const content = passages.map((passage) => passageXml(passage, widths[i], properties)).join("");
      return `<w:tc><w:tcPr><w:tcW w:w="${widths[i]}" w:type="dxa"/>${isHeader ? BAND : ""}<w:vAlign w:val="center"/></w:tcPr>${content}</w:tc>`;
    });
    return `<w:tr><w:trPr><w:cantSplit/>${isHeader ? "<w:tblHeader/>" : ""}</w:trPr>${written.join("")}</w:tr>`;
  }

  const headings = columns.map(({ heading = "" }) => toned(heading, "strong"));
  const header = headings.some(({ length }) => length) ? rowXml(headings, true) : "";
  const grid = widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("");
  yield `<w:tbl>${PROPERTIES}<w:tblGrid>${grid}</w:tblGrid>${header}`;
  for (const cells of table.rows()) yield rowXml(cells);
  yield "</w:tbl>";
}
