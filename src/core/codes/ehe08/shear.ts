import { clamp } from "../../numeric";
import type { Materials } from "../rules/materials";
import type { ShearRules } from "../rules/shear";
import { cite } from "./cite";
import { compressedSteelStrength } from "./section";
import type { Working } from "../../working/working";
import { WEB } from "../../sections/shear-terms";
import { offerWeb } from "../methods/section-lines";
import { cases, type Cited } from "../../working/citation";
import { term } from "../../working/term";

const SHEAR = {
  f1cd: term("f1cd", "stress", "Strength of the struts", "Resistencia de las bielas"),
  xi: term("ξ", "ratio", "Size factor", "Factor de tamaño"),
  rho: term("ρl", "ratio", "Ratio of anchored tension steel", "Cuantía de la armadura de tracción anclada"),
  sigma: term("σ'cd", "stress", "Axial stress that counts", "Tensión axil computable"),
  sigma_net: term("σ'cd,ef", "stress", "Axial stress on the struts", "Tensión axil efectiva en las bielas"),
  K: term("K", "ratio", "Factor of the axial force", "Coeficiente del esfuerzo axil"),
  cot: term("cotθe", "ratio", "Cotangent of the cracks' angle", "Cotangente del ángulo de las fisuras"),
  beta: term("β_θ", "ratio", "Factor of the cracks' angle", "Coeficiente del ángulo de las fisuras"),
  tau_c: term(
    "τ_cu",
    "stress",
    "Shear stress of the concrete beside stirrups",
    "Tensión tangencial del hormigón con estribos",
  ),
  tau_plain: term("τ_u2", "stress", "Shear stress with no stirrups", "Tensión tangencial sin estribos"),
  tau_floor: term("τ_u2,min", "stress", "Least shear stress", "Tensión tangencial mínima"),
};

export function stirrupStrength({ fyd }: Materials, w?: Working): number {
  const strength = Math.min(fyd, 400);
  w?.whole().ifUsed().line(WEB.fywd, cite("40.2", "min(fyd; 400 MPa)"), strength);
  return strength;
}

export function strutStrength({ fck, fcd }: Materials, w?: Working): number {
  const strength = (fck <= 60 ? 0.6 : Math.max(0.9 - fck / 200, 0.5)) * fcd;
  w?.whole()
    .ifUsed()
    .line(SHEAR.f1cd, cite("44.2.3.1", fck <= 60 ? "0.6·fcd" : "max(0.9 − fck[MPa]/200; 0.5)·fcd"), strength);
  return strength;
}

/** The two stresses of 44.2.3.2: ξ·(100·ρ·fcv)^⅓/γc, which the clauses scale by 0.18 or 0.15, and its floor. */
export function concreteStresses(
  { fck, gamma_c }: Materials,
  d: number,
  rho: number,
  fcvMax: number,
): { xi: number; base: number; floor: number } {
  const xi = Math.min(1 + Math.sqrt(200 / d), 2);
  return {
    xi,
    base: (xi * Math.cbrt(100 * Math.min(rho, 0.02) * Math.min(fck, fcvMax))) / gamma_c,
    floor: (0.075 / gamma_c) * xi ** 1.5 * Math.sqrt(Math.min(fck, 60)),
  };
}

/** K of 44.2.3.1. */
function axialFactor(m: Materials, sigma: number, rho2: number, w?: Working): number {
  const sigma_net = sigma - rho2 * compressedSteelStrength(m, w);
  const s = sigma_net / m.fcd;
  const K = s <= 0.5 ? clamp(1 + s, 1, 1.25) : Math.max(2.5 * (1 - s), 0);
  if (w && sigma > 0) {
    const net = rho2 ? "σ'cd,ef" : "σcp";
    if (rho2) w.line(SHEAR.sigma_net, cite("44.2.3.1", "σcp − ρ2·fyc,d"), sigma_net);
    w.line(
      SHEAR.K,
      cite("44.2.3.1", s <= 0.5 ? `min(max(1 + ${net}/fcd; 1); 1.25)` : `max(2.5·(1 − ${net}/fcd); 0)`),
      K,
    );
  }
  return K;
}

/** β of 44.2.3.2.2, for struts at 45°. */
function crackAngleFactor({ fctm }: Materials, sigma: number, w?: Working): number {
  const cotThetaE = Math.sqrt(clamp(1 + sigma / fctm, 0.25, 4));
  const beta = cotThetaE > 1 ? 1 / (2 * cotThetaE - 1) : 1 / (2 - cotThetaE);
  if (w && sigma) {
    w.line(SHEAR.cot, cite("44.2.3.2.2", "√min(max(1 + σcp/fctm; 0.25); 4)"), cotThetaE);
    w.line(SHEAR.beta, cite("44.2.3.2.2", cotThetaE > 1 ? "1/(2·cotθe − 1)" : "1/(2 − cotθe)"), beta);
  }
  return beta;
}

