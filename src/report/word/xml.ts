const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** XML cannot hold most control characters, and a line break would not show. */
export const printable = (words: string): string => words.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

const NEEDS_CARE = /[^ -%'-;=?-~\u00a0-\ud7ff]/;

export const escaped = (words: string): string =>
  !NEEDS_CARE.test(words) ? words : printable(words).replace(/[&<>]/g, (each) => ENTITIES[each]);
