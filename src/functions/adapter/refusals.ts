import type { Reason, Refusal } from "../../core/refusal";
import type { Language } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { ANALYSIS_REASONS } from "../catalogue/analysis/reasons";
import { BARS_REASONS } from "../catalogue/bars/reasons";
import { BEAMS_REASONS } from "../catalogue/beams/reasons";
import { CELLULAR_REASONS } from "../catalogue/cellular/reasons";
import { COLUMNS_REASONS } from "../catalogue/columns/reasons";
import { FLOORS_REASONS } from "../catalogue/floors/reasons";
import { FOUNDATIONS_REASONS } from "../catalogue/foundations/reasons";
import { MATERIALS_REASONS } from "../catalogue/materials/reasons";
import type { Wording } from "../catalogue/parts/wording";
import { SECTIONS_REASONS } from "../catalogue/sections/reasons";
import { SEISMIC_REASONS } from "../catalogue/seismic/reasons";
import { SLABS_REASONS } from "../catalogue/slabs/reasons";
import { WALLS_REASONS } from "../catalogue/walls/reasons";
import { CellError } from "../cells";
import type { Units } from "../units/units";

const REASONS: Readonly<Record<Reason, Wording>> = {
  ...MATERIALS_REASONS,
  ...SECTIONS_REASONS,
  ...BARS_REASONS,
  ...BEAMS_REASONS,
  ...COLUMNS_REASONS,
  ...SLABS_REASONS,
  ...FLOORS_REASONS,
  ...WALLS_REASONS,
  ...FOUNDATIONS_REASONS,
  ...ANALYSIS_REASONS,
  ...SEISMIC_REASONS,
  ...CELLULAR_REASONS,
};

export function refusalError({ reason, values }: Refusal, units: Units, language: Language): CellError {
  const { code, words } = REASONS[reason];
  return new CellError(
    code,
    words[language].replace(/\{(\w+):(\w+)\}/g, (_, name: string, kind: Kind) =>
      units.describe(values[name], kind, language),
    ),
  );
}
