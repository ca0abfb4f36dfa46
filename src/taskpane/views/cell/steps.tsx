import { Caption1, mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Language } from "../../../core/text";
import { typesetStep } from "../../../functions/working/typeset";
import type { WorkingStep } from "../../../workbook/explain";
import { usePane } from "../../context";
import { Maths } from "../../maths";
import { useStyles } from "../../styles";

function Step({
  step,
  isCurrent,
  language,
}: {
  step: WorkingStep;
  isCurrent: boolean;
  language: Language;
}): ReactElement {
  const styles = useStyles();
  const { meaning, formula, numbers, clause } = step;
  return (
    <li aria-current={isCurrent} className={mergeClasses(styles.step, isCurrent && styles.current)}>
      <span className={styles.spread}>
        <Caption1>{meaning}</Caption1>
        <Caption1 className={mergeClasses(styles.muted, styles.clause)}>{clause}</Caption1>
      </span>
      <Maths boxes={typesetStep(step, language)} />
      {!numbers && formula && <Caption1 className={styles.muted}>{formula}</Caption1>}
    </li>
  );
}

/** `current` is the symbol of the line that the cell shows. */
export function Steps({ steps, current }: { steps: readonly WorkingStep[]; current: string }): ReactElement {
  const styles = useStyles();
  const { language } = usePane();
  return (
    <ol className={styles.list}>
      {steps.map((step, i) => (
        <Step key={i} step={step} isCurrent={!!current && step.symbol === current} language={language} />
      ))}
    </ol>
  );
}
