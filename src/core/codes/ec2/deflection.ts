import { AGEING, USUAL_CURING } from "../../materials/terms";
import { sum } from "../../numeric";
import { ELASTIC } from "../../sections/service-terms";
import { CREEP } from "../../slabs/deflection-terms";
import { text } from "../../text";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import type { Drying } from "../rules/creep";
import type { DeflectionRules } from "../rules/deflection";
import type { Annex } from "./annex";
import { creep } from "./creep";

const ZETA = term("ζ", "ratio", "Weight of the cracked state", "Peso del estado fisurado");
const UNCRACKED = text("{I_g}, as {M_a} is within {M_cr}", "{I_g}, pues {M_a} no supera {M_cr}");

/** Simpson's weights of the left, the middle and the right of a span. */
const WEIGHTS = [1, 4, 1];

function meanCurvature(moments: readonly number[]): string {
  const terms = ["M_a@l", "4·M_a@m", "M_a@r"].flatMap((M, i) => (moments[i] ? [[M, `${M}/I_e${M.slice(-2)}`]] : []));
  return `(${terms.map(([M]) => M).join(" + ")})/(${terms.map(([, curvature]) => curvature).join(" + ")})`;
}

export function deflection(annex: Annex): DeflectionRules {
  const { cite, RH } = annex;
  const concrete = creep(annex);
  const sources = {
    I_e: cite("7.4.3", "min(1/(ζ/I_cr + (1 − ζ)/I_g); I_g)"),
    I_eq: cite("7.4.3", meanCurvature(WEIGHTS)),
    creep: cite("7.4.3", "–"),
  };
  const { clause } = sources.creep;

  function drying(h0: number, t: number, w?: Working): Drying {
    w?.whole().ifUsed().given(AGEING.h0, h0);
    w?.whole().ifUsed().given(AGEING.RH, RH);
    return { h0, RH, cement: "N", t };
  }

  function crackedShare(M: number, M_cr: number, lasting: boolean, w?: Working): number {
    const zeta = 1 - (lasting ? 0.5 : 1) * (M_cr / M) ** 2;
    w?.line(ZETA, cite("7.4.3", `1 − ${lasting ? "0.5·" : ""}(M_cr/M_a)²`), zeta);
    return zeta;
  }

  return {
    inertia(M, { M_cr, I_gross, I_cracked }, w) {
      if (M <= M_cr) {
        w?.found(ELASTIC.I_e, cite("7.4.3", UNCRACKED), I_gross);
        return I_gross;
      }
      const zeta = crackedShare(M, M_cr, false, w);
      const I_e = Math.min(1 / (zeta / I_cracked + (1 - zeta) / I_gross), I_gross);
      w?.line(ELASTIC.I_e, sources.I_e, I_e);
      return I_e;
    },
    // The mean moment over the mean curvature, so that a cracked support softens the span by the moment that it holds.
    spanInertia(moments, I_e, w) {
      const isHeld = moments[0] + moments[2] > 0;
      const weighted = moments.map((M, i) => WEIGHTS[i] * M);
      const I_eq = isHeld ? sum(weighted) / sum(weighted.map((M, i) => M / I_e[i])) : I_e[1];
      w?.line(ELASTIC.I_eq, cite("7.4.3", isHeld ? meanCurvature(moments) : "I_e@m"), I_eq);
      return I_eq;
    },
    creepFactor: (m, { h0 }, age, t) => concrete.coefficient(m, drying(h0, t), age),
    writeCreep(load, m, { h0, t_partitions }, age) {
      const w = load.ifUsed().calling({ t0: "t", t: "t_p" });
      load.whole().ifUsed().given(CREEP.t_partitions, t_partitions);
      concrete.coefficient(m, drying(h0, Infinity, w), age, w.calling({ φ: "λ∞" }));
      concrete.coefficient(m, drying(h0, t_partitions, w), age, w.calling({ φ: "λ_p" }));
    },
    effectiveModulus: {
      shrinkage(m, h0, t, w) {
        w?.whole().ifUsed().given(AGEING.ts, USUAL_CURING);
        return concrete.shrinkage(m, drying(h0, t, w), USUAL_CURING, w).eps_cs;
      },
      crackedShare,
      clauses: { modulus: clause, curvature: clause, between: clause },
    },
    cracksAtFctm: clause,
    sources,
  };
}
