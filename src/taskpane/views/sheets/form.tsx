import { Caption1, Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { text, type Text } from "../../../core/text";
import { STARTS, buildSheet, dataFor, usualSize, type Start } from "../../../sheets/build";
import type { SheetKind } from "../../../sheets/kind";
import { floorSheet } from "../../../sheets/kinds/floors/floor";
import type { Sheet } from "../../../sheets/model";
import { fedSheet } from "../../../workbook/feeding";
import { sharedBasis } from "../../../workbook/read-sheet";
import { usePane } from "../../context";
import { inBrief } from "../../formula-writing";
import { useStyles } from "../../styles";
import { BuildButton } from "./build-button";
import { useFeeds } from "./use-feeds";
import { PLAN_STARTS, usePlan, type PlanStart } from "./use-plan";

const START_WORDS: Readonly<Record<Start, Text>> = {
  empty: text("Empty", "Vacía"),
  example: text("With a worked example", "Con un ejemplo resuelto"),
  report: text("With a published report's case", "Con el caso de una memoria publicada"),
};

/** Before a sheet's name, among the starts. */
const FED = "fed:";

type BasisSource = "workbook" | "own" | "shared";

export function SheetForm({ kind }: { kind: SheetKind }): ReactElement {
  const styles = useStyles();
  const { workbook, language, basis, firm, say } = usePane();
  const [start, setStart] = useState<Start>("empty");
  const [typedSize, setTypedSize] = useState<string>();
  const [picked, setPicked] = useState<BasisSource>();
  const feeds = useFeeds(kind);
  const [feed, setFeed] = useState<string>();
  const [planStart, setPlanStart] = useState<PlanStart>();
  const data = dataFor(kind, start);
  const size = typedSize ?? String(usualSize(kind, data));
  // A report's figures hold only under its own basis.
  const source = picked ?? (basis && start !== "report" ? "workbook" : "own");
  const plan = usePlan(planStart, source === "workbook" && basis ? basis : kind.example.basis);

  async function sheet(): Promise<Sheet> {
    if (feed !== undefined) return fedSheet(workbook, kind, feed, language, firm.profile);
    const options = {
      language,
      start,
      data: plan.data(),
      size: planStart ? undefined : Number(size),
      firm: firm.profile,
    };
    if (source !== "shared") return buildSheet(kind, { ...options, basis: source === "workbook" ? basis : undefined });
    const { sheet: active } = await workbook.selectedCell();
    return buildSheet(kind, { ...options, ...(await sharedBasis(workbook, active, language)) });
  }

  function pickStart(value: string): void {
    const isFed = value.startsWith(FED);
    setFeed(isFed ? value.slice(FED.length) : undefined);
    const isPlan = value in PLAN_STARTS;
    setPlanStart(isPlan ? (value as PlanStart) : undefined);
    if (!isFed) setStart(isPlan ? "empty" : (value as Start));
  }

  const choice = (value: BasisSource | `${typeof FED}${string}`, title: string, detail: string): ReactElement => (
    <Radio
      key={value}
      value={value}
      disabled={value === "workbook" && !basis}
      label={
        <span className={styles.tight}>
          {title}
          <Caption1 className={styles.muted}>{detail}</Caption1>
        </span>
      }
    />
  );

  return (
    <>
      <Field label={say("Start", "Empezar")}>
        <RadioGroup
          value={feed === undefined ? (planStart ?? start) : FED + feed}
          onChange={(_, { value }) => pickStart(value)}
        >
          {STARTS.filter((each) => each !== "report" || kind.report).map((each) => (
            <Radio key={each} value={each} label={say(START_WORDS[each])} />
          ))}
          {kind === floorSheet &&
            Object.entries(PLAN_STARTS).map(([value, words]) => <Radio key={value} value={value} label={say(words)} />)}
          {feeds.map((name) =>
            choice(
              `${FED}${name}`,
              say(`From the sheet "${name}"`, `Desde la hoja "${name}"`),
              say(kind.fedBy?.takes ?? kind.summary),
            ),
          )}
        </RadioGroup>
      </Field>
      {feed === undefined && (
        <>
          <Field label={say("Basis", "Bases")}>
            <RadioGroup value={source} onChange={(_, { value }) => setPicked(value as BasisSource)}>
              {choice(
                "workbook",
                say("This workbook's", "Las de este libro"),
                basis ? inBrief(basis) : say("Set it under Basis.", "Defínalas en Bases."),
              )}
              {choice(
                "own",
                start === "report" ? say("The report's", "Las de la memoria") : say("The example's", "Las del ejemplo"),
                inBrief(data.basis),
              )}
              {choice(
                "shared",
                say("The active sheet's", "Las de la hoja activa"),
                say("Linked: change it there, and both follow.", "Vinculadas: cámbielas allí, y ambas las siguen."),
              )}
            </RadioGroup>
          </Field>
          {plan.fields ?? (
            <Field label={say(kind.size.label)}>
              <Input
                type="number"
                min={kind.size.least ?? 1}
                max={kind.size.most}
                value={size}
                onChange={(_, { value }) => setTypedSize(value)}
              />
            </Field>
          )}
        </>
      )}
      <BuildButton sheet={sheet} />
    </>
  );
}
