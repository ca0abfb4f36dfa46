import { BRANSON } from "../../sections/inertia";
import { ELASTIC } from "../../sections/service-terms";
import { text } from "../../text";
import { practice } from "../../working/citation";
import { byTimeFactor } from "../methods/time-factor";
import type { DeflectionRules } from "../rules/deflection";
import type { Edition } from "./edition";

const WHOLE = text("{I_g}, as {M_a} is within 2/3·{M_cr}", "{I_g}, pues {M_a} no supera 2/3·{M_cr}");

/** The code's formula leaves no stiffness without steel, so such a section keeps the uncracked share of Branson's. */
const WITH_NO_STEEL = practice("(2/3·M_cr/M_a)³·I_g");

export function deflectionRules({ cite }: Edition): DeflectionRules {
  const sources = {
    I_e: cite("24.2.3.5", "min(I_cr/(1 − (2/3·M_cr/M_a)²·(1 − I_cr/I_g)); I_g)"),
    I_eq: cite("24.2.3.6", BRANSON.I_eq.formula),
    creep: cite("24.2.4.1", "–"),
  };
  return byTimeFactor((M, { M_cr, I_gross, I_cracked }, w) => {
    // Restrained shrinkage cracks a member before its moment alone would.
    const whole = ((2 / 3) * M_cr) / M;
    if (whole >= 1) {
      w?.found(ELASTIC.I_e, cite("24.2.3.5", WHOLE), I_gross);
      return I_gross;
    }
    const I_e = I_cracked
      ? Math.min(I_cracked / (1 - whole ** 2 * (1 - I_cracked / I_gross)), I_gross)
      : whole ** 3 * I_gross;
    w?.line(ELASTIC.I_e, I_cracked ? sources.I_e : WITH_NO_STEEL, I_e);
    return I_e;
  }, sources);
}
