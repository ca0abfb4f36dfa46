import { Body1Strong, Caption1, mergeClasses } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { numberInWords, text } from "../../../core/text";
import type { Basis } from "../../../functions/basis";
import type { MemberKind } from "../../../tables/choices";
import { ownResultsIn } from "../../../tables/differences";
import type { Imported } from "../../../tables/import";
import { FIELDS } from "../../../tables/mapping/fields";
import type { Member } from "../../../tables/members/member";
import { forPane } from "../../../tables/problems";
import { withheldAmong } from "../../../tables/schedules";
import type { Verdict } from "../../../tables/verdicts";
import { usePane } from "../../context";
import { Notice } from "../../notice";
import { useStyles } from "../../styles";
import { useImportStyles } from "./controls";
import { OwnResults } from "./own-results";
import { useVerdicts } from "./use-verdicts";

const ROWS_SHOWN = 3;

const OUTCOMES = {
  passes: text("PASS", "CUMPLE"),
  fails: text("FAIL", "NO CUMPLE"),
  badInput: text("BAD INPUT", "DATOS ERRÓNEOS"),
};

interface RowProps {
  kind: MemberKind;
  member: Member;
  verdict?: Verdict;
  basis: Basis;
}

function Row({ kind, member, verdict, basis: { units } }: RowProps): ReactElement {
  const [styles, own] = [useStyles(), useImportStyles()];
  const { language, say } = usePane();
  const inputs = [...FIELDS[kind].values()].flatMap(({ name, kind: measure, parameter }) => {
    const value = verdict?.found?.[name] ?? member.inputs[name];
    if (value === undefined) return [];
    const word = parameter?.choices?.find(({ en }) => en === value);
    const shown =
      typeof value === "number"
        ? `${numberInWords(value, language)} ${measure ? units.symbol(measure) : ""}`
        : (word ?? value);
    return `${name} = ${say(shown)}`.trim().replaceAll(" ", "\u00a0");
  });
  return (
    <div className={mergeClasses(styles.box, styles.tight, own.lines)}>
      <Caption1>
        <b>{member.name}</b>
      </Caption1>
      <Caption1>{inputs.join("; ")}</Caption1>
      {member.notes.map((note) => (
        <Caption1 key={note.en} italic>
          {say(note)}
        </Caption1>
      ))}
      {verdict && (
        <Caption1>
          <b>{say(OUTCOMES[verdict.outcome])}</b>
          {verdict.outcome !== "passes" && `: ${say(forPane(text(verdict.status, verdict.status)))}`}
          {verdict.unchecked.length > 0 && `. ${say("Not checked", "Sin comprobar")}: ${verdict.unchecked.join("; ")}.`}
        </Caption1>
      )}
    </div>
  );
}

/** How many rows pass and fail, and in how many each check is not made. */
function Tally({ verdicts, total }: { verdicts: readonly Verdict[]; total: number }): ReactElement {
  const styles = useStyles();
  const { say } = usePane();
  const [passes, fails, bad] = Object.keys(OUTCOMES).map(
    (key) => verdicts.filter(({ outcome }) => outcome === key).length,
  );
  const unchecked = new Map<string, number>();
  for (const verdict of verdicts)
    for (const name of verdict.unchecked) unchecked.set(name, (unchecked.get(name) ?? 0) + 1);
  const names = [...unchecked].map(([name, count]) => `${name} (${count})`).join("; ");
  const done = verdicts.length;
  return (
    <div className={mergeClasses(styles.box, styles.tight)} role="status">
      <Body1Strong>
        {say(`Pass: ${passes}. Fail: ${fails}.`, `Cumplen: ${passes}. No cumplen: ${fails}.`)}
        {bad > 0 && say(` Bad input: ${bad}.`, ` Datos erróneos: ${bad}.`)}
      </Body1Strong>
      {done < total && (
        <Caption1>{say(`Checking: ${done} of ${total}…`, `Comprobando: ${done} de ${total}…`)}</Caption1>
      )}
      {names && <Caption1>{`${say("Not checked", "Sin comprobar")}: ${names}.`}</Caption1>}
    </div>
  );
}

interface Props {
  imported: Imported;
  basis: Basis;
  /** Whether the rows and the notices wait under a heading that opens. */
  isBrief?: boolean;
}

/** The verdicts, the first rows as the sheet will have them, and all that was assumed or left out. */
export function Outcome({ imported, basis, isBrief }: Props): ReactElement {
  const [styles, own] = [useStyles(), useImportStyles()];
  const { language, say } = usePane();
  const { members, mapping, rows, notices, warnings } = imported;
  const verdicts = useVerdicts(imported, basis, language);
  const shown = useMemo(() => [...members.keys()].filter((i) => !members[i].problem).slice(0, ROWS_SHOWN), [members]);
  const alerts = useMemo(() => [...withheldAmong(members), ...warnings], [members, warnings]);
  const counts = say(
    `Rows read: ${rows}. Rows to check: ${members.length}`,
    `Filas leídas: ${rows}. A comprobar: ${members.length}`,
  );
  const details = (
    <div className={styles.tight}>
      {shown.map((i) => (
        <Row key={i} kind={mapping.kind} member={members[i]} verdict={verdicts.at(i)} basis={basis} />
      ))}
      {notices.map((notice) => (
        <Caption1 key={notice.en} className={own.lines}>
          {say(forPane(notice))}
        </Caption1>
      ))}
    </div>
  );

  return (
    <section className={styles.tight}>
      {!isBrief && <Body1Strong>{counts}</Body1Strong>}
      <Tally verdicts={verdicts} total={members.length} />
      {ownResultsIn(mapping).length > 0 && <OwnResults imported={imported} basis={basis} />}
      {alerts.length > 0 && (
        <Notice intent="warning">
          <span className={mergeClasses(styles.tight, own.lines)}>
            {alerts.map((alert) => (
              <Caption1 key={alert.en}>{say(forPane(alert))}</Caption1>
            ))}
          </span>
        </Notice>
      )}
      {isBrief ? (
        <details>
          <summary className={own.summary}>{counts}</summary>
          {details}
        </details>
      ) : (
        details
      )}
    </section>
  );
}
