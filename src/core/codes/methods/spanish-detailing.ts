// The ties and anchorages that EHE-08 and CBH-87 share.
import { ANCHORAGE, BAR, TIE } from "../../bars/terms";
import { atMost } from "../../numeric";
import { text } from "../../text";
import type { Cited } from "../../working/citation";
import { term } from "../../working/term";
import type { Working } from "../../working/working";
import type { AnchoredBar, AnchorageLengths, DetailingRules } from "../rules/detailing";

type Cite = (formula: Cited["formula"]) => Cited;

interface Part<Rules extends keyof DetailingRules, Sources extends string> {
  rules: Pick<DetailingRules, Rules>;
  sources: Record<Sources, Cited>;
}

/** Ties at most `diameters` of the thinnest bar apart. */
export function spanishTies(
  cite: Cite,
  diameters: number,
): Part<"tieDiameter" | "tieSpacing", "tie_diameter" | "tie_spacing"> {
  const sources = {
    tie_diameter: cite("max(Ø_max/4; 6 mm)"),
    tie_spacing: cite(`min(${diameters}·Ø_min; b_min; 300 mm)`),
  };
  return {
    sources,
    rules: {
      tieDiameter(largestBar, w) {
        const least = Math.max(largestBar / 4, 6);
        w?.ifUsed().given(BAR.largest, largestBar);
        w?.line(TIE.diameter_min, sources.tie_diameter, least);
        return least;
      },
      tieSpacing(smallestBar, _, leastSide, w) {
        const s_max = Math.min(diameters * smallestBar, leastSide, 300);
        w?.ifUsed().given(BAR.smallest, smallestBar);
        w?.ifUsed().given(TIE.leastSide, leastSide);
        w?.line(TIE.s_max, sources.tie_spacing, s_max);
        return s_max;
      },
    },
  };
}

const LAP_FACTORS = [
  [0.2, 1.2],
  [0.25, 1.4],
  [1 / 3, 1.6],
  [0.5, 1.8],
];

const BETA = term("β", "ratio", "Factor for the bar's end", "Factor por el tipo de anclaje");
const ENDS = {
  straight: text("straight bar", "prolongación recta"),
  hook: text("hook, with {cd} > 3·{Ø}", "gancho, con {cd} > 3·{Ø}"),
  shallowHook: text(
    "hook, with no cover known to exceed 3·{Ø}",
    "gancho, sin que conste un recubrimiento mayor que 3·{Ø}",
  ),
};
const LAPS = {
  tension: text("table, for {ρ1} and laps closer than 10·{Ø}", "tabla, para {ρ1} y solapos a menos de 10·{Ø}"),
  compression: text("bars in compression", "barras comprimidas"),
};

/** Net and lap lengths from the basic one. Laps are taken as closer than 10 Ø, the longer case. */
export function spanishAnchorage(
  citeNet: Cite,
  citeLap: Cite,
): { from(l_b: number, bar: AnchoredBar, w?: Working): AnchorageLengths; sources: Record<"l_net" | "l_lap", Cited> } {
  const least = { tension: citeNet("max(10·Ø; 150 mm; l_b/3)"), compression: citeNet("max(10·Ø; 150 mm; 2·l_b/3)") };
  const sources = { l_net: citeNet("max(β·k_s·l_b; l_b,min)"), l_lap: citeLap("α·max(k_s·l_b; l_b,min)") };
  return {
    sources,
    from(l_b, { diameter, compressed, hooked, use, lapped, cover }, w) {
      const stress = compressed ? "compression" : "tension";
      const l_min = Math.max(10 * diameter, 150, ((compressed ? 2 : 1) * l_b) / 3);
      w?.line(ANCHORAGE.l_min, least[stress], l_min);
      const hookHolds = hooked && (cover ?? 0) > 3 * diameter;
      const beta = hookHolds ? 0.7 : 1;
      w?.found(BETA, citeNet(ENDS[hookHolds ? "hook" : hooked ? "shallowHook" : "straight"]), beta);
      const l_net = Math.max(beta * l_b * use, l_min);
      w?.line(ANCHORAGE.l_net, sources.l_net, l_net);
      const alpha = compressed ? 1 : (LAP_FACTORS.find(([share]) => atMost(lapped, share))?.[1] ?? 2);
      w?.found(ANCHORAGE.lapFactor, citeLap(LAPS[stress]), alpha);
      const l_lap = alpha * Math.max(l_b * use, l_min);
      w?.line(ANCHORAGE.l_lap, sources.l_lap, l_lap);
      return { l_b, l_net, l_lap };
    },
  };
}
