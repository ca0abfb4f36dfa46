import { Badge, Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { CheckLine } from "../../../workbook/explain";
import { usePane } from "../../context";
import { useStyles } from "../../styles";

const COLOURS = { holds: "success", fails: "danger", unchecked: "warning" } as const;

export function Checks({ checks }: { checks: readonly CheckLine[] }): ReactElement {
  const styles = useStyles();
  const { language } = usePane();
  return (
    <ul className={styles.list}>
      {checks.map(({ name, ratio, outcome, state, clause }) => {
        const [word, ...why] = outcome.split(": ");
        const figure = ratio?.toFixed(2).replace(".", language === "es" ? "," : ".");
        return (
          <li key={name} className={styles.step}>
            <span className={styles.spread}>
              <Caption1>{name}</Caption1>
              <Badge appearance="tint" color={COLOURS[state]} className={styles.whole}>
                {figure ? `${figure} · ${word}` : word}
              </Badge>
            </span>
            <Caption1 className={styles.muted}>{[why.join(": "), clause].filter(Boolean).join(" · ")}</Caption1>
          </li>
        );
      })}
    </ul>
  );
}
