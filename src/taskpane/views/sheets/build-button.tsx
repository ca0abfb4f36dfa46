import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Sheet } from "../../../sheets/model";
import { usePane } from "../../context";
import { useAction } from "../../notice";

export function BuildButton({ sheet }: { sheet: () => Sheet | Promise<Sheet> }): ReactElement {
  const { workbook, say } = usePane();
  const { busy, notice, run } = useAction();

  async function build(): Promise<string> {
    const name = await workbook.addSheet(await sheet());
    return say(
      `Built the sheet "${name}". Type in its yellow cells.`,
      `Se creó la hoja "${name}". Escriba en sus celdas amarillas.`,
    );
  }

  return (
    <>
      <Button appearance="primary" disabled={busy} onClick={() => run(build)}>
        {busy ? say("Building…", "Creando…") : say("Build the sheet", "Crear la hoja")}
      </Button>
      {notice}
    </>
  );
}
