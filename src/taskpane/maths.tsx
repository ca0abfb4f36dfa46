// Mathematics in MathML, which Office's web views draw themselves.
import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { createElement, type ReactElement } from "react";
import { piecesOf, sidesOf } from "../functions/working/line-breaks";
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

/** MathML does not wrap, so longer brackets and fractions are written along the line. */
const LONGEST_UNBROKEN = 36;

/** An empty word in front keeps a sign's spacing that of an operator between two terms. */
const spaced = (piece: Box[]): Box[] => (piece[0].type === "sign" ? [{ type: "word", text: "" }, ...piece] : piece);

/** Each side of an equation stays on one line if it can. */
export function Maths({ boxes }: { boxes: readonly Box[] }): ReactElement {
  const styles = useStyles();
  return (
    <div className={mergeClasses(styles.wraps, styles.line)}>
      {sidesOf(boxes).map((side, i) => (
        <span key={i} className={styles.wraps}>
          {piecesOf(side, LONGEST_UNBROKEN).map((piece, key) =>
            createElement("math", { key, displaystyle: "true", className: styles.piece }, row(spaced(piece))),
          )}
        </span>
      ))}
    </div>
  );
}

/** A symbol among words. */
export function InlineMaths({ boxes }: { boxes: readonly Box[] }): ReactElement {
  return createElement("math", { className: useStyles().piece }, row(boxes));
}
