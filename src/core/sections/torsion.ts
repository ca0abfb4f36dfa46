// The steel that a solid rectangle needs for torsion and shear together.
import type { Design } from "../codes/code";
import type { TorsionDesign, TorsionRules, TwistedSection } from "../codes/rules/torsion";
import { Refusal } from "../refusal";
import { text } from "../text";
import { cited } from "../working/citation";
import type { Working } from "../working/working";
import type { ShearDesign } from "./shear";
import { TORSION } from "./torsion-terms";

export interface TorsionNeed extends TorsionDesign {
  /** With its minimum, and none where the torsion is negligible. */
  Al_needed: number;
}

export function torsionRulesOf({ code }: Design): TorsionRules {
  if (!code.torsion) throw new Refusal("noTorsion");
  return code.torsion;
}

const NEGLIGIBLE = text("none: the code neglects this torsion", "ninguna: la norma desprecia esta torsión");

/** Expects what `TorsionRules.design` does. Writes its lines, and Al,req. */
export function designTorsion(design: Design, section: TwistedSection, shear: ShearDesign, w?: Working): TorsionNeed {
  const rules = torsionRulesOf(design);
  const found = rules.design(design.materials, section, shear, w);
  const { Al, Al_min, isNegligible } = found;
  const Al_needed = isNegligible ? 0 : Math.max(Al, Al_min ?? 0);
  const { clause } = rules.sources.Al_min ?? rules.sources.Al;
  if (isNegligible) w?.found(TORSION.Al_needed, cited(clause, NEGLIGIBLE), 0);
  else w?.line(TORSION.Al_needed, cited(clause, Al_min === undefined ? "Al" : "max(Al; Al,min)"), Al_needed);
  return Object.assign(found, { Al_needed });
}
