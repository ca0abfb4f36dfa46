import type { ReactElement } from "react";
import type { Code } from "../../core/codes/code";
import { inLanguage } from "../../core/text";
import { labelOf, type Term } from "../../core/working/term";
import { inNotationOf } from "../../functions/working/steps";
import { typesetSymbol } from "../../functions/working/typeset";
import { usePane } from "../context";
import { InlineMaths } from "../maths";
import { useStyles } from "../styles";

/** An argument's name as a formula takes it, then its label and its symbol as the working prints them. */
export function ArgumentLabel({ name, term, code }: { name: string; term?: Term; code?: Code }): ReactElement {
  const styles = useStyles();
  const { language, say } = usePane();
  const symbol = inNotationOf(code, inLanguage(term?.symbol ?? "", language));
  return (
    <>
      <b>{name}</b>
      {term && <span className={styles.muted}> · </span>}
      {term && say(labelOf(term))}
      {symbol && ", "}
      {symbol && <InlineMaths boxes={typesetSymbol(symbol)} />}
    </>
  );
}
