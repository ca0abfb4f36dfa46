// Mathematics in Word's own notation, OMML.
//
// LibreOffice reads a run of mathematics as a command of its own language, where "in" and "lim" are operators. So only
// single letters and operators go as mathematics, and the rest as the plain text of the equation.
import { linesOf } from "../../functions/working/line-breaks";
import type { Box } from "../../functions/working/typeset";
import { escaped } from "./xml";

const OPERATORS: Readonly<Partial<Record<string, string>>> = { "=": "=", "+": "+", "−": "-", "×": "×" };
const SPELT: Readonly<Partial<Record<string, string>>> = { ";": "; ", "·": "\u200a·\u200a" };
/** An operator needs something before it. */
const NOTHING: Box = { type: "word", text: "\u200b" };

const run = (words: string): string => `<m:r><m:t>${words}</m:t></m:r>`;

const plainRun = (words: string, look = ""): string =>
  `<m:r><m:rPr><m:nor/></m:rPr>${look}<m:t${words.includes(" ") ? ' xml:space="preserve"' : ""}>${escaped(words)}</m:t></m:r>`;

function plainTextOf(box: Box): string | undefined {
  if (!("text" in box) || box.type === "name") return undefined;
  if (box.type === "sign") return OPERATORS[box.text] ? undefined : (SPELT[box.text] ?? box.text);
  return box.type === "unit" && box.text !== "°" ? `\u00a0${box.text}` : box.text;
}

function nameXml(name: string): string {
  const [, letter, primes] = /^(\p{L})([′*]*)$/u.exec(name) ?? [];
  return letter ? run(letter) + (primes && plainRun(primes)) : plainRun(name, "<w:rPr><w:i/></w:rPr>");
}

function element(box: Box): string {
  const part = (name: string, boxes: readonly Box[]): string => `<m:${name}>${row(boxes)}</m:${name}>`;
  switch (box.type) {
    case "root":
      return `<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>${part("e", box.of)}</m:rad>`;
    case "brackets":
      return `<m:d>${part("e", box.of)}</m:d>`;
    case "fraction":
      return `<m:f>${part("num", box.above)}${part("den", box.below)}</m:f>`;
    case "subscript":
      return `<m:sSub>${part("e", box.base)}${part("sub", box.script)}</m:sSub>`;
    case "power":
      return `<m:sSup>${part("e", box.base)}${part("sup", box.script)}</m:sSup>`;
    case "sign":
      return run(OPERATORS[box.text] ?? "");
    default:
      return box.type === "name" ? nameXml(box.text) : run(box.text);
  }
}

function row(boxes: readonly Box[]): string {
  let [xml, pending] = ["", ""];
  for (const box of boxes) {
    // LibreOffice pushes to the left a numerator that starts with plain text.
    const leads = !xml && !pending && box.type === "number" && /^[\d.,π]+$/.test(box.text);
    const plain = leads ? undefined : plainTextOf(box);
    if (plain === undefined) xml += (pending && plainRun(pending)) + element(box);
    pending = plain === undefined ? "" : pending + plain;
  }
  return xml + (pending && plainRun(pending));
}

/** LibreOffice sets every equation at 12 points, whatever its paragraph's size. This is a digit of its widest font. */
const DIGIT = 136;
const INDENT = 240;

/** A paragraph for each line that the equation takes in `width`. */
export function equationXml(boxes: readonly Box[], width: number): string {
  const paragraphs = linesOf(boxes, (width - INDENT) / DIGIT).map((line, i) => {
    const indent = i ? `<w:ind w:left="${INDENT}"/>` : "";
    const maths = `<m:oMath>${row(i ? [NOTHING, ...line] : line)}</m:oMath>`;
    return `<w:p><w:pPr><w:pStyle w:val="Equation"/>${indent}</w:pPr><m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>${maths}</m:oMathPara></w:p>`;
  });
  return paragraphs.join("");
}
