// Mathematics in MathML, which Office's web views draw themselves.
import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { createElement, type ReactElement } from "react";
import type { Box } from "../functions/working/typeset";

const useStyles = makeStyles({
  wraps: { display: "flex", flexWrap: "wrap", alignItems: "baseline", rowGap: "4px" },
  line: { overflowX: "auto", padding: "3px 0" },
  piece: { fontFamily: '"Cambria Math", "STIX Two Math", "Latin Modern Math", math', fontSize: "15px" },
});

const tag = (name: string, ...children: (ReactElement | string)[]): ReactElement =>
  createElement(name, {}, ...children);
const row = (boxes: readonly Box[]): ReactElement => tag("mrow", ...boxes.map(element));

function element(box: Box): ReactElement {
  switch (box.type) {
    case "name":
      return tag("mi", box.text);
    case "number":
      return tag("mn", box.text);
    case "sign":
      return createElement("mo", { stretchy: "false" }, box.text);
    case "word":
      return tag("mtext", box.text);
    case "unit":
      return tag("mtext", box.text === "°" ? box.text : `\u2009${box.text}`);
    case "root":
      return tag("msqrt", row(box.of));
    case "brackets":
      return tag("mrow", tag("mo", "("), row(box.of), tag("mo", ")"));
    case "fraction":
      return tag("mfrac", row(box.above), row(box.below));
    default:
      return tag(box.type === "power" ? "msup" : "msub", row(box.base), row(box.script));
  }
}

const LONGEST_UNBROKEN = 44;

function lengthOf(box: Box): number {
  const along = (boxes: readonly Box[]): number => boxes.reduce((total, each) => total + lengthOf(each), 0);
  if ("text" in box) return box.text.length + 1;
  if ("of" in box) return along(box.of) + 2;
  return "above" in box ? Math.max(along(box.above), along(box.below)) : along(box.base) + along(box.script) / 2;
}

const sign = (text: string): Box => ({ type: "sign", text });

const bracketed = (boxes: readonly Box[]): Box[] => [sign("("), ...boxes.flatMap(opened), sign(")")];

/** MathML does not wrap, so long brackets and fractions are written along the line. */
function opened(box: Box): Box[] {
  if (lengthOf(box) <= LONGEST_UNBROKEN) return [box];
  if (box.type === "fraction") return [...bracketed(box.above), sign("/"), ...bracketed(box.below)];
  return box.type === "brackets" ? bracketed(box.of) : [box];
}

/** Where a line may break: before its signs. */
function piecesOf(boxes: readonly Box[]): Box[][] {
  const pieces: Box[][] = [[]];
  for (const box of boxes.flatMap(opened)) {
    const last = pieces[pieces.length - 1];
    const before = last.at(-1);
    const follows = before?.type === "sign" && before.text !== ")";
    // An empty word in front keeps the sign's spacing that of an operator between two terms.
    if (box.type === "sign" && "=+−·/".includes(box.text) && !follows) pieces.push([{ type: "word", text: "" }, box]);
    else last.push(box);
    if (box.type === "sign" && box.text === ";") pieces.push([]);
  }
  return pieces.filter((piece) => piece.length);
}

/** Each side of an equation stays on one line if it can. */
export function Maths({ boxes }: { boxes: readonly Box[] }): ReactElement {
  const styles = useStyles();
  const starts = boxes.flatMap((box, i) => (!i || (box.type === "sign" && box.text === "=") ? [i] : []));
  return (
    <div className={mergeClasses(styles.wraps, styles.line)}>
      {starts.map((start, i) => (
        <span key={start} className={styles.wraps}>
          {piecesOf(boxes.slice(start, starts.at(i + 1))).map((piece, key) =>
            createElement("math", { key, displaystyle: "true", className: styles.piece }, row(piece)),
          )}
        </span>
      ))}
    </div>
  );
}
