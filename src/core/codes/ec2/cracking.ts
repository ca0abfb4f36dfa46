import { CRACKING } from "../../sections/service-terms";
import { text } from "../../text";
import { cited, mechanics } from "../../working/citation";
import { term } from "../../working/term";
import type { CrackWidthRules } from "../rules/service";
import { figure, type Annex } from "./annex";

const TERMS = {
  diameter: term("Ø_eq", "fine", "Equivalent diameter", "Diámetro equivalente"),
  rho: term("ρ_ef", "ratio", "Effective steel ratio", "Cuantía eficaz"),
  spacing: { ...CRACKING.s_m, meaning: text("Largest crack spacing", "Separación máxima de fisuras") },
  strain: {
    ...CRACKING.eps_sm,
    meaning: text(
      "Mean strain of the steel, less the concrete's",
      "Deformación media del acero, menos la del hormigón",
    ),
  },
  apart: term("", "text", "The bars are far apart", "Las barras están muy separadas"),
};

const UNCRACKED = text("none: no crack opens at the bars", "nula: no se abre fisura en las barras");
const MIXED = text("Σ n·Ø²/Σ n·Ø, of the bars", "Σ n·Ø²/Σ n·Ø, de las barras");

/** For ribbed bars under a load that lasts. */
const [K1, KT] = [0.8, 0.4];

export function crackWidth({ cite, k3, k4, w_max, crackLimits, clauses }: Annex): CrackWidthRules {
  const close = (k2: number, diameter: string): string => `${k3}·c_s + ${K1}·${k2}·${k4}·${diameter}/ρ_ef`;
  const sources = {
    Ac_ef: cite("7.3.2", "b·min(2.5·(h − d); (h − x_cr)/3; h/2)"),
    s_m: cite("7.3.4", `${close(0.5, "Ø")} | 1.3·(h − x_cr)`),
    eps_sm: cite("7.3.4", `max(σs,ser − ${KT}·fctm·(1/ρ_ef + αe); 0.6·σs,ser)/Es`),
    w_k: cite("7.3.4", "s_m·εsm"),
    w_max: cited(clauses.cracks, `${w_max ? figure(w_max) : [...new Set(Object.values(crackLimits))].join(", ")} mm`),
    sigma_c_max: cite("7.2", "0.6·fck"),
  };
  return {
    width({ Es, Ec, fctm }, zone, w) {
      const { b, h, d, As, spacing, cover, sigma_s, diameter, meanDiameter, whollyInTension } = zone;
      // A compressed zone that reaches the bars leaves them no crack, so it is taken no deeper.
      const x = zone.x === undefined ? undefined : Math.min(zone.x, d);
      const Ac_ef = zone.Ac_ef ?? b * Math.min(2.5 * (h - d), x === undefined ? h : (h - x) / 3, h / 2);
      const [rho, k2] = [As / Ac_ef, whollyInTension ? 1 : 0.5];
      const areApart = spacing > 5 * (cover + meanDiameter / 2) * (1 + 1e-9);
      const s_m = areApart ? 1.3 * (h - (x ?? 0)) : k3 * cover + (K1 * k2 * k4 * meanDiameter) / rho;
      const eps_sm = Math.max(sigma_s - KT * fctm * (1 / rho + Es / Ec), 0.6 * sigma_s) / Es;
      const w_k = s_m * eps_sm;
      if (w) {
        const isMixed = Math.abs(meanDiameter - diameter) > 1e-9;
        const [bar, open] = [isMixed ? "Ø_eq" : "Ø", x === undefined ? "h" : `(h − ${x < d ? "x_cr" : "d"})`];
        const depth = `b·min(2.5·(h − d); ${x === undefined ? "" : `${open}/3; `}h/2)`;
        if (zone.Ac_ef === undefined) w.line(CRACKING.Ac_ef, cite("7.3.2", depth), Ac_ef);
        else w.given(CRACKING.Ac_ef, Ac_ef);
        w.ifUsed().line(TERMS.rho, mechanics("As/Ac,ef"), rho);
        if (isMixed) w.found(TERMS.diameter, cite("7.3.4", MIXED), meanDiameter);
        w.found(TERMS.apart, cite("7.3.4", `{s_ext} > 5·({c_s} + {${bar}}/2)`), areApart);
        w.line(TERMS.spacing, cite("7.3.4", areApart ? `1.3·${open}` : close(k2, bar)), s_m);
        if (eps_sm) w.line(TERMS.strain, sources.eps_sm, eps_sm);
        else w.found(TERMS.strain, cite("7.3.4", UNCRACKED), eps_sm);
        w.line(CRACKING.w_k, sources.w_k, w_k);
      }
      return { Ac_ef, s_m, eps_sm, w_k };
    },
    limit(exposure, w) {
      const limit = w_max ?? crackLimits[exposure];
      if (w_max) w?.given(CRACKING.w_max, limit);
      else
        w?.found(
          CRACKING.w_max,
          cited(clauses.cracks, text(`table, for class ${exposure}`, `tabla, para la clase ${exposure}`)),
          limit,
        );
      return limit;
    },
    compressionLimit({ fck }, w) {
      w?.whole()
        .ifUsed()
        .line(CRACKING.sigma_c_max, sources.sigma_c_max, 0.6 * fck);
      return 0.6 * fck;
    },
    steelLimit: { share: 0.8, clause: sources.sigma_c_max.clause },
    linearCreep: { share: 0.45, clause: sources.sigma_c_max.clause },
    staysOpen: true,
    restraint: sources.Ac_ef.clause,
    sources,
  };
}
