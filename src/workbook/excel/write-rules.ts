// A sheet's drop-down lists and conditional formats.
import { quoted } from "../../functions/call";
import { ref } from "../../sheets/area";
import type { Sheet } from "../../sheets/model";
import { rangeOf } from "./write-sheet";

export function writeLists(worksheet: Excel.Worksheet, { lists }: Sheet): void {
  for (const list of lists) {
    const { dataValidation } = rangeOf(worksheet, list.area);
    const source = "source" in list ? `=${ref(list.source)}` : list.items.join(",");
    dataValidation.rule = { list: { inCellDropDown: true, source } };
    // The list only offers: the functions take other spellings too, and explain those that they do not.
    dataValidation.errorAlert = { showAlert: false, style: "Information", title: "", message: "" };
  }
}

export function writeHighlights(worksheet: Excel.Worksheet, { highlights }: Sheet): void {
  // Excel puts each new rule above the others.
  for (const highlight of [...highlights].reverse()) {
    const { conditionalFormats } = rangeOf(worksheet, highlight.area);
    const rule =
      "words" in highlight
        ? whenEqual(conditionalFormats, highlight.words)
        : whenTrue(conditionalFormats, highlight.formula);
    if (highlight.colour) rule.font.color = highlight.colour;
    if (highlight.bold) rule.font.bold = true;
    if (highlight.fill) rule.fill.color = highlight.fill;
  }
}

function whenEqual(rules: Excel.ConditionalFormatCollection, words: string): Excel.ConditionalRangeFormat {
  const { cellValue } = rules.add("CellValue");
  cellValue.rule = { formula1: `=${quoted(words)}`, operator: "EqualTo" };
  return cellValue.format;
}

function whenTrue(rules: Excel.ConditionalFormatCollection, formula: string): Excel.ConditionalRangeFormat {
  const { custom } = rules.add("Custom");
  custom.rule.formula = `=${formula}`;
  return custom.format;
}
