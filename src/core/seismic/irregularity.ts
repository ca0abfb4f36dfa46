// The ratios of tables 2.3 and 2.4, from how the edges of the floors move.
import { partI } from "../codes/cirsoc103/cite";
import { sum } from "../numeric";
import { text } from "../text";
import { mechanics, type Citation } from "../working/citation";
import { numbered } from "../working/term";
import type { Working } from "../working/working";
import { storeyPlace } from "./places";
import { REGULARITY } from "./terms";

/** A floor's displacements, and its storey's drifts, at its two edges. */
export type Edges = Record<"moves" | "drifts", number[]>;

/** For each side that the forces are moved to, the edges of every floor. */
type Trials = readonly (readonly Edges[])[];

/** Stands for the ratio of a floor that only turns, or of a storey under one that does not sway. */
const UNBOUNDED = 99;

const bounded = (part: number, whole: number): number => (whole > 0 ? Math.min(part / whole, UNBOUNDED) : UNBOUNDED);

export const largest = (values: readonly number[]): number => Math.max(...values.map(Math.abs));

export const TORSION_RATIO = partI("2.6.1", "2·max(abs(Δ_b@1); abs(Δ_b@2))/(Δ_b@1 + Δ_b@2)");

const underTrial = (en: string, es: string): Citation =>
  mechanics(
    text(
      `Stiffness method, with the forces moved 5 % of the width: ${en}`,
      `Método de rigidez, con las fuerzas desplazadas un 5 % del ancho: ${es}`,
    ),
  );

export function torsionOf(trials: Trials, w?: Working): number {
  const pairs = trials.flat().flatMap(({ moves, drifts }) => [moves, drifts]);
  const ratios = pairs.map((edges) => bounded(largest(edges), sum(edges) / 2));
  const torsion = largest(ratios);
  if (!w) return torsion;
  const worst = ratios.indexOf(torsion);
  const storey = (Math.floor(worst / 2) % trials[0].length) + 1;
  const source =
    worst % 2
      ? underTrial(`drift of storey ${storey}, the worst`, `desplazamiento relativo del piso ${storey}, el peor`)
      : underTrial(`displacement of floor ${storey}, the worst`, `desplazamiento del piso ${storey}, el peor`);
  pairs[worst].forEach((edge, i) => w.at(numbered(i + 1, "edge", "borde")).found(REGULARITY.edge, source, edge));
  if (torsion < UNBOUNDED) w.line(REGULARITY.torsion, TORSION_RATIO, torsion);
  else {
    const words = text("Unbounded: the floor turns and hardly sways", "No acotada: el piso gira y apenas se traslada");
    w.found(REGULARITY.torsion, partI("2.6.1", words), torsion);
  }
  return torsion;
}

/** It is 0 for one storey, which has no line. */
export function softnessOf(trials: Trials, heights: readonly number[], w?: Working): number {
  const means = trials.map((edges) => edges.map(({ drifts }) => sum(drifts) / 2));
  const ratios = means.flatMap((mean) =>
    mean.slice(1).map((above, i) => bounded(mean[i] / heights[i], above / heights[i + 1])),
  );
  const softness = Math.max(0, ...ratios);
  if (!w || !ratios.length) return softness;
  if (softness === 0 || softness === UNBOUNDED) {
    const words = text("A storey hardly sways, or sways backwards", "Un piso apenas se deforma, o lo hace hacia atrás");
    w.found(REGULARITY.softness, partI("2.6.2", words), softness);
    return softness;
  }
  const [worst, pairs] = [ratios.indexOf(softness), heights.length - 1];
  const [mean, below] = [means[Math.floor(worst / pairs)], (worst % pairs) + 1];
  const source = underTrial("the worst pair of storeys", "el peor par de pisos");
  for (const storey of [below, below + 1])
    w.at(storeyPlace(storey)).found(REGULARITY.meanDrift, source, mean[storey - 1]);
  w.line(REGULARITY.softness, partI("2.6.2", `(Δ_m@${below}/h@${below})/(Δ_m@${below + 1}/h@${below + 1})`), softness);
  return softness;
}
