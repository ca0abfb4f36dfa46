import { Field, Input, Select, Textarea, makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Text } from "../../../core/text";
import { usePane } from "../../context";
import { useStyles } from "../../styles";

export const useImportStyles = makeStyles({
  column: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 4fr) minmax(0, 7fr) minmax(0, 4fr)",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
  },
  wide: { gridColumnEnd: "span 2" },
  clipped: { display: "block", overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  lines: { whiteSpace: "pre-line", overflowWrap: "anywhere" },
  narrow: { minWidth: 0, width: "100%", "& select": { minWidth: 0, width: "100%", textOverflow: "ellipsis" } },
  summary: { cursor: "pointer", paddingBottom: tokens.spacingVerticalXS },
});

interface PickProps<T extends string> {
  label: Text;
  value: T | undefined;
  options: Readonly<Record<T, Text | string>>;
  /** The words for making no choice. Left out, one must be made. */
  unset?: string;
  onPick: (value: T | undefined) => void;
}

export function Pick<T extends string>({ label, value, options, unset, onPick }: PickProps<T>): ReactElement {
  const { say } = usePane();
  return (
    <Field label={say(label)} size="small">
      <Select
        className={useImportStyles().narrow}
        value={value ?? ""}
        onChange={(_, data) => onPick((data.value as T) || undefined)}
      >
        {unset !== undefined && <option value="">{unset}</option>}
        {Object.entries<Text | string>(options).map(([key, words]) => (
          <option key={key} value={key}>
            {say(words)}
          </option>
        ))}
      </Select>
    </Field>
  );
}

interface TypedProps {
  value: string;
  onCommit: (value: string) => void;
  placeholder?: string;
  label?: string;
  /** With these, it is a text area. */
  rows?: number;
}

const PAUSE_MS = 400;

/** Text that takes effect at a pause in typing, as each change reads the whole table again. */
export function Typed({ value, onCommit, placeholder, label, rows }: TypedProps): ReactElement {
  const { shrinks } = useStyles();
  const [typed, setTyped] = useState<string>();
  const commit = useRef<() => void>();
  commit.current = () => {
    if (typed === undefined) return;
    setTyped(undefined);
    onCommit(typed);
  };
  useEffect(() => {
    const timer = setTimeout(() => commit.current?.(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const props = {
    size: "small" as const,
    className: shrinks,
    value: typed ?? value,
    placeholder,
    "aria-label": label,
    spellCheck: false,
    onChange: (_: unknown, data: { value: string }) => setTyped(data.value),
    onBlur: () => commit.current?.(),
  };
  return rows ? <Textarea {...props} rows={rows} resize="vertical" wrap="off" /> : <Input {...props} />;
}
