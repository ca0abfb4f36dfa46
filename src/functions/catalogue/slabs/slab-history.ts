import { programTotal, USUAL_HISTORY, finalRotation, fromProgram, ofCreep } from "../../../core/analysis/load-stages";
import { deflectionLimits } from "../../../core/analysis/staged-deflection";
import { DEFLECTION, STAGES } from "../../../core/slabs/deflection-terms";
import type { Triple } from "../../../core/slabs/direct-method";
import { inLanguage, text } from "../../../core/text";
import { comparison, mechanics, practice } from "../../../core/working/citation";
import { GOVERNING_RATIO } from "../../../core/working/ratio";
import { term, type Term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { leftOut, loadIsGiven, needs, notChecked, rule, type Check } from "../../checks";
import { define, step } from "../../define";
import { flag } from "../../parameters/choice";
import { named, type Parameter } from "../../parameters/parameter";
import { orForgotten, orNone, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { NO_FINISHES, WORSE_RATIO, deflectionRatio, writeDeflectionRatios, type Deflected } from "./deflection-checks";
import { DEFLECTIONS, STIFFNESS_CHECKS, sustained } from "./slab-deflection";

const LOADS = [
  { mark: "g0", name: text("own weight", "peso propio"), short: text("own weight", "peso propio") },
  { mark: "g", name: text("walls and finishes", "muros y terminaciones"), short: text("walls", "muros") },
  { mark: "q", name: text("imposed load", "sobrecarga"), short: text("imposed load", "sobrecarga") },
];

const OWN_DEFLECTIONS = LOADS.map(({ mark, short: { en, es } }) =>
  term(`f_${mark}`, "fine", `Deflection by ${en}`, `Flecha por ${es}`),
);
const OWN_ROTATIONS = LOADS.map(({ mark, short: { en, es } }) =>
  term(`θ_${mark}`, "ratio", `Rotation by ${en}`, `Giro por ${es}`),
);

function instant(load: number): Parameter<number> {
  const { en, es } = LOADS[load].name;
  return named(
    OWN_DEFLECTIONS[load],
    quantity(R.DEFLECTION, `Instantaneous deflection under ${en}`, `Flecha instantánea por ${es}`),
  );
}

function turn(load: number): Parameter<number> {
  const { en, es } = LOADS[load].name;
  return named(
    OWN_ROTATIONS[load],
    quantity(R.range("ratio", -0.05, 0.05), `Rotation under ${en}, in radians`, `Giro por ${es}, en radianes`),
  );
}

const THETA_LIMIT = term("θ_lim", "ratio", "Limit of the rotation", "Límite del giro");
const THETA_RATIO = term("η_θ", "ratio", "Ratio of the rotation", "Ratio de giro");
const THETA_LIMITS = { span: practice("4·f_act,lim/L"), cantilever: practice("2·f_act,lim/L") };
const RATIO = comparison("max(η_act; η_tot; η_θ)");

interface Floor extends Deflected, Record<"theta_total" | "theta_max" | "ratio", number> {
  /** Whether the code adds a deflection by shrinkage, which needs the section. */
  shrinks: boolean;
  has: Record<"weight" | "walls" | "live" | "rotation", boolean>;
}

/** Each load's own value, added to those before it. */
function accumulated(own: readonly (number | undefined)[], terms: readonly Term[], total: Term, w?: Working): Triple {
  const [self = 0, walls = 0, live = 0] = own;
  const sums: Triple = [self, self + walls, self + walls + live];
  if (w) {
    terms.forEach((each, i) => {
      w.given(each, own[i] ?? 0);
      const added = terms.slice(0, i + 1).map(({ symbol }) => inLanguage(symbol, "en"));
      w.at(STAGES[i]).line(total, mechanics(added.join(" + ")), sums[i]);
    });
  }
  return sums;
}

const ROTATION = rule(
  text("Rotation", "Giro"),
  text("the rotation is over its limit", "el giro supera su límite"),
  text("Practice", "Práctica"),
);

const CHECKS: readonly Check<Floor>[] = [
  loadIsGiven("f_self", (r) => r.has.weight, "0 mm"),
  ...STIFFNESS_CHECKS,
  {
    ...ROTATION,
    judge: (r) => (r.has.rotation || r.theta_total > r.theta_max ? r.theta_total / r.theta_max : needs("theta_self")),
  },
  leftOut(
    text("Loss of stiffness by cracking", "Pérdida de rigidez por fisuración"),
    (c) => c.service.deflection.sources.I_e.clause,
    notChecked("the program's deflections must include it", "las flechas del programa deben incluirla"),
  ),
  leftOut(
    text("Deflection by shrinkage", "Flecha por retracción"),
    (c) => c.service.deflection.effectiveModulus?.clauses.curvature,
    use("SLAB", "STRIP"),
    (r) => r.shrinks,
  ),
  leftOut(text("Strength of the slab", "Resistencia de la losa"), "–", use("SLABZONE")),
];

export const slabHistory = define({
  name: "SLABHISTORY",
  group: "members",
  summary: text(
    "Long-term deflection and rotation of a slab, from an analysis program's",
    "Flecha y giro a largo plazo de una losa, a partir de los de un programa",
  ),
  remarks: text(
    "Props come out at two weeks, walls go up at one month and use begins at six; RC.LONGTERM takes any history. The walls' own deflection counts as active, and an imposed load that lifts the slab is left off. The rotation allowed is that of a parabola at the active limit.",
    "Se desapuntala a las dos semanas, los muros se levantan al mes y el uso empieza a los seis; RC.LONGTERM admite cualquier historial. La flecha por los propios muros cuenta como activa, y no se cuenta la sobrecarga que levanta la losa. El giro admisible es el de una parábola con la flecha activa límite.",
  ),
  required: {
    L: named(
      DEFLECTION.L,
      quantity(
        R.SPAN,
        "Span: twice the distance to the nearest support, or a cantilever's free length",
        "Luz: el doble de la distancia al apoyo más cercano, o el vuelo de un voladizo",
      ),
    ),
    f_self: orForgotten(instant(0)),
    f_walls: orNone(instant(1)),
    f_live: orNone(instant(2)),
  },
  options: {
    theta_self: turn(0),
    theta_walls: turn(1),
    theta_live: turn(2),
    sustained,
    cantilever: named(DEFLECTION.cantilever, flag("Whether it is a cantilever", "Si es un voladizo")),
    partitions: common.partitions,
  },
  compute(args, basis, w): Floor {
    const { L, f_self, f_walls, f_live, theta_self, theta_walls, theta_live, cantilever, partitions } = args;
    const history = { ...USUAL_HISTORY, sustained: args.sustained ?? USUAL_HISTORY.sustained };
    const f = accumulated([f_self, f_walls, f_live], OWN_DEFLECTIONS, DEFLECTION.f, w?.ifUsed());
    const deflected = {
      ...fromProgram(basis, f, history, w),
      limits: deflectionLimits(basis, L, { cantilever, partitions }, w),
    };
    if (w) writeDeflectionRatios(w, deflected);
    const theta = accumulated([theta_self, theta_walls, theta_live], OWN_ROTATIONS, DEFLECTION.theta, w?.ifUsed());
    const turns = (theta_self ?? theta_walls ?? theta_live) !== undefined;
    const theta_total = finalRotation(basis, theta, history, turns ? w : undefined);
    if (!turns)
      w?.found(
        DEFLECTION.theta_total,
        ofCreep(basis.code, text("no rotation is given", "no se indica giro")),
        theta_total,
      );
    const theta_max = ((cantilever ? 2 : 4) * deflected.limits.active) / L;
    const ratio = Math.max(deflectionRatio(deflected), theta_total / theta_max);
    w?.line(THETA_LIMIT, THETA_LIMITS[cantilever ? "cantilever" : "span"], theta_max);
    if (turns) w?.line(THETA_RATIO, comparison("θ_tot/θ_lim"), theta_total / theta_max);
    w?.line(GOVERNING_RATIO, turns ? RATIO : WORSE_RATIO, ratio);
    return {
      ...deflected,
      theta_total,
      theta_max,
      ratio,
      shrinks: !!basis.code.service.deflection.effectiveModulus,
      has: {
        weight: f_self !== undefined,
        walls: f_walls !== 0,
        live: f_live !== 0,
        rotation: theta_self !== undefined,
      },
    };
  },
  headline: "f_total",
  results: {
    ...DEFLECTIONS,
    f_total: [step(DEFLECTION.f_total, programTotal), (r) => r.f_total],
    ...fields({
      theta_total: [DEFLECTION.theta_total, (c) => ofCreep(c, "Σ θ·(1 + ψ2·λ∞)")],
      theta_max: [THETA_LIMIT, practice("4·f_act,lim/L | 2·f_act,lim/L")],
      ratio: [GOVERNING_RATIO, RATIO],
    }),
  },
  checks: CHECKS,
  notes: [
    [NO_FINISHES, (r: Floor) => !r.has.walls],
    [text("no imposed load is given", "no se indica sobrecarga"), (r: Floor) => !r.has.live],
  ],
  example: { L: 5, f_self: 1.7, f_walls: 1.26, f_live: 1.1 },
});
