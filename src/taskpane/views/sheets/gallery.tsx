import { Button, Caption1, Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Template } from "../../../firm/firm";
import type { SheetKind } from "../../../sheets/kind";
import { SHEET_KINDS } from "../../../sheets/kinds";
import { usePane } from "../../context";
import { SheetPicture } from "./pictures";

export type Choice = { kind: SheetKind } | { template: Template };

const useStyles = makeStyles({
  grid: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(86px, 1fr))",
    gap: tokens.spacingHorizontalXS,
  },
  card: {
    flexDirection: "column",
    justifyContent: "flex-start",
    minWidth: 0,
    padding: "6px 0",
    overflowWrap: "anywhere",
  },
  name: { textAlign: "center", fontSize: "11px", lineHeight: "14px" },
});

export function Gallery({ onChoose }: { onChoose: (choice: Choice) => void }): ReactElement {
  const styles = useStyles();
  const { firm, say } = usePane();
  const card = (choice: Choice, name: string, kind?: SheetKind): ReactElement => (
    <Button
      key={name}
      className={styles.card}
      value={kind?.id}
      title={kind && say(kind.summary)}
      onClick={() => onChoose(choice)}
    >
      <SheetPicture id={kind?.id} />
      <Caption1 className={styles.name}>{name}</Caption1>
    </Button>
  );
  return (
    <>
      {firm.templates.length > 0 && (
        <>
          <Caption1Strong>{firm.profile?.name || say("Templates", "Plantillas")}</Caption1Strong>
          <div className={styles.grid}>{firm.templates.map((template) => card({ template }, template.name))}</div>
          <Caption1Strong>RC</Caption1Strong>
        </>
      )}
      <div className={styles.grid}>{SHEET_KINDS.map((kind) => card({ kind }, say(kind.name), kind))}</div>
    </>
  );
}
