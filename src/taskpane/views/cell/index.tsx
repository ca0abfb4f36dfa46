import { Body1, Body1Strong, Subtitle2 } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { explainCell, type Explained, type Explanation } from "../../../workbook/explain";
import type { SelectedCell } from "../../../workbook/workbook";
import { usePane } from "../../context";
import { Notice } from "../../notice";
import { useStyles } from "../../styles";
import { Checks } from "./checks";
import { Steps } from "./steps";

/** Moving through cells with the arrow keys should not start a reading at each. */
const SETTLE_MS = 150;

type Reading = { cell: SelectedCell; explanation: Explanation } | Error;

function useSelection(): Reading | undefined {
  const { workbook, language } = usePane();
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    let latest = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    async function read(turn: number): Promise<void> {
      const next = await workbook
        .selectedCell()
        .then(async (cell) => ({ cell, explanation: await explainCell(workbook, cell, language) }))
        .catch((error: unknown) => new Error((error as Error).message));
      if (turn === latest) setReading(next);
    }
    function schedule(): void {
      clearTimeout(timer);
      const turn = ++latest;
      timer = setTimeout(() => void read(turn), SETTLE_MS);
    }
    const stop = workbook.watch(schedule);
    schedule();
    return () => {
      latest = -1;
      clearTimeout(timer);
      stop();
    };
  }, [workbook, language]);
  return reading;
}

function Working({ explained }: { explained: Explained }): ReactElement {
  const { workbook, say } = usePane();
  const { definition, symbol, error, check, notes, steps, stale } = explained;
  const unchecked = check?.lines.flatMap(({ name, state }) => (state === "unchecked" ? [name] : [])).join("; ");
  const inputs = steps.filter(({ formula }) => !formula);
  return (
    <>
      <Body1>
        <Body1Strong>
          {workbook.namespace}.{definition.name}
        </Body1Strong>
        : {say(definition.summary)}
      </Body1>
      {error && (
        <Notice intent="error">
          <b>{error.code}</b> {error.message}
        </Notice>
      )}
      {stale && (
        <Notice intent="warning">
          {say(
            "The cell shows another value than this working: recalculate the workbook.",
            "La celda muestra un valor distinto al de este desarrollo: recalcule el libro.",
          )}
        </Notice>
      )}
      {check && (
        <Notice intent={check.ok ? "success" : "error"}>
          {check.ok ? say("Passes.", "Cumple.") : `${say("Fails:", "No cumple:")} ${check.status}`}
        </Notice>
      )}
      {unchecked && <Notice intent="warning">{`${say("Not checked:", "Sin comprobar:")} ${unchecked}`}</Notice>}
      {notes && <Notice intent="info">{notes}</Notice>}
      {check && (
        <details open={!check.ok}>
          <summary>{say(`Checks (${check.lines.length})`, `Comprobaciones (${check.lines.length})`)}</summary>
          <Checks checks={check.lines} />
        </details>
      )}
      {inputs.length > 0 && (
        <details>
          <summary>{say(`Inputs (${inputs.length})`, `Datos (${inputs.length})`)}</summary>
          <Steps steps={inputs} current={symbol} />
        </details>
      )}
      <Steps steps={steps.slice(inputs.length)} current={symbol} />
    </>
  );
}

export function CellView(): ReactElement | null {
  const styles = useStyles();
  const { say } = usePane();
  const reading = useSelection();
  if (!reading) return null;
  if (reading instanceof Error)
    return (
      <Notice intent="error">{`${say("The selection cannot be read:", "No se puede leer la selección:")} ${reading.message}`}</Notice>
    );
  const { cell, explanation } = reading;
  return (
    <div className={styles.stack}>
      <Subtitle2>{`${cell.sheet}!${cell.address}`}</Subtitle2>
      {explanation.about === "nothing" && (
        <Body1>
          {say(
            "Select a cell with an RC result to see its working, or why it is an error.",
            "Seleccione una celda con un resultado de RC para ver su desarrollo, o por qué da error.",
          )}
        </Body1>
      )}
      {explanation.about === "unreadable" && (
        <Notice intent="info">
          {say(
            `The pane cannot follow ${explanation.part} in this formula. Put that argument in a cell of its own, or give "steps" or "status" as show.`,
            `El panel no puede seguir ${explanation.part} en esta fórmula. Ponga ese argumento en una celda aparte, o use "steps" o "status" en show.`,
          )}
        </Notice>
      )}
      {explanation.about === "call" && <Working explained={explanation} />}
    </div>
  );
}
