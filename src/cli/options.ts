import { Option, type Command } from "commander";
import { CODES } from "../core/codes";
import { LANGUAGES, type Language } from "../core/text";
import { requireBasis, type BasisSpec } from "../functions/call";
import { UNIT_SYSTEMS } from "../functions/units/systems";
import { numberOrText } from "../taskpane/formula-writing";

export interface BasisOptions {
  code?: string;
  units?: string;
  fck?: string;
  fyk?: string;
  overrides?: string;
  lang?: Language;
}

export function addBasisOptions(command: Command): Command {
  return command
    .option("--code <name>", CODES.map(({ name }) => name).join(", "))
    .option("--units <system>", UNIT_SYSTEMS.join(", "))
    .option(
      "--fck <strength>",
      "of the concrete: MPa under kN and kN-mm, kgf/cm² under kgf and tf, psi under kip; or a grade: HA-25, C30/37",
    )
    .option("--fyk <strength>", 'of the steel, likewise: B500S, "Grade 60"')
    .option("--overrides <pairs>", 'of the basis, such as "alpha_cc=0.85; g=9.81"')
    .addOption(new Option("--lang <language>", "of the results (default: en)").choices(LANGUAGES));
}

const REQUIRED = ["code", "units", "fck", "fyk"] as const;

/** The basis of the options, checked. What they lack comes from `usual`, whose strengths keep their own units. */
export function basisFrom(options: BasisOptions, usual?: BasisSpec): BasisSpec {
  const missing = usual ? [] : REQUIRED.filter((name) => options[name] === undefined);
  if (missing.length) throw new Error(`the basis needs ${missing.map((name) => `--${name}`).join(", ")}`);
  const spec = { overrides: "", ...(usual && restated(usual, options)) } as BasisSpec;
  for (const name of ["code", "units", "overrides"] as const) spec[name] = options[name] ?? spec[name];
  for (const name of ["fck", "fyk"] as const) if (options[name] !== undefined) spec[name] = numberOrText(options[name]);
  requireBasis(spec, options.lang);
  return spec;
}

function restated(usual: BasisSpec, { units = usual.units }: BasisOptions): BasisSpec {
  if (units === usual.units) return usual;
  // The basis text gives each value with its unit.
  const [fck, fyk, ...overrides] = requireBasis(usual).text.split("; ").slice(2);
  return { ...usual, fck: fck.replace("fck=", ""), fyk: fyk.replace("fyk=", ""), overrides: overrides.join("; ") };
}
