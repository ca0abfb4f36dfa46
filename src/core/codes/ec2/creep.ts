import { AGEING } from "../../materials/terms";
import { interpolate } from "../../numeric";
import { text } from "../../text";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import type { CreepRules } from "../rules/creep";
import type { Materials } from "../rules/materials";
import type { Annex } from "./annex";

const DAYS_IN_A_MONTH = 30;

/** How the cement shifts the age at loading, and its two factors in drying. */
const CEMENTS = {
  S: { shift: -1, ds1: 3, ds2: 0.13 },
  N: { shift: 0, ds1: 4, ds2: 0.12 },
  R: { shift: 1, ds1: 6, ds2: 0.11 },
};

const K_H = [
  [100, 1],
  [200, 0.85],
  [300, 0.75],
  [500, 0.7],
] as const;

const TERMS = {
  fcm: term("fcm", "stress", "Mean strength", "Resistencia media"),
  alpha: term("α_f", "ratio", "Factor of the strength", "Coeficiente de la resistencia"),
  humidity: term(text("φ_RH", "φ_HR"), "ratio", "Factor of the humidity", "Coeficiente de la humedad"),
  days: term("t0,ef", "ratio", "Age at loading that counts, in days", "Edad de carga computable, en días"),
  basic: term("φ_0", "ratio", "Notional creep coefficient", "Coeficiente básico de fluencia"),
  beta_H: term("β_H", "ratio", "Pace of creep, in days", "Ritmo de la fluencia, en días"),
  drying: term("εcd,0", "ratio", "Basic drying shrinkage", "Retracción básica por secado"),
  k_h: term("k_h", "ratio", "Factor of the notional size", "Coeficiente del espesor medio"),
};

const SINCE_LOADING = "30·(t[months] − t0[months])";
const SINCE_CURING = "30·max(t[months] − ts[months]; 0)";

export function creep({ cite }: Annex): CreepRules {
  const sources = {
    phi: cite("B.1", `φ_0·(${SINCE_LOADING}/(β_H + ${SINCE_LOADING}))^0.3`),
    eps_cd: cite("3.1.4", `k_h·εcd,0·${SINCE_CURING}/(${SINCE_CURING} + 0.04·h0[mm]^1.5)`),
    eps_ca: cite("3.1.4", "2.5·max(fck[MPa] − 10; 0)/10^6·(1 − exp(−0.2·√(30·t[months])))"),
    eps_cs: cite("3.1.4", "εcd + εca"),
  };

  function meanStrength({ fck }: Materials, constants?: Working): number {
    constants?.line(TERMS.fcm, cite("3.1.2", "fck + 8 MPa"), fck + 8);
    return fck + 8;
  }

  return {
    coefficient(m, { h0, RH, cement, t }, t0, w) {
      const constants = w?.whole().ifUsed();
      const fcm = meanStrength(m, constants);
      const alpha = Math.min(35 / fcm, 1);
      const humidity = (1 + (alpha ** 0.7 * (1 - RH)) / (0.1 * Math.cbrt(h0))) * alpha ** 0.2;
      const [loaded, { shift }] = [DAYS_IN_A_MONTH * t0, CEMENTS[cement]];
      const days = Math.max(loaded * (1 + 9 / (2 + loaded ** 1.2)) ** shift, 0.5);
      const basic = (humidity * 16.8) / Math.sqrt(fcm) / (0.1 + days ** 0.2);
      const beta_H = Math.min(1.5 * (1 + (1.2 * RH) ** 18) * h0 + 250 * Math.sqrt(alpha), 1500 * Math.sqrt(alpha));
      const since = DAYS_IN_A_MONTH * Math.max(t - t0, 0);
      const phi = t === Infinity ? basic : basic * (since / (beta_H + since)) ** 0.3;
      if (w && constants) {
        const byCement = shift ? `${shift > 0 ? "·" : "/"}(1 + 9/(2 + (30·t0[months])^1.2))` : "";
        constants.line(TERMS.alpha, cite("B.1", "min(35 MPa/fcm; 1)"), alpha);
        constants.line(TERMS.humidity, cite("B.1", "(1 + α_f^0.7·(1 − RH)/(0.1·h0[mm]^(1/3)))·α_f^0.2"), humidity);
        constants.line(TERMS.beta_H, cite("B.1", "min(1.5·(1 + (1.2·RH)^18)·h0[mm] + 250·√α_f; 1500·√α_f)"), beta_H);
        w.line(TERMS.days, cite("B.1", `max(30·t0[months]${byCement}; 0.5)`), days);
        w.line(TERMS.basic, cite("B.1", "φ_RH·16.8/√fcm[MPa]/(0.1 + t0,ef^0.2)"), basic);
        w.line(AGEING.phi, t === Infinity ? cite("B.1", "φ_0") : since ? sources.phi : cite("B.1", "0"), phi);
      }
      return phi;
    },
    shrinkage(m, { h0, RH, cement, t }, ts, w) {
      const constants = w?.whole().ifUsed();
      const { ds1, ds2 } = CEMENTS[cement];
      const basic =
        0.85e-6 * (220 + 110 * ds1) * Math.exp((-ds2 * meanStrength(m, constants)) / 10) * 1.55 * (1 - RH ** 3);
      const k_h = interpolate(K_H, h0);
      const isFinal = t === Infinity;
      const since = DAYS_IN_A_MONTH * Math.max(t - ts, 0);
      const eps_cd = k_h * basic * (isFinal ? 1 : since / (since + 0.04 * h0 ** 1.5));
      const eps_ca = 2.5e-6 * Math.max(m.fck - 10, 0) * (1 - Math.exp(-0.2 * Math.sqrt(DAYS_IN_A_MONTH * t)));
      const eps_cs = eps_cd + eps_ca;
      if (w && constants) {
        const drying = `0.85·(220 + 110·${ds1})·exp(−${ds2}·fcm[MPa]/10)·1.55·(1 − RH³)/10^6`;
        constants.line(TERMS.drying, cite("B.2", drying), basic);
        constants.found(TERMS.k_h, cite("3.1.4", text("table, for {h0}", "tabla, para {h0}")), k_h);
        w.line(AGEING.eps_cd, isFinal ? cite("3.1.4", "k_h·εcd,0") : sources.eps_cd, eps_cd);
        w.line(AGEING.eps_ca, isFinal ? cite("3.1.4", "2.5·max(fck[MPa] − 10; 0)/10^6") : sources.eps_ca, eps_ca);
        w.line(AGEING.eps_cs, sources.eps_cs, eps_cs);
      }
      return { eps_cd, eps_ca, eps_cs };
    },
    sources,
  };
}
