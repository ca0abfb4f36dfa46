import type { Text } from "../../text";
import type { Citation } from "../../working/citation";

/** The standard for lightweight concrete, known through the Mendoza report's tables and so cited without a clause. */
export const cirsoc202 = (formula: Text | string): Citation => ({ formula, clause: "CIRSOC 202-85" });
