import { QUANTITY_KEYS } from "../../functions/schedule/rows";
import { ref } from "../area";
import type { Draft } from "../kind";
import type { Area } from "../model";
import { WORDS } from "../words";

export { QUANTITY_KEYS };

/** Adds up the members' quantities off the printed page, and names the totals for the Summary. */
export function totalQuantities({ page, language, data }: Draft, cells: Record<string, Area>): void {
  if (data.repeatsMembers) return;
  for (const key of QUANTITY_KEYS) {
    const [total] = page.dataColumns([WORDS[key][language]], 1);
    page.fill(total, () => `SUM(${ref(cells[key])})`);
    page.sheet.names[`rcx_${key}`] = total;
  }
}
