// The lines of a section's resistance, with its bars in place.
import type { Design } from "../codes/code";
import { text, type Text } from "../text";
import { comparison, mechanics } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { FAILURE, FLEXURE } from "./bending-terms";
import { overPhi, timesPhi, writeAxis, writeConcrete, writeLayer, writePhi, type Failure } from "./failure-lines";
import { FailurePlanes } from "./failure-planes";
import { grossOf, layeredSection, type Band } from "./geometry";
import { offer, sumOf, writeGross } from "./shape-lines";

/** The section as a search takes it: from the compressed face, which is that of As where it is `turned`. */
export interface Layered {
  bands: readonly Band[];
  /** As, then As2. */
  layers: readonly { area: number; depth: number; untied?: boolean }[];
  turned: boolean;
}

/** A force, positive in compression, at its depth. */
interface Force {
  symbol: string;
  value: number;
  depth: string;
  at: number;
}

const signed = ({ symbol }: Force): string => (symbol === "Ts" ? "−Ts" : symbol);
const total = (forces: readonly Force[], of = (force: Force): number => force.value): number =>
  forces.reduce((sum, force) => sum + of(force), 0);

/** Plane `t` with its strains, stresses and forces. */
function writeForces(
  w: Working,
  { code, materials }: Design,
  { bands, layers, turned }: Layered,
  t: number,
  condition: Text,
): { failure: Failure; forces: Force[] } {
  const law = code.section.law(materials, "beam", w);
  const placed = layers.flatMap((layer, i) => {
    const [steel, depth] = i ? (["As2", "d2"] as const) : (["As", "d"] as const);
    return layer.area > 0 ? [{ ...layer, steel, written: turned ? `(h − ${depth})` : depth }] : [];
  });
  const withOnly = (steel?: string): FailurePlanes => {
    const only = placed.map((layer) => (layer.steel === steel ? layer : { ...layer, area: 0 }));
    return new FailurePlanes(layeredSection(bands, only), law).moveTo(t);
  };
  const extreme = placed.reduce((p, q) => (q.depth > p.depth ? q : p));
  const failure = { concrete: withOnly(), bands, clause: code.section.sources.law.clause, extreme: extreme.written };
  const { concrete } = failure;
  writeGross(w, bands);
  writeAxis(w, failure, condition);
  const y_C = writeConcrete(w, failure);
  const forces: Force[] = y_C === undefined ? [] : [{ symbol: "Cc", value: concrete.N, depth: "y_C", at: y_C }];
  for (const { steel, area, depth: at, written: depth, untied } of [...placed].reverse()) {
    if (untied && concrete.strainAt(at) > 0) continue;
    const value = withOnly(steel).N - concrete.N;
    writeLayer(w, failure, steel, { depth, at, stress: value / area });
    if (steel === "As") w.line(FAILURE.Ts, mechanics("As·σs"), -value);
    else w.line(FAILURE.Cs, mechanics("As2·σs2"), value);
    forces.push({ symbol: steel === "As" ? "Ts" : "Cs", value, depth, at });
  }
  writePhi(w, failure, extreme.steel === "As");
  return { failure, forces };
}

const BALANCE = text("such that the forces balance", "tal que las fuerzas se equilibran");

/** The plane that carries N, the balance of its forces, and M_Rd. */
export function writeResistance(
  w: Working,
  design: Design,
  section: Layered,
  t: number,
  N: number,
  M_rd: number,
): void {
  const { failure, forces } = writeForces(w, design, section, t, BALANCE);
  const { law, phi } = failure.concrete;
  const others = forces.filter(({ symbol }) => symbol !== "Ts");
  const pull = sumOf(...others.map(signed), N !== 0 && overPhi(law, "−N_Ed"));
  if (pull !== "Cc") w.line(FAILURE.T_eq, mechanics(pull), total(others) - N / phi);
  const moments = sumOf(...others.map(({ symbol, depth }) => `${symbol}·(d − ${depth})`));
  const formula = sumOf(moments && timesPhi(law, moments), N !== 0 && "−N_Ed·(d − y_g)");
  w.line(FLEXURE.M_rd, { formula, clause: failure.clause }, M_rd);
}

const NO_PLANE = text(
  "no failure plane carries {N_Ed} with a moment of this sign",
  "ningún plano de rotura resiste {N_Ed} con un momento de este signo",
);
const UNIFORM = text("at the section's limit under axial force", "en el límite de la sección a esfuerzo axil");

export function writeNoResistance(
  w: Working,
  { code, materials }: Design,
  { x, epsT }: Record<"x" | "epsT", number>,
  N: number,
): void {
  const { clause } = code.section.sources.law;
  w.found(FAILURE.x, { formula: UNIFORM, clause }, x);
  w.found(FAILURE.eps_s, { formula: UNIFORM, clause }, epsT);
  code.section.law(materials, "beam").phi(N > 0 ? epsT : Infinity, w);
  w.found(FLEXURE.M_rd, { formula: NO_PLANE, clause }, 0);
}

/** The axial force of a plane, and its depth. */
function writeResultant(w: Working, { concrete: { law, phi } }: Failure, forces: readonly Force[]): void {
  const sum = sumOf(...forces.map(signed));
  const moment = sumOf(...forces.map((force) => `${signed(force)}·${force.depth}`));
  w.line(FAILURE.N_R, mechanics(timesPhi(law, sum)), phi * total(forces));
  w.line(FAILURE.y_R, mechanics(`(${moment})/(${sum})`), total(forces, ({ value, at }) => value * at) / total(forces));
}

const ON_THE_RAY = place("t", "failure in tension", "rotura a tracción");
const TURNED = place("i", "bent the other way", "con flexión inversa");
const IN_LINE = text(
  "such that the resultant is at the depth {y_N}",
  "tal que la resultante está a la profundidad {y_N}",
);

/** The plane whose resultant is in line with a tension N beside M, and η_t. */
export function writeTension(
  w: Working,
  design: Design,
  section: Layered,
  t: number,
  { N, M, ratio }: Record<"N" | "M" | "ratio", number>,
): void {
  const { bands, turned } = section;
  const at = turned ? TURNED : ON_THE_RAY;
  const plane = w.at(at);
  offer(w, { N, M: M || undefined });
  writeGross(plane, bands);
  const y_N = grossOf(bands).yc + (turned ? M : -M) / N;
  plane.line(FLEXURE.y_N, mechanics(M ? `y_g ${turned ? "+" : "−"} M_Ed/N_Ed` : "y_g"), y_N);
  const { failure, forces } = writeForces(plane, design, section, t, IN_LINE);
  writeResultant(plane, failure, forces);
  w.line(FLEXURE.ratio_tension, comparison(`N_Ed/N_R@${at.mark as string}`), ratio);
}

/** The plane that carries a compression with the least moment. */
export function writeLeastMoment(w: Working, design: Design, section: Layered, t: number, least: number): void {
  const plane = w.at(TURNED);
  const { failure, forces } = writeForces(plane, design, section, t, BALANCE);
  writeResultant(plane, failure, forces);
  w.line(FLEXURE.M_least, { formula: "N_R@i·(y_R@i − (h − y_g))", clause: failure.clause }, least);
}
