// The option `members`: which rows are load cases of one member, whose quantities then count once.
import { text } from "../../core/text";
import { BadInput, maybeBlank } from "../cells";

const RULES = ["one", "numbered", "paired"] as const;

/** A number is how many parts of a name, between " / ", name the member. */
export type Members = (typeof RULES)[number] | number;

/** Throws BadInput. */
export function readMembers(cell: unknown): Members | undefined {
  if (maybeBlank(cell)) return undefined;
  const written = String(cell).trim().toLowerCase();
  const members = /^[1-9]\d?$/.test(written) ? Number(written) : RULES.find((rule) => rule === written);
  if (members) return members;
  throw new BadInput(
    text("must be one, numbered, paired or a whole number", "debe ser one, numbered, paired o un número entero"),
    "members",
  );
}

/** For each row's name, a text that the rows of one member share. */
export function memberKeys(names: readonly string[], members?: Members): string[] {
  return names.map((name, i) => {
    if (members === undefined) return String(i);
    if (members === "one") return "";
    if (members === "numbered") return name.replace(/\/\d+$/, "");
    if (members === "paired") return String(i && name === `${names[i - 1]}/2` ? i - 1 : i);
    // An imported name may end in the numbers of its notes.
    return name
      .replace(/ \[[\d,]+\]$/, "")
      .split(" / ", members)
      .join(" / ");
  });
}
