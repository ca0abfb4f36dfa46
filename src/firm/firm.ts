import type { Language } from "../core/text";
import type { BasisSpec } from "../functions/call";
import { withStock } from "../functions/parameters/stock";
import type { Sheet } from "../sheets/model";
import type { Letterhead } from "../sheets/toolkit/title-block";

export interface Profile extends Letterhead {
  /** Of new sheets and formulas, in a workbook that has none of its own. */
  basis?: BasisSpec;
  /** Bar diameters, in mm. */
  stock?: number[];
  language?: Language;
}

export interface Template {
  name: string;
  sheet: Sheet;
}

export interface Firm {
  profile?: Profile;
  templates: Template[];
}

export const NO_FIRM: Firm = { templates: [] };

/** The profile's basis, with its stock unless the basis names one. */
export function defaultBasis({ basis, stock }: Profile): BasisSpec | undefined {
  return basis && { ...basis, overrides: withStock(basis.overrides, stock) };
}
