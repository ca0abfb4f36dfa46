import { useEffect, useState } from "react";
import type { SheetKind } from "../../../sheets/kind";
import { feedsOf } from "../../../workbook/feeding";
import { usePane } from "../../context";

/** The names of the workbook's sheets that can feed a kind. None is offered where they cannot be read. */
export function useFeeds(kind: SheetKind): string[] {
  const { workbook } = usePane();
  const [names, setNames] = useState<string[]>([]);
  useEffect(() => {
    let isShown = true;
    void feedsOf(workbook, kind)
      .catch(() => [])
      .then((feeds) => isShown && setNames(feeds.map(({ name }) => name)));
    return () => void (isShown = false);
  }, [workbook, kind]);
  return names;
}
