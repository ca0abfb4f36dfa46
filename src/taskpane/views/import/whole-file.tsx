import { Body1Strong, Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { text } from "../../../core/text";
import type { Basis } from "../../../functions/basis";
import { forPane } from "../../../tables/problems";
import { titleOfReading, type WholeFile } from "../../../tables/whole-file";
import { usePane } from "../../context";
import { Notice } from "../../notice";
import { useStyles } from "../../styles";
import { useImportStyles } from "./controls";
import { Outcome } from "./outcome";

const ALONE = text(
  "To set this table's columns, units or signs, choose its kind of sheet above.",
  "Para indicar las columnas, unidades o signos de esta tabla, elija arriba su tipo de hoja.",
);

/** Each table of a file, with its verdicts or its problems. */
export function WholeFileOutcome({ file, basis }: { file: WholeFile; basis: Basis }): ReactElement {
  const [styles, own] = [useStyles(), useImportStyles()];
  const { say } = usePane();
  return (
    <>
      {file.readings.map((reading) => (
        <section key={titleOfReading(reading).en} className={styles.tight}>
          <Body1Strong>{say(titleOfReading(reading))}</Body1Strong>
          {reading.imported && <Outcome imported={reading.imported} basis={basis} isBrief />}
          {reading.problem && (
            <Notice intent="error">
              <span className={own.lines}>{`${say(forPane(reading.problem))}\n${say(ALONE)}`}</span>
            </Notice>
          )}
        </section>
      ))}
      {file.notices.map((notice) => (
        <Caption1 key={notice.en} className={own.lines}>
          {say(notice)}
        </Caption1>
      ))}
    </>
  );
}
