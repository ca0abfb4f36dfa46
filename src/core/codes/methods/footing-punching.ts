// The shear stress on a perimeter of a footing, by the two ways in which codes share out a moment.
import { plasticModulus, polarMoment } from "../../foundations/footing/perimeter";
import { AXES, other } from "../../foundations/footing/plan";
import { FOOTING_PUNCHING as TERMS } from "../../foundations/footing/terms";
import { interpolate } from "../../numeric";
import { ALONG, PUNCHING } from "../../slabs/punching-terms";
import { text } from "../../text";
import { cited, mechanics } from "../../working/citation";
import type { FootingPunching } from "../rules/footing";
import type { Position } from "../rules/punching";
import { SHARE_BY_SHEAR } from "./plastic-shear";

const ALONG_PERIMETER = mechanics(text("summed along the perimeter", "sumado a lo largo del perímetro"));
const WORST_CORNER = mechanics(text("at the worst corner", "en la peor esquina"));
const EXTENT = mechanics(text("of the perimeter", "del perímetro"));

/** A uniform shear of either sign. The two moments add, which is safer than any rule that combines them. */
export const plasticStress =
  (clause: string, leastBeta?: Readonly<Record<Position, number>>): FootingPunching["stress"] =>
  ({ perimeter, c, d, V, M }, w) => {
    const direct = V / (perimeter.length * d);
    const bent = AXES.filter((axis) => M[axis]);
    let tau = direct;
    for (const axis of bent) {
      const [k, W] = [interpolate(SHARE_BY_SHEAR, c[axis] / c[other(axis)]), plasticModulus(perimeter, axis)];
      tau += (k * Math.abs(M[axis])) / (W * d);
      if (!w) continue;
      const [there, l, t] = [w.at(ALONG[axis]), `c${axis + 1}`, `c${other(axis) + 1}`];
      there.found(TERMS.k, cited(clause, text(`table of k, for {${l}}/{${t}}`, `tabla de k, para {${l}}/{${t}}`)), k);
      if (perimeter.isClosed) there.line(TERMS.W, cited(clause, `${l}²/2 + c1·c2 + 2·${t}·a + 4·a² + π·a·${l}`), W);
      else there.found(TERMS.W, ALONG_PERIMETER, W);
    }
    const beta = bent.length ? leastBeta?.[perimeter.position] : undefined;
    tau = Math.max(tau, (beta ?? 1) * direct);
    if (w) {
      const total = ["V/(u·d)", ...bent.map((axis) => `k@#·abs(M#)/(W@#·d)`.replaceAll("#", `${axis + 1}`))].join(
        " + ",
      );
      w.line(PUNCHING.tau, cited(clause, beta ? `max(${total}; ${beta}·V/(u·d))` : total), tau);
    }
    return tau;
  };

/** Stresses that vary linearly about the centroid of a perimeter with square corners. */
export const linearStress =
  (clause: string): FootingPunching["stress"] =>
  ({ perimeter, d, V, M }, w) => {
    const { length, bounds, centroid, open } = perimeter;
    const sides = bounds.map(([from, to]) => to - from);
    const gamma_v = AXES.map((axis) => 1 - 1 / (1 + (2 / 3) * Math.sqrt(sides[axis] / sides[other(axis)])));
    const J = AXES.map((axis) => polarMoment(perimeter, axis, d));
    let worst = { stress: 0, arms: [0, 0] };
    for (const i of AXES)
      for (const j of AXES) {
        if (open[0][i] && open[1][j]) continue;
        const arms = [bounds[0][i] - centroid[0], bounds[1][j] - centroid[1]];
        const [first, second] = AXES.map((axis) => M[axis] && (gamma_v[axis] * M[axis] * arms[axis]) / J[axis]);
        const stress = V / (length * d) + first + second;
        if (Math.abs(stress) > Math.abs(worst.stress)) worst = { stress, arms };
      }
    if (w) {
      const lazy = AXES.map((axis) => w.at(ALONG[axis]).ifUsed());
      for (const axis of AXES) {
        if (open[axis].includes(true)) lazy[axis].found(TERMS.side, EXTENT, sides[axis]);
        else lazy[axis].line(TERMS.side, mechanics(`c${axis + 1} + 2·a`), sides[axis]);
      }
      for (const axis of AXES) {
        const [there, across] = [lazy[axis], `b_0@${other(axis) + 1}`];
        there.line(TERMS.gamma_v, cited(clause, `1 − 1/(1 + 2/3·√(b_0/${across}))`), gamma_v[axis]);
        if (perimeter.isClosed) there.line(TERMS.J, mechanics(`(d·b_0³ + b_0·d³)/6 + ${across}·d·b_0²/2`), J[axis]);
        else there.found(TERMS.J, ALONG_PERIMETER, J[axis]);
        there.found(TERMS.arm, WORST_CORNER, worst.arms[axis]);
      }
      const byMoments = AXES.flatMap((axis) => (M[axis] ? ["γv@#·M#·x@#/J@#".replaceAll("#", `${axis + 1}`)] : []));
      const total = ["V/(u·d)", ...byMoments].join(" + ");
      w.line(PUNCHING.tau, cited(clause, worst.stress < 0 ? `abs(${total})` : total), Math.abs(worst.stress));
    }
    return Math.abs(worst.stress);
  };
