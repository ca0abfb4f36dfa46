import { Body1Strong, Caption1, Field, Input, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { buildSheet } from "../../../sheets/build";
import type { SheetKind } from "../../../sheets/kind";
import { usePane } from "../../context";
import { inBrief } from "../../formula-writing";
import { useStyles } from "../../styles";
import { BuildButton } from "./build-button";

export function SheetForm({ kind }: { kind: SheetKind }): ReactElement {
  const styles = useStyles();
  const { language, basis, firm, say } = usePane();
  const [size, setSize] = useState(String(kind.example.members.length));
  const [picked, setPicked] = useState<string>();
  const source = picked ?? (basis ? "workbook" : "example");
  const options = {
    language,
    size: Number(size),
    basis: source === "workbook" ? basis : undefined,
    firm: firm.profile,
  };

  const label = (title: string, detail: string): ReactElement => (
    <span className={styles.tight}>
      <Body1Strong>{title}</Body1Strong>
      <Caption1 className={styles.muted}>{detail}</Caption1>
    </span>
  );

  return (
    <>
      <Field label={say(kind.size.label)}>
        <Input
          type="number"
          min={kind.size.least ?? 1}
          max={kind.size.most}
          value={size}
          onChange={(_, { value }) => setSize(value)}
        />
      </Field>
      <Field label={say("Basis", "Bases")}>
        <RadioGroup value={source} onChange={(_, { value }) => setPicked(value)}>
          <Radio value="example" label={label(say("The example's", "Las del ejemplo"), inBrief(kind.example.basis))} />
          <Radio
            value="workbook"
            disabled={!basis}
            label={label(
              say("This workbook's", "Las de este libro"),
              basis ? inBrief(basis) : say("Set it under Basis.", "Defínalas en Bases."),
            )}
          />
        </RadioGroup>
      </Field>
      <BuildButton sheet={() => buildSheet(kind, options)} />
    </>
  );
}
