// The look of a report, as named styles that its reader can change in Word. Lengths are in twentieths of a point.
import type { IParagraphOptions, IParagraphStyleOptions, IStylesOptions } from "docx";
import type { Language } from "../../core/text";
import type { Tone } from "../blocks";

export const PAGE = { width: 11906, height: 16838 };
export const MARGINS = { top: 1300, bottom: 1200, left: 1300, right: 900, header: 640, footer: 560 };
export const TEXT_WIDTH = PAGE.width - MARGINS.left - MARGINS.right;

export const COLOURS = {
  brand: "1F3864",
  muted: "595959",
  rule: "BFBFBF",
  band: "DDE4F0",
  pass: "1E6B34",
  fail: "B00020",
};

/** The character style of each. */
export const TONES: Readonly<Record<Tone, string | undefined>> = {
  plain: undefined,
  strong: "Lead",
  aside: "Aside",
  pass: "Pass",
  fail: "Fail",
};

const RULE = { style: "single", size: 4, color: COLOURS.rule, space: 4 } as const;

const style = (
  id: string,
  name: string,
  look: Pick<IParagraphStyleOptions, "run" | "paragraph">,
): IParagraphStyleOptions => ({
  id,
  name,
  basedOn: "Normal",
  ...look,
});

const heading = (level: number, size: number, before: number): Pick<IParagraphStyleOptions, "run" | "paragraph"> => ({
  run: { font: "Calibri", size, bold: true, color: COLOURS.brand },
  paragraph: { keepNext: true, outlineLevel: level - 1, spacing: { before, after: 80 } },
});

const toRightMargin = (leader?: "dot"): Pick<IParagraphOptions, "tabStops" | "alignment"> => ({
  tabStops: [{ type: "right", position: TEXT_WIDTH, leader }],
});

export const stylesIn = (language: Language): IStylesOptions => ({
  default: {
    document: { run: { font: "Calibri", size: 20, language: { value: language === "es" ? "es-ES" : "en-GB" } } },
    title: {
      run: { font: "Calibri", size: 60, bold: true, color: COLOURS.brand },
      paragraph: { spacing: { before: 3000 } },
    },
    heading1: heading(1, 32, 240),
    heading2: heading(2, 26, 240),
    heading3: heading(3, 22, 200),
  },
  paragraphStyles: [
    { id: "Normal", name: "Normal", quickFormat: true },
    style("BodyText", "Body Text", { paragraph: { spacing: { after: 80 } } }),
    style("Firm", "Firm", { run: { size: 30, bold: true }, paragraph: { spacing: { before: 120 } } }),
    style("Subtitle", "Subtitle", { run: { size: 36 }, paragraph: { spacing: { before: 120, after: 2800 } } }),
    style("TOCHeading", "TOC Heading", { run: heading(1, 32, 0).run, paragraph: { spacing: { after: 160 } } }),
    style("TOC1", "toc 1", { run: { bold: true }, paragraph: { ...toRightMargin("dot"), spacing: { before: 120 } } }),
    style("TOC2", "toc 2", { paragraph: { ...toRightMargin("dot"), indent: { left: 280 } } }),
    style("Header", "header", {
      run: { size: 17, color: COLOURS.muted },
      paragraph: { ...toRightMargin(), border: { bottom: RULE } },
    }),
    style("Footer", "footer", { run: { size: 17, color: COLOURS.muted }, paragraph: toRightMargin() }),
    style("Figure", "Figure", { paragraph: { keepNext: true, alignment: "center", spacing: { before: 120 } } }),
    style("Caption", "caption", {
      run: { size: 17, color: COLOURS.muted },
      paragraph: { spacing: { before: 40, after: 120 } },
    }),
    style("Cell", "Table Text", { run: { size: 18 } }),
    style("Number", "Table Number", { run: { size: 18 }, paragraph: { alignment: "right" } }),
    style("Equation", "Equation", {
      run: { font: "Cambria", size: 20 },
      paragraph: { spacing: { before: 20, after: 20 } },
    }),
    style("Gap", "After Table", { run: { size: 10 } }),
  ],
  characterStyles: [
    { id: "Lead", name: "Lead", run: { bold: true } },
    { id: "Aside", name: "Aside", run: { size: 16, color: COLOURS.muted } },
    { id: "Symbol", name: "Symbol", run: { font: "Cambria", size: 22 } },
    { id: "Pass", name: "Pass", run: { bold: true, color: COLOURS.pass } },
    { id: "Fail", name: "Fail", run: { bold: true, color: COLOURS.fail } },
  ],
});