/** The largest spacing, up to a shear of 1/5, 2/3 and all of V_max. */
const SPACINGS = [
  { share: 0.75, most: 600 },
  { share: 0.6, most: 450 },
  { share: 0.3, most: 300 },
].map((row) => ({ ...row, source: cite("44.2.3.4.1", `min(${row.share}·d; ${row.most} mm)`) }));

function largestSpacing(V: number, Vu1: number, d: number, w?: Working): number {
  const { share, most, source } = SPACINGS[V <= Vu1 / 5 ? 0 : V <= (2 * Vu1) / 3 ? 1 : 2];
  const s_max = Math.min(share * d, most);
  w?.line(WEB.s_max, source, s_max);
  return s_max;
}

const overWeb = (stress: string, hasAxial: boolean): string =>
  `${hasAxial ? `max(${stress} + 0.15·σ'cd; 0)` : stress}·bw·d`;
const concreteShare = (hasAxial: boolean): Cited =>
  cite("44.2.3.2.2", `${hasAxial ? "β_θ·" : ""}${overWeb("τ_cu", hasAxial)}`);
const withNoStirrups = (hasAxial: boolean): Cited => cite("44.2.3.2.1.2", overWeb("max(τ_u2; τ_u2,min)", hasAxial));
const crushing = (isCompressed: boolean): Cited => cite("44.2.3.1", `${isCompressed ? "K·" : ""}f1cd·bw·d/2`);

export const shear: ShearRules = {
  web(m, web, V, w) {
    const { bw, d, As, sigma, rho2 = 0 } = web;
    const { sources } = shear;
    const lazy = w?.ifUsed();
    if (w) offerWeb(w, web, V);
    const V_max = (axialFactor(m, sigma, rho2, lazy) * strutStrength(m, w) * bw * d) / 2;
    w?.line(WEB.V_max, crushing(sigma > 0), V_max);

    const counted = Math.min(sigma, 0.3 * m.fcd, 12);
    const force = (stress: number): number => Math.max(stress + 0.15 * counted, 0) * bw * d;
    const rho = Math.min(As / (bw * d), 0.02);
    const plain = concreteStresses(m, d, rho, 60);
    const [tau_c, tau_plain] = [0.15 * concreteStresses(m, d, rho, 100).base, 0.18 * plain.base];
    if (lazy) {
      const at = (formula: string): Cited => cite("44.2.3.2.1.2", formula);
      lazy.once().line(SHEAR.xi, at("min(1 + √(200 mm/d); 2)"), plain.xi);
      lazy.line(SHEAR.rho, at("min(As/(bw·d); 0.02)"), rho);
      if (sigma) lazy.once().line(SHEAR.sigma, at("min(σcp; 0.3·fcd; 12 MPa)"), counted);
      lazy.line(SHEAR.tau_plain, at("0.18/γc·ξ·(100·ρl·min(fck[MPa]; 60))^(1/3) MPa"), tau_plain);
      lazy.once().line(SHEAR.tau_floor, at("0.075/γc·ξ^1.5·√min(fck[MPa]; 60) MPa"), plain.floor);
      lazy.line(SHEAR.tau_c, cite("44.2.3.2.2", "0.15/γc·ξ·(100·ρl·fck[MPa])^(1/3) MPa"), tau_c);
    }
    const V_c = force(tau_c) * crackAngleFactor(m, sigma, lazy);
    const [V_floor, V_plain] = [force(plain.floor), force(Math.max(tau_plain, plain.floor))];
    lazy?.line(WEB.V_plain, withNoStirrups(sigma !== 0), V_plain);
    lazy?.line(WEB.V_floor, cite("44.2.3.2.2", overWeb("τ_u2,min", sigma !== 0)), V_floor);
    w?.line(WEB.V_c, concreteShare(sigma !== 0), V_c);

    const fywd = stirrupStrength(m, w);
    const [Asw_min, st_max] = [(m.fctm * bw) / (7.5 * fywd), Math.min(d, 500)];
    w?.line(WEB.Asw_min, sources.Asw_min, Asw_min);
    const s_max = largestSpacing(V, V_max, d, w);
    w?.line(WEB.st_max, sources.st_max, st_max);
    return { V_c, V_max, V_floor, V_plain, phi: 1, steelLever: 0.9 * d * fywd, Asw_min, s_max, st_max, sources };
  },
  sources: {
    V_c: concreteShare(true),
    V_max: crushing(true),
    V_plain: withNoStirrups(true),
    V_rd: cite("44.2.3.2.2", "min(max(V_c + 0.9·d·fywd·Asw,prov; V_c,min); V_Rd,max)"),
    Asw_calc: cite("44.2.3.2.2", "max(V_Ed − V_c; 0)/(0.9·d·fywd)"),
    Asw_min: cite("44.2.3.4.1", "fctm·bw/(7.5·fywd)"),
    s_max: cases(Object.fromEntries(SPACINGS.map(({ share, source }) => [share, source]))),
    st_max: cite("44.2.3.4.1", "min(d; 500 mm)"),
  },
};
