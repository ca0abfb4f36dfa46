// A continuous beam's load cases in the working: their loads, their support moments and the proof of these.
import { sum } from "../numeric";
import { text } from "../text";
import { mechanics } from "../working/citation";
import { numbered, place, type Place } from "../working/term";
import type { Working } from "../working/working";
import { imposedCases, isLoaded, type BeamEnvelope, type BeamLoading } from "./beam-envelope";
import { rootMoment, rotationTerms, total, type PrintedSpan, type Side } from "./beam-formulas";
import { solveBeam, type BeamModel, type SolvedSpan, type SpanLoad } from "./beam-stiffness";
import { SPANS, letterOf, spanAt, supportAt } from "./terms";

export interface LoadCase {
  action: "G" | "Q";
  mark: string;
  place: Place;
  loads: readonly SpanLoad[];
  solved: SolvedSpan[];
}

const SOLVED = mechanics(text("stiffness method, K·u = F", "método de rigidez, K·u = F"));

export class BeamCases {
  readonly dead: LoadCase;
  readonly live: LoadCase[];
  /** Point loads are numbered along the beam, and a load's two parts share its number. */
  private readonly numbers = new Map<SpanLoad["points"][number], number>();

  constructor(
    readonly model: BeamModel,
    readonly loading: BeamLoading,
    { dead, live }: BeamEnvelope,
  ) {
    const { permanent, imposed } = loading;
    for (const loads of [permanent, imposed])
      loads.flatMap(({ points }) => points).forEach((point, k) => this.numbers.set(point, k + 1));
    this.dead = {
      action: "G",
      mark: "G",
      place: place("G", "permanent load", "carga permanente"),
      loads: permanent,
      solved: dead,
    };
    this.live = imposedCases(imposed).map((loads, k) => {
      const i = loads.findIndex(isLoaded);
      const isUpward = loads[i].w < 0 || loads[i].points.some(({ P }) => P < 0);
      const { mark, en, es } = isUpward
        ? { mark: `U${i + 1}`, en: "upward imposed load on span", es: "sobrecarga ascendente en el vano" }
        : { mark: `Q${i + 1}`, en: "imposed load on span", es: "sobrecarga en el vano" };
      return { action: "Q", mark, place: place(mark, `${en} ${i + 1}`, `${es} ${i + 1}`), loads, solved: live[k] };
    });
  }

  /** The end at which a span is held, if it is a cantilever. */
  rootOf(i: number): Side | undefined {
    const { spans, left, right } = this.model;
    return i === 0 && left === "free" ? 1 : i === spans.length - 1 && right === "free" ? 0 : undefined;
  }

  /** The spans that meet at a node, each with its end there. */
  meetingAt(node: number): (readonly [span: number, side: Side])[] {
    return (
      [
        [node - 1, 1],
        [node, 0],
      ] as const
    ).filter(([i]) => i >= 0 && i < this.model.spans.length);
  }

  /** A pinned or free end has none. */
  hasMoment(node: number): boolean {
    const { spans, left, right } = this.model;
    return node === 0 ? left === "fixed" : node < spans.length || right === "fixed";
  }

  private cantileverAt(node: number): number | undefined {
    return this.meetingAt(node).find(([i, side]) => this.rootOf(i) === side)?.[0];
  }

  /** A support's moment under these cases together. `elastic` is before the redistribution. */
  moment(cases: readonly LoadCase[], node: number, elastic = false): string | undefined {
    if (!this.hasMoment(node)) return undefined;
    const cantilever = this.cantileverAt(node);
    const symbol = elastic && this.loading.redistribution && cantilever === undefined ? "M_e" : "M";
    const parts = cases
      .filter(({ action, loads }) => action === "G" || cantilever === undefined || isLoaded(loads[cantilever]))
      .map(({ mark }) => `${symbol}@${mark}@${letterOf(node)}`);
    return parts.length > 1 ? `(${total(parts)})` : parts.at(0);
  }

  /** A span under these cases together. */
  span(cases: readonly LoadCase[], i: number, elastic = false): PrintedSpan {
    const uniform = cases.find(({ loads }) => loads[i].w !== 0);
    const points = cases.flatMap(({ action, loads }) =>
      loads[i].points
        .filter(({ P }) => P !== 0)
        .map((point) => {
          const mark = `P${this.numbers.get(point) ?? 0}`;
          return { P: `${action}@${mark}`, a: `a@${mark}`, at: point.a };
        }),
    );
    return {
      L: `L@${i + 1}`,
      I: `I@${i + 1}`,
      length: this.model.spans[i].L,
      w: uniform && `${uniform.action.toLowerCase()}@${i + 1}`,
      points,
      moments: [this.moment(cases, i, elastic), this.moment(cases, i + 1, elastic)],
    };
  }

