import { useCallback, useEffect, useState } from "react";
import type { Language } from "../../../core/text";
import type { Basis } from "../../../functions/basis";
import type { Imported } from "../../../tables/import";
import type { Member } from "../../../tables/members/member";
import { verdictOf, type Verdict } from "../../../tables/verdicts";

const SLICE_MS = 40;
/** Long enough for the pane to answer a key or a click between slices. */
const REST_MS = 20;

/** What `work` gives for the first members, and in time for them all. */
export function useInSlices<T>(members: readonly Member[], work: (member: Member) => T): readonly T[] {
  const [found, setFound] = useState<{ members: readonly Member[]; results: readonly T[] }>();
  useEffect(() => {
    const results: T[] = [];
    let timer = setTimeout(function slice() {
      const end = Date.now() + SLICE_MS;
      while (results.length < members.length && Date.now() < end) results.push(work(members[results.length]));
      setFound({ members, results: [...results] });
      if (results.length < members.length) timer = setTimeout(slice, REST_MS);
    });
    return () => clearTimeout(timer);
  }, [members, work]);
  return found?.members === members ? found.results : [];
}

export function useVerdicts(
  { mapping: { kind }, members }: Imported,
  basis: Basis,
  language: Language,
): readonly Verdict[] {
  const check = useCallback((member: Member) => verdictOf(kind, member, [], basis, language), [kind, basis, language]);
  return useInSlices(members, check);
}
