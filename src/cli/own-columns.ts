// The columns that `check` adds for a table that has the user's own results.
import type { Language } from "../core/text";
import type { Basis } from "../functions/basis";
import { agreementOf, differencesOf, inWords, ownResultsIn, type Agreement } from "../tables/differences";
import type { Mapping } from "../tables/mapping/mapping";
import type { Member } from "../tables/members/member";

const WORDS: Readonly<Record<Agreement, string>> = {
  agrees: "AGREES",
  safe: "SAFE",
  unsafe: "UNSAFE",
  notCompared: "NOT COMPARED",
};

export function ownHeadings(mapping: Mapping, { units }: Basis): string[] {
  const pairs = ownResultsIn(mapping).flatMap(({ name, kind }) =>
    ["own", "rc"].map((whose) => `${whose}_${name}${units.symbol(kind) && ` [${units.symbol(kind)}]`}`),
  );
  return pairs.length ? ["comparison", "differences", ...pairs] : [];
}

export function ownCells(
  mapping: Mapping,
  member: Member,
  basis: Basis,
  language: Language,
  tolerance?: number,
): { agreement: Agreement; cells: unknown[] } | undefined {
  const results = ownResultsIn(mapping);
  if (!results.length) return undefined;
  const differences = differencesOf(mapping, member, basis, tolerance);
  const agreement = agreementOf(differences);
  const flagged = differences.filter(({ side }) => side !== "agrees").map((each) => inWords(each, basis, language));
  const pairs = results.flatMap((result) => {
    const { own, rc } = differences.find((each) => each.result === result) ?? {};
    return [own, rc];
  });
  return { agreement, cells: [WORDS[agreement], flagged.join("; "), ...pairs] };
}

/** From a percentage. */
export function toleranceOf(written: string): number {
  const percent = /^\d{1,2}([.,]\d+)? ?%?$/.test(written) ? parseFloat(written.replace(",", ".")) : NaN;
  if (Number.isNaN(percent)) throw new Error(`--tolerance ${written}: must be a percentage, such as 2`);
  return percent / 100;
}
