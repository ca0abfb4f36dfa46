import { citing } from "../../working/citation";
import type { DetailingRules } from "../rules/detailing";

/** For the codes that ask for ties round every compressed bar and say nothing of walls: their successor's rule. */
export const UNTIED_WALL: DetailingRules["untiedWall"] = {
  ratio: 0.02,
  source: citing("EN 1992-1-1")("9.6.4", "As ≤ 0.02·Ac"),
};
