// The cracks of a metre of slab or wall.
import type { Design } from "../codes/code";
import type { CrackWidthRules } from "../codes/rules/service";
import { cracking, writeCrackRatios, type CrackInput, type Cracking } from "../sections/cracking";
import { CRACKING } from "../sections/service-terms";
import { SECTION } from "../sections/terms";
import { text } from "../text";
import { cited, mechanics } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { PLATE } from "./terms";

export interface ServiceForces {
  M: number;
  N: number;
  /** The part of M that lasts, which sets the crack width; all of it by default. */
  M_lasting?: number;
}

export interface ServiceDemand {
  service?: ServiceForces;
  exposure?: string;
  /** A limit on the crack width, besides the exposure's. */
  w_max?: number;
}

/** Keeps a moment on the intended side of a change of state. */
const HAIR = 1e-9;

const WHOLE_LOAD = place("k", "under the whole load", "con toda la carga");
const JUST_CRACKED = place(text("cr", "f"), "as it cracks", "al fisurar");
const AS_A_TIE = place("t", "as a tie", "como tirante");

function widthLimit(rules: CrackWidthRules, { exposure, w_max }: ServiceDemand, usual: string, w?: Working): number {
  if (w_max === undefined) return rules.limit(exposure ?? usual, w);
  const limit = exposure ? Math.min(w_max, rules.limit(exposure, w?.calling({ w_max: "w_exp" }))) : w_max;
  w?.ifUsed().given(PLATE.w_given, w_max);
  w?.line(CRACKING.w_max, cited(rules.sources.w_max.clause, exposure ? "min(w_lim; w_exp)" : "w_lim"), limit);
  return limit;
}

/**
 * The width is under the loads that last, and the stresses under all of them.
 * Expects what `cracking` does, and M_qp where it is less than M_s. Writes its lines and the ratios.
 */
export function metreCracks(
  design: Design,
  demand: ServiceDemand & Record<"h" | "d", number>,
  section: Pick<CrackInput, "bands" | "b" | "bars" | "cover">,
  w?: Working,
): Cracking | undefined {
  const { service, h, d } = demand;
  const rules = design.code.service.crackWidth;
  if (!service || !rules) return undefined;
  const { M, N, M_lasting = M } = service;
  const usual = design.code.detailing.plainExposures.moderate;
  const w_max = widthLimit(rules, demand, usual, w);
  const input = {
    ...section,
    N,
    d,
    method: "elastic",
    exposure: demand.exposure ?? usual,
    w_max,
    onGross: true,
  } as const;
  const under = (moment: number, lines?: Working): Cracking => cracking(design, { ...input, M: moment }, lines);

  const whole = under(M);
  const lasts = M_lasting === M;
  // A crack that the whole load opened stays, and closes only in proportion to the moment.
  const staysOpen = whole.cracks && M_lasting < M && M_lasting <= whole.M_cr;
  // A tie's cracks are further apart than a bent section's, and more moment does not narrow them.
  const M_tie = -N * (d - h / 2) * (1 - HAIR);
  const wasTie = N < 0 && M_tie >= 0 && M_tie < M;

  const alone = staysOpen || wasTie ? w?.calling({ w_k: "w_k,0" }) : w;
  let { w_k } = lasts && !w ? whole : under(M_lasting, lasts ? alone : alone?.calling({ M_s: "M_qp" }));
  if (staysOpen) {
    const [lines, M_cr] = [w?.at(JUST_CRACKED).ifUsed(), whole.M_cr * (1 + HAIR)];
    lines?.line(SECTION.Ms, mechanics("M_cr"), M_cr);
    w_k = Math.max(w_k, (under(M_cr, lines).w_k * M_lasting) / whole.M_cr);
  }
  if (wasTie) {
    const lines = w?.at(AS_A_TIE).ifUsed();
    lines?.line(SECTION.Ms, mechanics("−N_s·(d − h/2)"), M_tie);
    w_k = Math.max(w_k, under(M_tie, lines).w_k);
  }
  const crack = { ...whole, w_k };
  if (w) {
    const others = [...(staysOpen ? ["w_k@cr·M_qp/M_cr"] : []), ...(wasTie ? ["w_k@t"] : [])];
    if (others.length) w.line(CRACKING.w_k, cited(rules.sources.w_k.clause, `max(w_k,0; ${others.join("; ")})`), w_k);
    if (!lasts) under(M, w.at(WHOLE_LOAD).once());
    writeCrackRatios(lasts ? w : w.calling({ "σs,ser": "σs,ser@k", "σc,ser": "σc,ser@k" }), crack);
  }
  return crack;
}
