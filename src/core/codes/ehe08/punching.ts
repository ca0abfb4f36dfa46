import { atMost } from "../../numeric";
import { PUNCHING, PUNCHING_STEEL } from "../../slabs/punching-terms";
import { cases, cited, type Cited } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { equivalentForce } from "../methods/plastic-shear";
import {
  around,
  byPosition,
  criticalLength,
  effectiveAtFace,
  effectiveLength,
  withNearOpenings,
} from "../methods/punching-perimeter";
import type { Materials } from "../rules/materials";
import type { Connection, Position, PunchingRules, PunchingStresses } from "../rules/punching";
import { NAME, cite } from "./cite";
import { concreteStresses, stirrupStrength, strutStrength } from "./shear";

export const BETA: Record<Position, number> = { interior: 1.15, edge: 1.4, corner: 1.5 };

const TERMS = {
  xi: term("ξ", "ratio", "Size factor", "Factor de tamaño"),
  tau_rho: term("τ_ρ", "stress", "Resistance from the steel ratio", "Resistencia según la cuantía"),
  tau_min: term("τ_min", "stress", "Least resistance", "Resistencia mínima"),
};

const U1 = byPosition(`${NAME} 46.2`, "2·(c1 + c2) + 4·π·d", "2·c1 + c2 + 2·π·d", "c1 + c2 + π·d");
const U0 = byPosition(`${NAME} 46.4.3`, "2·(c1 + c2)", "c2 + min(3·d; 2·c1)", "min(c1; 1.5·d) + min(c2; 1.5·d)");
const OUTER = byPosition(
  `${NAME} 46.4.2`,
  "2·(c1 + c2) + 2·π·(r + 2·d)",
  "2·c1 + c2 + π·(r + 2·d)",
  "c1 + c2 + π/2·(r + 2·d)",
);
const LEGS = byPosition(`${NAME} 46.5`, "2·(c1 + c2) + 2·π·a", "2·c1 + c2 + π·a", "c1 + c2 + π/2·a");

const RAISED_BETA = cited(`${NAME} 46.3; CE A19 6.4.3`, "max(β_min; F_ef/N_Ed)");
const STEEL = "1.5·fywd·sin(α)";

const byRatio = (rho = "ρ", fck = "fck[MPa]"): string => `0.18/γc·ξ·(100·${rho}·${fck})^(1/3) MPa`;
const atLeast = (fck = "fck[MPa]"): string => `0.075/γc·ξ^1.5·√${fck} MPa`;

function wholeAtFace({ position, c1, c2, d }: Connection): number {
  switch (position) {
    case "interior":
      return 2 * (c1 + c2);
    case "edge":
      return c2 + Math.min(3 * d, 2 * c1);
    case "corner":
      return Math.min(c1, 1.5 * d) + Math.min(c2, 1.5 * d);
  }
}

/** Moments may act with no N, and then no β gives their force. */
function writeDemand(w: Working, connection: Connection, least: number, stresses: PunchingStresses): void {
  const { N, M1, M2 } = connection;
  const { sources } = punching;
  const hasMoment = M1 !== 0 || M2 !== 0;
  if (!hasMoment && (connection.beta ?? 1) === 1) w.given(PUNCHING.beta, least, sources.tau.clause);
  else {
    w.given(PUNCHING.beta_min, least, sources.tau.clause);
    w.line(PUNCHING.beta, hasMoment && N > 0 ? RAISED_BETA : cite("46.3", "β_min"), stresses.beta);
  }
  const withForce = (source: Cited): Cited =>
    hasMoment && N <= 0 ? cited(source.clause, (source.formula as string).replace("β·N_Ed", "F_ef")) : source;
  w.line(PUNCHING.tau, withForce(sources.tau), stresses.tau);
  w.line(PUNCHING.crushing, withForce(sources.crushing), stresses.crushing);
}

