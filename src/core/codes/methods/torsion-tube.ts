// The thin-walled tube that stands for a solid section in the Spanish codes and the Eurocode.
import { TORSION } from "../../sections/torsion-terms";
import { cited } from "../../working/citation";
import type { Working } from "../../working/working";
import type { TwistedSection } from "../rules/torsion";

export type Tube = Record<"t" | "A" | "u", number>;

/** Writes t_ef, A_k and u_k. */
export function tubeOf({ b, h, c }: TwistedSection, clause: string, w?: Working): Tube {
  const t = Math.max((b * h) / (2 * (b + h)), 2 * c);
  const tube = { t, A: (b - t) * (h - t), u: 2 * (b + h - 2 * t) };
  w?.once().line(TORSION.wall, cited(clause, "max(b·h/(2·(b + h)); 2·c_l)"), t);
  w?.once().line(TORSION.area, cited(clause, "(b − t_ef)·(h − t_ef)"), tube.A);
  w?.once().line(TORSION.perimeter, cited(clause, "2·(b + h − 2·t_ef)"), tube.u);
  return tube;
}

/** The steel of a space truss at a stress f: one leg for each millimetre, and all the longitudinal bars. */
export const trussSteel = (
  T: number,
  { A, u }: Omit<Tube, "t">,
  f: number,
  cot: number,
): Record<"At" | "Al", number> => ({
  At: T / (2 * A * f * cot),
  Al: (T * u * cot) / (2 * A * f),
});
