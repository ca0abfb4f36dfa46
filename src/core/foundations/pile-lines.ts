// The working of a group's reactions. The principal axes are printed only where they are not x and y.
import { mechanics, series } from "../working/citation";
import type { Term } from "../working/term";
import type { Working } from "../working/working";
import { PILES, pileAt } from "./pile-terms";
import type { PileGroup, PileReactions } from "./piles";

/** A principal axis that carries moment. */
export interface Axis {
  arms: number[];
  M: number;
  inertia: number;
}

interface Layout extends Record<"Sxx" | "Syy" | "Sxy" | "principal", number> {
  axes: readonly (Axis | undefined)[];
}

/** Beyond this many piles a sum written out would not fit in a cell. */
const MOST_WRITTEN_OUT = 200;

/** `item` at every pile, joined by `separator` within `form`. */
export function writeOverPiles(
  w: Working,
  as: Term,
  count: number,
  value: number,
  item: string,
  form = "…",
  separator = " + ",
): void {
  if (count <= MOST_WRITTEN_OUT) return w.line(as, mechanics(form.replace("…", series(item, count, separator))), value);
  w.found(as, mechanics(form.replace("…", [item.replaceAll("@#", "_i"), "…"].join(separator))), value);
}

export const CENTROID_MOMENTS = { Mx: mechanics("Mx − N·y_G"), My: mechanics("My − N·x_G") };

export function writeReactions(
  w: Working,
  group: PileGroup,
  solved: PileReactions,
  { Sxx, Syy, Sxy, principal, axes }: Layout,
): void {
  const { piles } = group;
  const { x_c, y_c } = solved;
  const n = piles.length;
  for (const name of ["N", "Mx", "My"] as const) w.given(PILES[name], group[name]);
  w.given(PILES.n, n);
  piles.forEach(([x, y], i) => {
    w.at(pileAt(i)).given(PILES.x, x);
    w.at(pileAt(i)).given(PILES.y, y);
  });
  writeOverPiles(w, PILES.x_c, n, x_c, "x@#", "(…)/n");
  writeOverPiles(w, PILES.y_c, n, y_c, "y@#", "(…)/n");
  w.line(PILES.Mx_c, CENTROID_MOMENTS.Mx, solved.Mx_c);
  w.line(PILES.My_c, CENTROID_MOMENTS.My, solved.My_c);

  const [dx, dy] = [x_c ? "(x@# − x_G)" : "x@#", y_c ? "(y@# − y_G)" : "y@#"];
  const ofOne = (item: string): string => item.replaceAll("@#", "");
  if (!principal) {
    if (axes[0]?.M) writeOverPiles(w.ifUsed(), PILES.Sxx, n, axes[0].inertia, `${dx}²`);
    if (axes[1]?.M) writeOverPiles(w.ifUsed(), PILES.Syy, n, axes[1].inertia, `${dy}²`);
  } else {
    writeOverPiles(w, PILES.Sxx, n, Sxx, `${dx}²`);
    writeOverPiles(w, PILES.Syy, n, Syy, `${dy}²`);
    writeOverPiles(w, PILES.Sxy, n, Sxy, `${dx}·${dy}`);
    const root = "√((Σxx − Σyy)² + 4·Σxy²)";
    w.line(
      PILES.principal,
      mechanics(Sxx >= Syy ? `atan(2·Σxy/(Σxx − Σyy + ${root}))` : `atan((Σyy − Σxx + ${root})/(2·Σxy))`),
      principal,
    );
    const turned = [
      [PILES.u, PILES.Suu, PILES.Mu, `${dx}·cos(α) + ${dy}·sin(α)`, "My,G·cos(α) + Mx,G·sin(α)", "u@#²"],
      [PILES.w, PILES.Sww, PILES.Mw, `${dy}·cos(α) − ${dx}·sin(α)`, "Mx,G·cos(α) − My,G·sin(α)", "w@#²"],
    ] as const;
    turned.forEach(([arm, inertia, moment, armFormula, momentFormula, square], k) => {
      const axis = axes[k];
      if (!axis) return;
      axis.arms.forEach((value, i) => w.at(pileAt(i)).line(arm, mechanics(ofOne(armFormula)), value));
      writeOverPiles(w, inertia, n, axis.inertia, square);
      w.line(moment, mechanics(momentFormula), axis.M);
    });
  }
  const shares = principal ? ["Mu·u/Σuu", "Mw·w/Σww"] : [`My,G·${ofOne(dx)}/Σxx`, `Mx,G·${ofOne(dy)}/Σyy`];
  const reaction = mechanics(["N/n", ...shares.filter((_, k) => axes[k]?.M)].join(" + "));
  solved.reactions.forEach((R, i) => w.at(pileAt(i)).line(PILES.R, reaction, R));
}
