// Development, hooks and laps of uncoated bars, with no credit for stirrups.
import { ANCHORAGE } from "../../bars/terms";
import { atMost } from "../../numeric";
import { Refusal } from "../../refusal";
import { text } from "../../text";
import { cases, type Cited } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import { BOND_FACTOR, confinementFactor, lapClassFactor, positionFactor } from "../methods/aci-bond";
import { isLightweight } from "../methods/range";
import type { AnchorageLengths, AnchoredBar, DetailingRules } from "../rules/detailing";
import type { Materials } from "../rules/materials";
import { SAME_GRADE, type Edition } from "./edition";

const FACTOR = {
  grade: term("ψg", "ratio", "Factor for the steel's grade", "Factor por el grado del acero"),
  apart: term("ψr", "ratio", "Factor for the hooks' spacing", "Factor por la separación de los ganchos"),
  side: term("ψo", "ratio", "Factor for the hook's side cover", "Factor por el recubrimiento lateral del gancho"),
  strength: term("ψc", "ratio", "Factor for the concrete's strength", "Factor por la resistencia del hormigón"),
  hookSize: term("ψs,h", "ratio", "Factor for the hooked bar's size", "Factor por el diámetro de la barra con gancho"),
  lap: term("l_sc", "size", "Lap for the steel's grade", "Empalme por el grado del acero"),
};

const BY_GRADE = text("Table 25.4.2.5, for {fyk}", "Tabla 25.4.2.5, para {fyk}");
const BY_SIZE = text("Table 25.4.3.2, for {Ø}", "Tabla 25.4.3.2, para {Ø}");
const NO_RELIEF = text("Table 25.4.3.2, with no relief", "Tabla 25.4.3.2, sin reducción");

