import { Button, Field, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { UNIT_SYSTEMS, type UnitSystem } from "../../../functions/units/systems";
import { convertSheet, isUpgradable, readSheet, upgradeSheet } from "../../../workbook/read-sheet";
import { usePane } from "../../context";
import { useAction } from "../../notice";
import { Section } from "../../section";

/** New sheets from the inputs of the active one. */
export function ActiveSheet(): ReactElement {
  const { workbook, language, firm, say } = usePane();
  const { busy, notice, run } = useAction();
  const [units, setUnits] = useState<UnitSystem>(UNIT_SYSTEMS[0]);

  const built = (name: string, from: string): string =>
    say(
      `Built the sheet "${name}" with the inputs of "${from}". An input that was a formula is now its value.`,
      `Se creó la hoja "${name}" con los datos de "${from}". Un dato que era una fórmula es ahora su valor.`,
    );

  async function convert(): Promise<string> {
    const { sheet } = await workbook.selectedCell();
    return built(await convertSheet(workbook, sheet, units, language, firm.profile), sheet);
  }

  async function upgrade(): Promise<string> {
    const { sheet } = await workbook.selectedCell();
    if (!isUpgradable((await readSheet(workbook, sheet, language)).stamp))
      return say(`"${sheet}" has the present layout already.`, `"${sheet}" ya tiene el diseño actual.`);
    return built(await upgradeSheet(workbook, sheet, language, firm.profile), sheet);
  }

  return (
    <Section
      title={say("From the active sheet", "A partir de la hoja activa")}
      about={say(
        "A new sheet with the same inputs, in other units or in the present layout. The active one does not change.",
        "Una hoja nueva con los mismos datos, en otras unidades o con el diseño actual. La activa no cambia.",
      )}
    >
      <Field label={say("Convert to", "Convertir a")} orientation="horizontal">
        <Select value={units} onChange={(_, { value }) => setUnits(value as UnitSystem)}>
          {UNIT_SYSTEMS.map((system) => (
            <option key={system}>{system}</option>
          ))}
        </Select>
      </Field>
      <Button disabled={busy} onClick={() => run(convert)}>
        {say("Convert its units", "Convertir sus unidades")}
      </Button>
      <Button disabled={busy} onClick={() => run(upgrade)}>
        {say("Upgrade an older sheet", "Actualizar una hoja anterior")}
      </Button>
      {notice}
    </Section>
  );
}