  writeLoads(w: Working, inertias?: readonly number[]): void {
    const [{ spans }, { permanent, imposed }] = [this.model, this.loading];
    spans.forEach(({ L }, i) => {
      const at = w.at(spanAt(i));
      at.given(SPANS.L, L);
      at.given(SPANS.I, inertias?.[i]);
      at.given(SPANS.g, permanent[i].w);
      at.given(SPANS.q, imposed[i].w || undefined);
    });
    permanent.forEach(({ points }, i) => {
      const before = spans.slice(0, i);
      points.forEach((point, k) => {
        const at = w.at(numbered(this.numbers.get(point) ?? 0, "point load", "carga puntual", "P"));
        at.given(SPANS.x_P, sum(before.map(({ L }) => L)) + point.a);
        at.given(SPANS.G, point.P);
        at.given(SPANS.Q, imposed[i].points[k].P);
        at.line(SPANS.a, mechanics(total(["x", ...before.map((_, j) => `−L@${j + 1}`)])), point.a);
      });
    });
  }

  /** The support moments of one case. Those that the solver gave are proved next to the spans that it loads. */
  writeMoments(w: Working, each: LoadCase): void {
    const { redistribution } = this.loading;
    const elastic = redistribution ? solveBeam(this.model, each.loads) : each.solved;
    const at = (node: number): Working => w.at(each.place).at(supportAt(node));
    const nodes = Array.from({ length: elastic.length + 1 }, (_, node) => node).filter((node) =>
      this.moment([each], node),
    );
    for (const node of nodes) {
      const [cantilever, M] = [this.cantileverAt(node), this.momentOf(elastic, node)];
      if (cantilever === undefined) at(node).found(redistribution ? SPANS.M_elastic : SPANS.M_support, SOLVED, M);
      else
        at(node).line(
          SPANS.M_support,
          mechanics(rootMoment(this.span([each], cantilever), cantilever < node ? 1 : 0)),
          M,
        );
    }
    const redundant = nodes.filter((node) => this.cantileverAt(node) === undefined);
    for (const node of redundant)
      if (this.meetingAt(node).some(([i]) => isLoaded(each.loads[i])))
        this.writeContinuity(at(node), each, elastic, node);
    for (const node of redistribution ? redundant : [])
      at(node).line(SPANS.M_support, mechanics("(1 − r)·M_e"), this.momentOf(each.solved, node));
  }

  /** One case's moment over a node. */
  momentOf(solved: readonly SolvedSpan[], node: number): number {
    return node < solved.length ? solved[node].M(0) : solved[node - 1].M(this.model.spans[node - 1].L);
  }

  /** The two sides of the three-moment equation, each from its own numbers: they agree where the slope is continuous. */
  private writeContinuity(w: Working, each: LoadCase, elastic: readonly SolvedSpan[], node: number): void {
    const meeting = this.meetingAt(node);
    const [[first]] = meeting;
    const sides = meeting.map(([i, side]) => {
      const [{ L, EI }, { w: uniform, points }] = [this.model.spans[i], each.loads[i]];
      const weight = this.model.spans[first].EI / EI;
      const weighted = (terms: string[]): string[] =>
        weight === 1 || !terms.length ? terms : [`(${total(terms)})·I@${first + 1}/I@${i + 1}`];
      const { moments, loads } = rotationTerms(this.span([each], i, true), side);
      const ofPoints = points.map(({ a, P }) => (P * a * (L - a) * (side ? L + a : 2 * L - a)) / L);
      return {
        moments: weighted(moments),
        loads: weighted(loads),
        byMoments: weight * L * (elastic[i].M(side ? 0 : L) + 2 * elastic[i].M(side ? L : 0)),
        byLoads: weight * ((uniform * L ** 3) / 4 + sum(ofPoints)),
      };
    });
    w.line(
      SPANS.byMoments,
      mechanics(total(sides.flatMap(({ moments }) => moments))),
      sum(sides.map(({ byMoments }) => byMoments)),
    );
    const loads = sides.flatMap((side) => side.loads.map((load) => `−${load}`));
    w.line(SPANS.byLoads, mechanics(total(loads)), -sum(sides.map(({ byLoads }) => byLoads)));
  }
}
