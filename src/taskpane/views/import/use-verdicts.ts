import { useEffect, useState } from "react";
import type { Language } from "../../../core/text";
import type { Basis } from "../../../functions/basis";
import type { Imported } from "../../../tables/import";
import { verdictOf, type Verdict } from "../../../tables/verdicts";

const SLICE_MS = 40;
/** Long enough for the pane to answer a key or a click between slices. */
const REST_MS = 20;

/** The verdicts of the first members, and in time of them all. */
export function useVerdicts(imported: Imported, basis: Basis, language: Language): readonly Verdict[] {
  const [found, setFound] = useState<{ imported: Imported; verdicts: readonly Verdict[] }>();
  useEffect(() => {
    const { mapping, members } = imported;
    const verdicts: Verdict[] = [];
    let timer = setTimeout(function slice() {
      const end = Date.now() + SLICE_MS;
      while (verdicts.length < members.length && Date.now() < end)
        verdicts.push(verdictOf(mapping.kind, members[verdicts.length], [], basis, language));
      setFound({ imported, verdicts: [...verdicts] });
      if (verdicts.length < members.length) timer = setTimeout(slice, REST_MS);
    });
    return () => clearTimeout(timer);
  }, [imported, basis, language]);
  return found?.imported === imported ? found.verdicts : [];
}
