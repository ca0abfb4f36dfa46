// Calls around a few typical ones, in every code, unit system and language.
import fc from "fast-check";
import { CODES } from "../../src/core/codes";
import { restate } from "../../src/functions/call";
import { signatureOf } from "../../src/functions/signature";
import { UNIT_SYSTEMS } from "../../src/functions/units/systems";
import { Units } from "../../src/functions/units/units";
import { basis } from "../support/call";

const KN = new Units("kN");
const LOADS = ["force", "moment", "lineLoad", "areaLoad", "momentPerLength"];
const MATERIALS = [
  [25, 500, ""],
  [30, 420, ""],
  [20, 400, "Ec=27000 MPa;"],
  [35, 500, "alpha_cc=0.9;"],
  [55, 500, ""],
  [30, 420, "density=1800;"],
];

function varied(value, kind, random) {
  if (typeof value !== "number" || !kind || kind === "count") return value;
  const spread = LOADS.includes(kind) ? 4 : 1.25;
  // Half stay as they are, so that most calls are still a member.
  return random < 0.5 ? value : Number((value * spread ** (4 * random - 3)).toPrecision(3));
}

/** `variants` are changes to the function's example, in the kN system. */
export function randomCalls(definition, variants) {
  const slots = signatureOf(definition);
  return fc
    .noBias(
      fc.noShrink(
        fc.record({
          variant: fc.constantFrom({}, ...variants),
          code: fc.constantFrom(...CODES.map(({ name }) => name)),
          system: fc.constantFrom(...UNIT_SYSTEMS),
          language: fc.constantFrom("en", "es"),
          materials: fc.constantFrom(MATERIALS[0], MATERIALS[1], ...MATERIALS),
          randoms: fc.array(fc.nat(999), { minLength: slots.length, maxLength: slots.length }),
        }),
      ),
    )
    .map(({ variant, code, system, language, materials: [fck, fyk, overrides], randoms }) => {
      const given = { ...definition.example, ...variant };
      const units = new Units(definition.takesBasis ? system : "kN");
      const args = slots.flatMap(({ name, parameter }, i) =>
        given[name] === undefined
          ? []
          : [[name, restate(varied(given[name], parameter.kind, randoms[i] / 1000), parameter, KN, units, language)]],
      );
      const B = basis(code, system, `${fck} MPa`, `${fyk} MPa`, `${overrides}lang=${language}`);
      return { ...(definition.takesBasis && { basis: B }), ...Object.fromEntries(args) };
    })
    .filter((args) => typeof (args.basis ?? "") === "string");
}
