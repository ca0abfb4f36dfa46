// What a verdict does not cover. The top of a sheet names what its functions never check, and each member's row the rest.
import { text, type Language, type Text } from "../../core/text";
import { quoted } from "../../functions/call";
import { neverChecked } from "../../functions/checks";
import { checksOf, type Definition } from "../../functions/define";
import { nth, ref } from "../area";
import type { Area } from "../model";
import type { Page } from "./page";

const SEE_THE_TABLE = text(
  "and more for some members: see the table of verdicts",
  "y más en algunos elementos: vea la tabla de veredictos",
);

/** The cells that hold each member's own list, and the names that no member is checked for. */
export interface Unchecked {
  own: Area;
  never: string[];
}

/** Gives the formula of each member's list, less the names that close the list of every such member. */
export function ownLists(
  page: Page,
  own: Area,
  members: readonly { definition: Definition; unchecked: Area }[],
  checkedElsewhere: readonly Text[],
  language: Language,
): { formulas: string[]; never: string[] } {
  const closings = new Map<Definition, string[]>();
  const cellOf = new Map<Definition, string>();
  const formulas = members.map(({ definition, unchecked }, i) => {
    if (!closings.has(definition)) {
      const names = neverChecked(checksOf(definition)).map((name) => name[language]);
      const cell = page.helper(nth(own, i).row, 0);
      page.set(cell, names.map((name) => `; ${name}`).join(""));
      closings.set(
        definition,
        names.filter((name) => !checkedElsewhere.some((other) => other[language] === name)),
      );
      cellOf.set(definition, ref(cell));
    }
    // Should a later release close the list otherwise, nothing is taken out, and the row shows it whole.
    return `IFERROR(MID(SUBSTITUTE("; "&${ref(unchecked)},${cellOf.get(definition)}&"",""),3,2000),"")`;
  });
  return { formulas, never: byFunction(closings) };
}

/** One function of a sheet may leave out what another checks, so a name that not all share says whose it is. */
function byFunction(closings: ReadonlyMap<Definition, string[]>): string[] {
  const groups = new Map<string, string[]>();
  for (const name of new Set([...closings.values()].flat())) {
    const owners = [...closings].filter(([, names]) => names.includes(name)).map(([definition]) => definition.name);
    const whose = owners.length < closings.size ? owners.join(", ") : "";
    groups.set(whose, [...(groups.get(whose) ?? []), name]);
  }
  return [...groups].flatMap(([whose, names]) => (whose ? [`${whose} (${names.join("; ")})`] : names));
}

/** The list for the whole sheet: the longest of the members' own, then what is never checked. Uses helpers from `first`. */
export function sheetList(page: Page, first: Area, { own, never }: Unchecked, language: Language): string {
  const [always, longest, others] = [0, 1, 2].map((offset) => ({ ...first, column: first.column + offset }));
  const lists = ref(own);
  page.set(always, never.join("; "));
  const lengths = page.helper(own.row, 1, own.rows);
  page.fill(lengths, (i) => `LEN(${ref(nth(own, i))})`);
  page.set(longest, { formula: `INDEX(${lists},MATCH(MAX(${ref(lengths)}),${ref(lengths)},0))&""` });
  page.set(others, { formula: `SUMPRODUCT(--ISERROR(FIND(${lists},${ref(longest)}&" ")))>0` });
  const more = quoted(`; ${SEE_THE_TABLE[language]}`);
  const joined = `${ref(longest)}&IF(OR(${ref(longest)}="",${ref(always)}=""),"","; ")&${ref(always)}`;
  return `IFERROR(${joined}&IF(${ref(others)},${more},""),"")`;
}