export function anchorageRules(e: Edition): Pick<DetailingRules, "anchorage"> & {
  sources: Record<keyof AnchorageLengths, Cited>;
} {
  const { cite, si, stress, length, bars, stressUnit, lengthUnit } = e;
  const [shortest, shortestHook, shortestCompressed] = [length(300, 12), length(150, 6), length(200, 8)];
  const [ordinary, strong] = [stress(420, 60_000), stress(550, 80_000)];
  const FY = `fyk[${stressUnit.text}]`;
  /** fy/(λ·√f'c), in the formulas' own units. */
  const over = (root: string): string => `${FY}/(λ_d·${root.split(" ")[0]})`;
  const [ofRoot, ofYield, ofStrongLap] = si ? [0.24, 0.043, 0.13] : [0.02, 0.0003, 0.0009];
  const [ofHook, ofStrength] = si ? [23, 105] : [55, 15_000];

  const straight = (root: string): Cited => cite("25.4.2.4", `${si ? "1/1.1" : "3/40"}·${over(root)}·ψt·ψs·ψg/k_c·Ø`);
  const compressed = (root: string): Cited => cite("25.4.9.2", `max(${ofRoot}·${over(root)}; ${ofYield}·${FY})·Ø`);
  function hooked(root: string): Cited {
    const formula =
      e.hooks === "linear"
        ? `0.24·${over(root)}·ψs,h·Ø`
        : `${over(root)}·ψr·ψo·ψc/${ofHook}·Ø[${lengthUnit.text}]^1.5 ${lengthUnit.text}`;
    return cite("25.4.3.1", `max(${formula}; 8·Ø; ${shortestHook.text})`);
  }
  const L_NET = {
    tension: cite("25.4.2.1, 25.4.10", `max(k_s·l_b; ${shortest.text})`),
    hook: hooked(e.ROOT),
    compression: cite("25.4.9.1, 25.4.10", `max(k_s·l_b; ${shortestCompressed.text})`),
  };
  const L_LAP = {
    tension: cite("25.5.2.1", `max(α·l_b; ${shortest.text})`),
    compression: cite("25.5.5.1", `α·max(l_sc; ${shortest.text})`),
  };

  /** fy/(λ·√f'c). λ is 0.75 in any lightweight concrete, or less if the basis says so. */
  function bond(m: Materials, w?: Working): number {
    const lambda = isLightweight(m) ? Math.min(m.lambda, 0.75) : 1;
    const { clause } = cite("25.4.2.5", "");
    if (lambda < 1) w?.line(BOND_FACTOR.concrete, { clause, formula: "min(λ; 0.75)" }, lambda);
    else w?.given(BOND_FACTOR.concrete, lambda, clause);
    return m.fyk / (lambda * e.cappedRoot(m));
  }

  function development(m: Materials, bar: AnchoredBar, ratio: number, w?: Working): number {
    const { clause } = cite("25.4.2.5", "");
    const psi_t = positionFactor(bar, clause, w);
    const isSmall = atMost(bar.diameter, bars.small.value);
    const psi_s = isSmall ? 0.8 : 1;
    w?.found(BOND_FACTOR.size, { clause, formula: `{Ø} ${isSmall ? "≤" : ">"} ${bars.small.text}` }, psi_s);
    const psi_g = 1 + 0.15 * [ordinary, strong].filter(({ value }) => m.fyk > (1 + SAME_GRADE) * value).length;
    w?.found(FACTOR.grade, { clause, formula: BY_GRADE }, psi_g);
    const confinement = confinementFactor(bar, cite("25.4.2.4", "").clause, w);
    const l_d = ((si ? 1 / 1.1 : 3 / 40) * ratio * psi_t * psi_s * psi_g * bar.diameter) / confinement;
    w?.line(ANCHORAGE.l_b, straight(e.cappedROOT(m)), l_d);
    return l_d;
  }

  /** `cover` is at most half the clear spacing, so 2.5 diameters of it put the hooks 6 apart. */
  function powerHook({ fck }: Materials, { diameter, cover = 0 }: AnchoredBar, w?: Working): number {
    const relief = (factor: keyof typeof FACTOR, diameters: number, without: number): number => {
      const earned = atMost(diameter, bars.lapped.value) && atMost(diameters * diameter, cover);
      w?.found(FACTOR[factor], cite("25.4.3.2", earned ? `{cd} ≥ ${diameters}·{Ø}` : NO_RELIEF), earned ? 1 : without);
      return earned ? 1 : without;
    };
    const [psi_r, psi_o] = [relief("apart", 2.5, 1.6), relief("side", 6, 1.25)];
    const psi_c = Math.min(fck / stressUnit.value / ofStrength + 0.6, 1);
    w?.line(FACTOR.strength, cite("25.4.3.2", `min(fck[${stressUnit.text}]/${ofStrength} + 0.6; 1)`), psi_c);
    return ((psi_r * psi_o * psi_c) / ofHook) * Math.sqrt(diameter / lengthUnit.value);
  }

  function linearHook(_: Materials, { diameter }: AnchoredBar, w?: Working): number {
    const psi_s = 1 + 0.15 * [25, 32].filter((limit) => !atMost(diameter, limit)).length;
    w?.found(FACTOR.hookSize, cite("25.4.3.2", BY_SIZE), psi_s);
    return 0.24 * psi_s;
  }

  const tooLargeToLap = ({ diameter }: AnchoredBar): Refusal | undefined =>
    atMost(diameter, bars.lapped.value) ? undefined : new Refusal("noLap", { limit: bars.lapped.value });

  function tensionLap(bar: AnchoredBar, l_d: number, w?: Working): number {
    const lap = Math.max(lapClassFactor(bar, L_LAP.tension.clause, w) * l_d, shortest.value);
    w?.line(ANCHORAGE.l_lap, L_LAP.tension, lap);
    return lap;
  }

  function inTension(m: Materials, bar: AnchoredBar, w?: Working): AnchorageLengths {
    const ratio = bond(m, w);
    const l_b = development(m, bar, ratio, w);
    // Excess steel shortens no hook (25.4.10.2).
    const hook = bar.hooked && ratio * (e.hooks === "power" ? powerHook : linearHook)(m, bar, w);
    const l_net = hook
      ? Math.max(Math.max(hook, 8) * bar.diameter, shortestHook.value)
      : Math.max(bar.use * l_b, shortest.value);
    w?.line(ANCHORAGE.l_net, hook ? hooked(e.cappedROOT(m)) : L_NET.tension, l_net);
    return { l_b, l_net, l_lap: tooLargeToLap(bar) ?? tensionLap(bar, l_b, w) };
  }

  function compressionLap(m: Materials, bar: AnchoredBar, w?: Working): number {
    const [fy, isOrdinary] = [m.fyk / stressUnit.value, atMost(m.fyk, ordinary.value)];
    let l_sc = (isOrdinary ? e.compressionLap * fy : ofStrongLap * fy - 24) * bar.diameter;
    let formula = isOrdinary ? `${e.compressionLap}·${FY}·Ø` : `(${ofStrongLap}·${FY} − 24)·Ø`;
    if (m.fyk > (1 + SAME_GRADE) * strong.value) {
      // The strongest steel is lapped at least as in tension.
      const asPulled = w?.calling({ l_b: "l_d", l_s: "l_st", α: "α_t" });
      l_sc = Math.max(l_sc, tensionLap(bar, development(m, bar, bond(m), asPulled), asPulled));
      formula = `max(${formula}; l_st)`;
    }
    w?.line(FACTOR.lap, cite("25.5.5.1", formula), l_sc);
    const isWeak = !atMost(e.weakInLaps.value, m.fck);
    const alpha = isWeak ? 4 / 3 : 1;
    w?.found(ANCHORAGE.lapFactor, cite("25.5.5.1", `{fck} ${isWeak ? "<" : "≥"} ${e.weakInLaps.text}`), alpha);
    const lap = alpha * Math.max(l_sc, shortest.value);
    w?.line(ANCHORAGE.l_lap, L_LAP.compression, lap);
    return lap;
  }

  function inCompression(m: Materials, bar: AnchoredBar, w?: Working): AnchorageLengths {
    const l_b = Math.max(ofRoot * bond(m, w), (ofYield * m.fyk) / stressUnit.value) * bar.diameter;
    w?.line(ANCHORAGE.l_b, compressed(e.cappedROOT(m)), l_b);
    const l_net = Math.max(bar.use * l_b, shortestCompressed.value);
    w?.line(ANCHORAGE.l_net, L_NET.compression, l_net);
    return { l_b, l_net, l_lap: tooLargeToLap(bar) ?? compressionLap(m, bar, w) };
  }

  return {
    anchorage: (m, bar, w) => (bar.compressed ? inCompression : inTension)(m, bar, w),
    sources: {
      l_b: cases({ tension: straight(e.ROOT), compression: compressed(e.ROOT) }),
      l_net: { ...cases(L_NET), clause: cite("25.4.2, 25.4.3, 25.4.9", "").clause },
      l_lap: cases(L_LAP),
    },
  };
}
