import { USUAL_HISTORY, deflectionLimits, fromProgram } from "../../../core/analysis/staged-deflection";
import type { Triple } from "../../../core/slabs/direct-method";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { leftOut, loadIsGiven, needs, notChecked, rule, type Check } from "../../checks";
import { define } from "../../define";
import { flag } from "../../parameters/choice";
import type { Parameter } from "../../parameters/parameter";
import { orForgotten, orNone, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { fields, ratioOf } from "../parts/fields";
import { use } from "../parts/left-to-the-engineer";
import { NO_FINISHES, deflectionRatio, type Deflected } from "./deflection-checks";
import { CREEP, DEFLECTIONS, STIFFNESS_CHECKS, sustained } from "./slab-deflection";

const instant = (en: string, es: string): Parameter<number> =>
  quantity(R.DEFLECTION, `Instantaneous deflection under ${en}`, `Flecha instantánea por ${es}`);
const turn = (en: string, es: string): Parameter<number> =>
  quantity(R.range("ratio", -0.05, 0.05), `Rotation under ${en}, in radians`, `Giro por ${es}, en radianes`);

interface Floor extends Deflected, Record<"theta_total" | "theta_max" | "ratio", number> {
  has: Record<"weight" | "walls" | "live" | "rotation", boolean>;
}

const accumulated = (self = 0, walls = 0, live = 0): Triple => [self, self + walls, self + walls + live];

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
    "EHE-08 50.2.2.2",
    notChecked("the program's deflections must include it", "las flechas del programa deben incluirla"),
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
    L: quantity(
      R.SPAN,
      "Span: twice the distance to the nearest support, or a cantilever's free length",
      "Luz: el doble de la distancia al apoyo más cercano, o el vuelo de un voladizo",
    ),
    f_self: orForgotten(instant("own weight", "peso propio")),
    f_walls: orNone(instant("walls and finishes", "muros y terminaciones")),
    f_live: orNone(instant("imposed load", "sobrecarga")),
  },
  options: {
    theta_self: turn("own weight", "peso propio"),
    theta_walls: turn("walls and finishes", "muros y terminaciones"),
    theta_live: turn("imposed load", "sobrecarga"),
    sustained,
    cantilever: flag("Whether it is a cantilever", "Si es un voladizo"),
    partitions: common.partitions,
  },
  compute(args, basis): Floor {
    const { L, f_self, f_walls, f_live, theta_self, theta_walls, theta_live, cantilever, partitions } = args;
    const history = { ...USUAL_HISTORY, sustained: args.sustained ?? USUAL_HISTORY.sustained };
    const limits = deflectionLimits(basis, L, { cantilever, partitions });
    const deflected = { ...fromProgram(accumulated(f_self, f_walls, f_live), history), limits };
    const theta_total = Math.abs(fromProgram(accumulated(theta_self, theta_walls, theta_live), history).f_total);
    const theta_max = ((cantilever ? 2 : 4) * limits.active) / L;
    return {
      ...deflected,
      theta_total,
      theta_max,
      ratio: Math.max(deflectionRatio(deflected), theta_total / theta_max),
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
    ...fields({
      theta_total: ["ratio", "Total rotation, in radians", "Giro total, en radianes", CREEP],
      theta_max: ["ratio", "Rotation allowed", "Giro admisible", mechanics("(4 | 2)·f_active_max/L")],
      ratio: ratioOf("max(f/f_max, θ/θ_max)"),
    }),
  },
  checks: CHECKS,
  notes: [
    [NO_FINISHES, (r: Floor) => !r.has.walls],
    [text("no imposed load is given", "no se indica sobrecarga"), (r: Floor) => !r.has.live],
  ],
  example: { L: 5, f_self: 1.7, f_walls: 1.26, f_live: 1.1 },
});
