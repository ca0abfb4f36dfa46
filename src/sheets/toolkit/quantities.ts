import { QUANTITY_KEYS } from "../../functions/schedule/rows";
import { ref } from "../area";
import type { Draft } from "../kind";
import type { Area } from "../model";
import { WORDS } from "../words";

export { QUANTITY_KEYS };

/** The Summary is in m³ and kg, and under kip the members are in ft³ and lb. */
const FROM_KIP = { concrete: 0.028316846592, steel: 0.45359237 };

/** Adds up the members' quantities off the printed page, and names the totals for the Summary. */
export function totalQuantities({ page, language, data, basis }: Draft, cells: Record<string, Area>): void {
  if (data.repeatsMembers) return;
  for (const key of QUANTITY_KEYS) {
    const [total] = page.dataColumns([WORDS[key][language]], 1);
    page.fill(total, () => `SUM(${ref(cells[key])})*IF(ISNUMBER(SEARCH("; kip;",${basis})),${FROM_KIP[key]},1)`);
    page.sheet.names[`rcx_${key}`] = total;
  }
}
