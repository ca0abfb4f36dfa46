import { Body1Strong, Caption1, mergeClasses } from "@fluentui/react-components";
import { useCallback, type ReactElement } from "react";
import type { Basis } from "../../../functions/basis";
import { agreementOf, differencesOf, inWords, tallyOf } from "../../../tables/differences";
import type { Imported } from "../../../tables/import";
import type { Member } from "../../../tables/members/member";
import { usePane } from "../../context";
import { useStyles } from "../../styles";
import { useImportStyles } from "./controls";
import { useInSlices } from "./use-verdicts";

const MOST_SHOWN = 200;
const WORST_FIRST = ["unsafe", "notCompared", "safe"];

/** The members whose own results differ from RC's, the unsafe ones first. */
export function OwnResults({ imported, basis }: { imported: Imported; basis: Basis }): ReactElement {
  const [styles, own] = [useStyles(), useImportStyles()];
  const { language, say } = usePane();
  const { mapping, members } = imported;
  const compare = useCallback(
    (member: Member) => {
      const differences = differencesOf(mapping, member, basis);
      const flagged = differences.filter(({ side }) => side !== "agrees");
      return { name: member.name, agreement: agreementOf(differences), flagged };
    },
    [mapping, basis],
  );
  const compared = useInSlices(members, compare);
  const differing = WORST_FIRST.flatMap((wanted) =>
    compared.filter(({ agreement, flagged }) => agreement === wanted && flagged.length),
  );
  const more = differing.length - MOST_SHOWN;
  return (
    <div className={mergeClasses(styles.box, styles.tight)}>
      <Body1Strong>{say(tallyOf(compared.map(({ agreement }) => agreement)))}</Body1Strong>
      {differing.length > 0 && (
        <details open={differing[0].agreement === "unsafe"}>
          <summary className={own.summary}>{say("Yours against RC's", "Los suyos frente a los de RC")}</summary>
          <div className={mergeClasses(styles.tight, own.lines)}>
            {differing.slice(0, MOST_SHOWN).map(({ name, flagged }, i) => (
              <Caption1 key={i}>
                <b>{name}</b>
                {`: ${flagged.map((each) => inWords(each, basis, language)).join("; ")}.`}
              </Caption1>
            ))}
            {more > 0 && (
              <Caption1>
                {say(`And ${more} more: rc-excel check lists all.`, `Y ${more} más: rc-excel check los da todos.`)}
              </Caption1>
            )}
          </div>
        </details>
      )}
    </div>
  );
}
