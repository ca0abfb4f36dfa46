import { Button, Caption1, Field } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Text } from "../../../core/text";
import { requireFileSize } from "../../../tables/limits";
import { HEADER_DEPTH, findHeader } from "../../../tables/mapping/header";
import { forPane } from "../../../tables/problems";
import { fromBytes, fromCells, fromText } from "../../../tables/sources";
import { worksheetOf } from "../../../tables/worksheets";
import { usePane } from "../../context";
import { FileButton } from "../../file-button";
import { Notice } from "../../notice";
import { useStyles } from "../../styles";
import { Typed, useImportStyles } from "./controls";
import { kindOf, reasonOf, type Form, type Table, type Update } from "./state";

function headerOf({ source }: Table, { target }: Form): string {
  const kind = kindOf(target) ?? "beam";
  const header = findHeader(source.read(worksheetOf(source, kind, {}), HEADER_DEPTH), kind, {});
  return JSON.stringify([header?.headings.map(({ words }) => words), header?.units]);
}

export function SourcePicker({ form, update }: { form: Form; update: Update }): ReactElement {
  const [styles, { lines }] = [useStyles(), useImportStyles()];
  const { workbook, say } = usePane();
  const [problem, setProblem] = useState<Text>();
  const [busy, setBusy] = useState(false);

  /** What was said of a table's columns, units and signs holds for a mended copy, and must not pass to another. */
  async function open(read: () => Promise<Table | undefined> | Table | undefined): Promise<void> {
    setProblem(undefined);
    setBusy(true);
    try {
      const table = await read();
      const header = table && headerOf(table, form);
      const { worksheet, choices } = header === form.header ? form : { worksheet: undefined, choices: {} };
      const stillThere = table?.source.worksheets.find((name) => name === worksheet);
      update({ table, header, worksheet: stillThere, choices: { ...choices, given: form.choices.given } });
    } catch (error) {
      update({ table: undefined });
      setProblem(reasonOf(error));
    } finally {
      setBusy(false);
    }
  }

  const readRange = async (): Promise<Table> => ({
    source: fromCells(await workbook.selectedValues()),
    origin: "range",
  });

  async function readFile(file: File): Promise<Table> {
    requireFileSize(file.size);
    return { source: fromBytes(new Uint8Array(await file.arrayBuffer())), origin: "file", fileName: file.name };
  }

  function paste(pasted: string): void {
    update({ pasted });
    void open(() => (pasted.trim() ? { source: fromText(pasted), origin: "text" } : undefined));
  }

  const origins = {
    range: say(
      "Read: the selected range. Messages count cells from its first, as A1.",
      "Leído: el rango seleccionado. Los mensajes cuentan las celdas desde la primera, como A1.",
    ),
    text: say("Read: the pasted text.", "Leído: el texto pegado."),
    file: `${say("Read", "Leído")}: ${form.table?.fileName}`,
  };

  return (
    <>
      <div className={styles.actions}>
        <Button disabled={busy} onClick={() => void open(readRange)}>
          {say("Selected range", "Rango seleccionado")}
        </Button>
        <FileButton
          label={say("File…", "Archivo…")}
          accept=".xlsx,.xlsm,.csv,.tsv,.txt,.s2k"
          disabled={busy}
          onFile={(file) => void open(() => readFile(file))}
        />
      </div>
      <Field label={say("Or paste the table, with its header", "O pegue la tabla, con su encabezado")} size="small">
        <Typed rows={3} value={form.pasted} onCommit={paste} />
      </Field>
      {form.table && <Caption1 className={lines}>{origins[form.table.origin]}</Caption1>}
      {problem && <Notice intent="error">{say(forPane(problem))}</Notice>}
    </>
  );
}
