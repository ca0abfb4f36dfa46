// The working of a frame: its stiffness, the balance of each case, stability and drift.
import { DRIFT_SOURCES } from "../actions/drift-limits";
import { SWAY } from "../actions/terms";
import { citeCombination } from "../actions/combinations";
import type { Design } from "../codes/code";
import { SECTION } from "../sections/terms";
import { mapText, text, type Text } from "../text";
import { comparison, mechanics } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import {
  rigidityOf,
  stiffnessFactor,
  totalReaction,
  type Drift,
  type FrameAnalysis,
  type FrameSettings,
} from "./frame";
import { termsOf, type Factors } from "./frame-combinations";
import type { FrameMember } from "./frame-model";
import { FRAME, caseAt } from "./frame-terms";

export const FRAME_SOURCES = {
  solved: mechanics("K·u = F"),
  secondOrder: mechanics(
    text("K(N)·u = F; worst combination and pattern", "K(N)·u = F; peor combinación y alternancia"),
  ),
  critical: mechanics("det K(λ·N) = 0"),
  amplification: mechanics("1/(1 − 1/λ_cr)"),
  balance: mechanics(text("greatest of any case or combination", "el mayor de todas las hipótesis y combinaciones")),
  theta: mechanics("Δδ/h_p"),
};

/** Users' names are words in a line, where these marks would stand for symbols. */
export const asWords = (id: string): string => id.replace(/[|@{}[\]]/g, " ");

const LISTED = 4;

function writeStiffness(w: Working, design: Design, { frame, rules }: FrameAnalysis, settings: FrameSettings): void {
  const alike = new Map<string, FrameMember[]>();
  for (const member of frame.members) {
    const key = [member.kind, member.b, member.h, member.factor].join();
    alike.set(key, [...(alike.get(key) ?? []), member]);
  }
  [...alike.values()].forEach((members, i) => {
    const [member] = members;
    const names =
      members
        .slice(0, LISTED)
        .map(({ id }) => id)
        .join(", ") + (members.length > LISTED ? "…" : "");
    const at = w.at(place(String(i + 1), names, names));
    const isGiven = (member.factor ?? settings.factors[member.kind === "link" ? "column" : member.kind]) !== undefined;
    const [cracked, service] = (["design", "service"] as const).map((state) =>
      rigidityOf(design, settings, member, state),
    );
    at.given(SECTION.b, member.b);
    at.given(SECTION.h, member.h);
    at.given(
      FRAME.k,
      stiffnessFactor(rules, settings, member, "design"),
      isGiven ? "" : rules.sources.stiffness.clause,
    );
    at.given(
      FRAME.k_service,
      stiffnessFactor(rules, settings, member, "service"),
      isGiven ? "" : rules.sources.service.clause,
    );
    at.line(FRAME.EI, mechanics("k·Ec·b·h³/12"), cracked.EI);
    at.line(FRAME.EI_service, mechanics("k_s·Ec·b·h³/12"), service.EI);
    if (cracked.GA < Infinity) at.line(FRAME.GA, mechanics("Ec/2.4·b·h/1.2"), cracked.GA);
  });
}

const SUM_OF_LOADS = mechanics(text("sum of the case's rows", "suma de las filas de la hipótesis"));

function writeBalance(w: Working, { frame, cases, balance }: FrameAnalysis): void {
  for (const { action, loading, reactions } of cases) {
    const at = w.at(caseAt(action));
    totalReaction(frame, reactions).forEach((total, i) => {
      if (!loading.total[i]) return;
      at.found(FRAME.loads[i], SUM_OF_LOADS, loading.total[i]);
      const held = frame.nodes.flatMap((node, n) => (node.held[i] ? [{ ...node, R: reactions[3 * n + i] }] : []));
      for (const { id, row, R } of held)
        at.at(place(String(row), `node ${id}`, `nudo ${id}`)).found(FRAME.reactions[i], FRAME_SOURCES.solved, R);
      at.line(FRAME.reactions[i], mechanics(held.map(({ row }) => `R_${"xy"[i]}@${row}`).join(" + ")), total);
    });
  }
  w.found(FRAME.balance, FRAME_SOURCES.balance, balance);
}

const under = (what: Text | string, { code }: Design, factors: Factors): Text =>
  mapText(
    (language) =>
      `${typeof what === "string" ? what : what[language]}; ${citeCombination(code, { value: 0, factors: termsOf(factors) }).formula as string}`,
  );

function writeDrift(w: Working, design: Design, { frame }: FrameAnalysis, sway: Drift, limit: number): void {
  const [node, column] = [frame.nodes[sway.node].id, sway.storey.run.id].map(asWords);
  w.given(SWAY.limit, limit);
  w.given(FRAME.height, sway.H);
  w.given(FRAME.rise, sway.storey.rise);
  w.found(FRAME.drift, mechanics(under(text(`node ${node}`, `nudo ${node}`), design, sway.factors)), sway.drift);
  w.line(SWAY.drift_max, DRIFT_SOURCES.drift_max, sway.drift_max);
  w.line(SWAY.ratio_building, comparison("δ/δ_lim"), sway.ratios.building);
  w.found(FRAME.shift, mechanics(text(`member ${column}`, `barra ${column}`)), sway.storey.shift);
  w.line(SWAY.theta, FRAME_SOURCES.theta, sway.theta);
  w.line(SWAY.theta_max, DRIFT_SOURCES.theta_max, sway.theta_max);
  w.line(SWAY.ratio_storey, comparison("θ_max/θ_lim"), sway.ratios.storey);
}

export function writeFrame(w: Working, design: Design, analysis: FrameAnalysis, settings: FrameSettings): void {
  const { rules, critical, amplification, sway, tilt } = analysis;
  if (tilt) w.given(FRAME.tilt, tilt, settings.tilt ? "" : rules.sources.tilt.clause);
  writeStiffness(w, design, analysis, settings);
  writeBalance(w, analysis);
  if (critical) {
    w.found(FRAME.lambda, mechanics(under("det K(λ·N) = 0", design, critical.factors)), critical.lambda);
    w.line(FRAME.amplification, FRAME_SOURCES.amplification, amplification);
  } else w.found(FRAME.amplification, mechanics(text("no compression", "sin compresión")), amplification);
  w.given(FRAME.amplification_max, rules.amplification, rules.sources.amplification.clause);
  w.line(
    FRAME.ratio_amplification,
    { ...rules.sources.amplification, formula: critical ? "1/λ_cr/(1 − 1/δ_II,lim)" : "0" },
    analysis.stability,
  );
  if (sway) writeDrift(w, design, analysis, sway, settings.limit);
}