function writeResistance(
  w: Working,
  { fck }: Materials,
  rho: number,
  xi: number,
  tau_rho: number,
  tau_min: number,
): void {
  const [ratio, fcv] = [rho > 0.02 ? "min(ρ; 0.02)" : "ρ", fck > 60 ? "min(fck[MPa]; 60)" : "fck[MPa]"];
  w.given(PUNCHING.rho, rho);
  w.line(TERMS.xi, cite("46.3", "min(1 + √(200 mm/d); 2)"), xi);
  w.line(TERMS.tau_rho, cite("46.3", byRatio(ratio, fcv)), tau_rho);
  w.line(TERMS.tau_min, cite("46.3", atLeast(fcv)), tau_min);
}

export const punching: PunchingRules = {
  stresses(m, connection, w) {
    const { N, d, rho, beta: least = BETA[connection.position] } = connection;
    const [near, critical] = [withNearOpenings(connection, 0), around(2 * d)];
    const u1 = criticalLength(near, critical, U1, w);
    const u0 = effectiveAtFace(near, wholeAtFace(connection), critical, U0, w);
    const F = Math.max(least * N, equivalentForce(near, w));
    const { xi, base, floor } = concreteStresses(m, d, rho, 60);
    const tau_rd = Math.max(0.18 * base, floor);
    const stresses = {
      u1,
      u0,
      beta: N > 0 ? F / N : least,
      tau: F / (u1 * d),
      tau_rd,
      crushing: F / (u0 * d) / (0.5 * strutStrength(m, w?.ifUsed())),
      tau_c: 0.75 * tau_rd,
      tau_out: 0.18 * base,
      s_max: 0.75 * d,
      band: 1.5 * d,
    };
    if (w) {
      writeDemand(w, connection, least, stresses);
      writeResistance(w, m, rho, xi, stresses.tau_out, floor);
      w.line(PUNCHING.tau_rd, cite("46.3", "max(τ_ρ; τ_min)"), tau_rd);
      w.ifUsed().line(PUNCHING_STEEL.band, cite("46.4.1", "1.5·d"), stresses.band);
    }
    return stresses;
  },
  steelStrength: (m, { angle }, w) => 1.5 * stirrupStrength(m, w) * Math.sin(angle),
  outerPerimeter(connection, reach, w) {
    const { d, position } = connection;
    const printed = w && { w, as: PUNCHING_STEEL.outer, whole: OUTER[position] };
    return effectiveLength(withNearOpenings(connection, reach), around(reach + 2 * d), around(2 * d), printed);
  },
  lineOfLegs(connection, distance, w) {
    const { d, position } = connection;
    const printed = w && { w, as: PUNCHING_STEEL.line, whole: LEGS[position] };
    const length = effectiveLength(withNearOpenings(connection, 0), around(distance), around(2 * d), printed);
    const depths = atMost(distance, 2 * d) ? 1.5 : 2;
    w?.line(PUNCHING_STEEL.st_max, cite("46.5", `${depths}·d`), depths * d);
    return { length, spacing: depths * d };
  },
  sources: {
    u1: cases(U1),
    u0: cases(U0),
    beta: RAISED_BETA,
    tau: cite("46.3", "β·N_Ed/(u1·d)"),
    tau_rd: cite("46.3", `max(${byRatio()}; ${atLeast()})`),
    crushing: cite("46.4.3", "β·N_Ed/(u0·d)/(0.5·f1cd)"),
    Asw: cite("46.4.1", `(τ_Ed − 0.75·τ_Rd)·u1·s/(${STEEL})`),
    tau_cs: cite("46.4.1", `0.75·τ_Rd + ${STEEL}·Asw,prov/(u1·s)`),
    s_max: cite("46.5", "0.75·d"),
    u_out: cite("46.4.2", "τ_Ed·u1/τ_ρ"),
    legs: cite("46.5", "u_t/s_t,max"),
    detailing: cite("46.5", "–"),
  },
};
