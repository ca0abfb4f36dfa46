import { WEB } from "../../sections/shear-terms";
import { PUNCHING, PUNCHING_STEEL } from "../../slabs/punching-terms";
import { cases } from "../../working/citation";
import { criticalSectionAtHalfDepth, legsInArms, sectionBeyondArms, sectionSources } from "../methods/critical-section";
import type { PunchingRules } from "../rules/punching";
import { NAME, cite } from "./cite";
import { cappedSteelStrength } from "./section";

const SECTION = sectionSources(`${NAME} 9.4`, `${NAME} 9.4`, "CIRSOC 201-2025 8.7.6.3");

const STEEL = "0.9·fywd·(sin(α) + cos(α))";

export const punching: PunchingRules = {
  stresses({ fvd }, connection, w) {
    const section = criticalSectionAtHalfDepth(connection, SECTION, w);
    const [tau_rd, crushing, band] = [2 * fvd, section.tau / (3 * fvd), 0.9 * connection.d];
    w?.line(PUNCHING.crushing, punching.sources.crushing, crushing);
    w?.line(PUNCHING.tau_rd, punching.sources.tau_rd, tau_rd);
    w?.ifUsed().line(PUNCHING_STEEL.band, cite("9.4", "0.9·d"), band);
    // Outside the reinforcement the section is far from the column, so it gets the one-way strength and not twice it.
    return { ...section, tau_rd, crushing, tau_c: fvd, tau_out: fvd, s_max: 0.75 * connection.d, band };
  },
  steelStrength: (m, { angle }, w) =>
    0.9 * cappedSteelStrength(m, w, WEB.fywd, "8.2") * (Math.sin(angle) + Math.cos(angle)),
  outerPerimeter: (connection, reach, w) => sectionBeyondArms(connection, reach, SECTION, w),
  lineOfLegs: (connection, _, w) => legsInArms(connection, SECTION, w),
  longestColumn: 2,
  sources: {
    u1: cases(SECTION.u1),
    u0: cases(SECTION.u0),
    beta: SECTION.beta,
    tau: SECTION.tau,
    tau_rd: cite("9.4", "2·fvd"),
    crushing: cite("9.4", "τ_Ed/(3·fvd)"),
    Asw: cite("9.4", `(τ_Ed − fvd)·u1·s/(${STEEL})`),
    tau_cs: cite("9.4", `fvd + ${STEEL}·Asw,prov/(u1·s)`),
    s_max: cite("9.4", "0.75·d"),
    u_out: cite("9.4", "τ_Ed·u1/fvd"),
    legs: SECTION.legs,
    detailing: cite("9.4", "–"),
  },
};
