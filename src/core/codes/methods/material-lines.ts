import { MATERIAL } from "../../materials/terms";
import type { Cited } from "../../working/citation";
import type { Working } from "../../working/working";
import type { MaterialRules, MaterialSpec, Materials } from "../rules/materials";

/** `cases` has the formula that applies, where the code has several. */
export function writeMaterials(
  w: Working,
  { foreign, sources }: MaterialRules,
  spec: MaterialSpec,
  m: Materials,
  cases: Partial<Record<"Ec" | "fctm", Cited>> = {},
): void {
  for (const name of ["fck", "fyk", "gamma_c", "gamma_s", "alpha_cc", "density", "lambda"] as const)
    if (!foreign.includes(name)) w.given(MATERIAL[name], m[name]);
  w.given(MATERIAL.Es, m.Es, spec.Es ? "" : sources.Es.clause);
  if (spec.Ec) w.given(MATERIAL.Ec, m.Ec);
  else w.line(MATERIAL.Ec, cases.Ec ?? sources.Ec, m.Ec);
  w.line(MATERIAL.fctm, cases.fctm ?? sources.fctm, m.fctm);
  for (const name of ["fcd", "fyd", "fvd"] as const) w.line(MATERIAL[name], sources[name], m[name]);
}
