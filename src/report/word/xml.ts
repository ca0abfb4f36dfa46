const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** XML cannot hold most control characters, and a line break would not show. */
export const printable = (words: string): string => words.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

export const escaped = (words: string): string => printable(words).replace(/[&<>]/g, (each) => ENTITIES[each]);
