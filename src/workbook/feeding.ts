// A new sheet that takes its members, and some of their inputs, from another by live links.
import { text, type Language } from "../core/text";
import { ref } from "../sheets/area";
import { buildSheet, dataFor, type SheetOptions } from "../sheets/build";
import type { SheetKind } from "../sheets/kind";
import type { Sheet } from "../sheets/model";
import type { Feed } from "../sheets/schedule/spec";
import { sharedBasis } from "./read-sheet";
import { rcSheets } from "./report";
import type { Workbook } from "./workbook";

const NOT_A_FEED = text("it has no members to link to", "no tiene elementos a los que vincularse");

/** The sheets that can feed a kind. One of format 1 cannot, until it is upgraded. */
export async function feedsOf(workbook: Workbook, { fedBy }: SheetKind): Promise<Feed[]> {
  if (!fedBy) return [];
  return (await rcSheets(workbook)).filter(({ stamp, names }) => stamp?.id === fedBy.id && fedBy.members in names);
}

/** It has a row for each member of that sheet, and follows its basis. Throws a RangeError whose message is for the user. */
export async function fedSheet(
  workbook: Workbook,
  kind: SheetKind,
  name: string,
  language: Language,
  firm?: SheetOptions["firm"],
): Promise<Sheet> {
  const linked = await sharedBasis(workbook, name, language);
  const feed = (await feedsOf(workbook, kind)).find((each) => each.name === name);
  if (!feed || !kind.fedBy) throw new RangeError(`"${name}": ${NOT_A_FEED[language]}`);
  const [, ...rows] = (await workbook.read(name, ref(feed.names[kind.fedBy.members]))) ?? [];
  const members = rows.flatMap(([cell]) => (typeof cell === "string" && cell ? [{ name: cell }] : []));
  const data = { ...dataFor(kind, "empty"), basis: linked.basis, members };
  return buildSheet(kind, { ...linked, language, data, feed, firm });
}
