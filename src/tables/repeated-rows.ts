// How a sheet tells which of its imported rows are one member, so that the Summary counts that member once.
import { memberKeys } from "../functions/schedule/members";
import type { SheetData } from "../sheets/kind";
import type { Member } from "./members/member";

/** A member's id, part and storey, any of which may hold the separator itself. */
const NAME_PARTS = [1, 2, 3, 4, 5, 6];

const distinct = (texts: readonly string[]): number => new Set(texts).size;

export function rowCounts(members: readonly Member[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { key } of members) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** `all` has each member's rows in the whole import. One that goes on to another sheet would count on both. */
export function repeatedRows(
  page: readonly Member[],
  all: ReadonlyMap<string, number>,
): Pick<SheetData, "repeatsMembers" | "nameParts"> {
  const own = rowCounts(page);
  if ([...own].some(([key, count]) => count !== all.get(key))) return { repeatsMembers: true };
  if (own.size === page.length) return { repeatsMembers: false };
  const names = page.map(({ name }) => name);
  const nameParts = NAME_PARTS.find((parts) => {
    const keys = memberKeys(names, parts);
    return distinct(keys) === own.size && distinct(keys.map((key, i) => `${key}\n${page[i].key}`)) === own.size;
  });
  return nameParts ? { repeatsMembers: false, nameParts } : { repeatsMembers: true };
}
