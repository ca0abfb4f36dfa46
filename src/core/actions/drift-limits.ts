import { cited, comparison, practice } from "../working/citation";

/** Height over allowed drift, where none is given. */
export const USUAL_DRIFT_LIMIT = 750;

/** CTE DB-SE 4.3.3.2 pairs 1/250 with 1/500 for the building. A laxer limit keeps that proportion. */
export const storeyDriftLimit = (limit: number): number => Math.max(1 / 250, 2 / limit);

export const DRIFT_SOURCES = {
  drift_max: practice("H/n_lim"),
  theta_max: cited("CTE DB-SE 4.3.3.2", "max(1/250; 2/n_lim)"),
  ratio: comparison("max(η_δ; η_θ)"),
};
