import type { Cement } from "../../../core/codes/rules/creep";
import { AGEING, USUAL_CURING } from "../../../core/materials/terms";
import { atMost } from "../../../core/numeric";
import { Refusal } from "../../../core/refusal";
import { text } from "../../../core/text";
import { define } from "../../define";
import { choice } from "../../parameters/choice";
import { named } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { fields } from "../parts/fields";

/** The formula of creep was fitted to air no drier than this. */
const DRIEST = 0.4;

export const creep = define({
  name: "CREEP",
  group: "service",
  summary: text("Creep coefficient and shrinkage of the concrete", "Coeficiente de fluencia y retracción del hormigón"),
  remarks: text(
    'Under EC2 and CE-21, at 20 °C and for a stress up to 0.45·fck. A month is 30 days; ages may be typed as "28 days". Shrinkage is positive, and counted from casting.',
    'En EC2 y CE-21, a 20 °C y con tensiones de hasta 0,45·fck. Un mes son 30 días; las edades pueden escribirse como "28 días". La retracción es positiva, y se cuenta desde el hormigonado.',
  ),
  required: {
    h0: named(
      AGEING.h0,
      quantity(
        R.range("size", 20, 10_000),
        "Twice the area over the perimeter that dries",
        "El doble del área sobre el perímetro expuesto al aire",
      ),
    ),
    RH: named(
      AGEING.RH,
      quantity(R.range("ratio", 0.2, 1), "Relative humidity, as a fraction", "Humedad relativa, en tanto por uno"),
    ),
    t0: named(AGEING.t0, quantity(R.AGE, "Age at loading", "Edad de puesta en carga")),
  },
  options: {
    t: named(
      AGEING.t,
      quantity(
        R.range("age", 0.01, 12_000),
        "Age considered; the long term by default",
        "Edad considerada; a tiempo infinito por defecto",
      ),
    ),
    cement: named(
      AGEING.cement,
      choice<Cement>(
        { S: ["S", "S", "slow", "lento"], N: ["N", "N", "normal"], R: ["R", "R", "rapid", "rápido"] },
        "Class of the cement: slow, normal (the default) or rapid",
        "Clase de cemento: lento, normal (por defecto) o rápido",
      ),
    ),
    ts: named(
      AGEING.ts,
      quantity(R.AGE, "Age when drying starts; 7 days by default", "Edad al empezar el secado; 7 días por defecto"),
    ),
  },
  compute({ h0, RH, t0, t = Infinity, cement = "N", ts = USUAL_CURING }, { code, materials }, w) {
    if (!code.creep) throw new Refusal("noCreep");
    const concrete = { h0, RH, cement, t };
    w?.given(AGEING.cement, text(cement, cement));
    w?.ifUsed().given(AGEING.ts, ts);
    const phi = code.creep.coefficient(materials, concrete, t0, w);
    return {
      phi,
      ...code.creep.shrinkage(materials, concrete, ts, w),
      isDry: !atMost(DRIEST, RH),
      isUnloaded: t <= t0,
    };
  },
  headline: "phi",
  results: fields({
    phi: [AGEING.phi, (c) => c.creep?.sources.phi],
    eps_cd: [AGEING.eps_cd, (c) => c.creep?.sources.eps_cd],
    eps_ca: [AGEING.eps_ca, (c) => c.creep?.sources.eps_ca],
    eps_cs: [AGEING.eps_cs, (c) => c.creep?.sources.eps_cs],
  }),
  notes: [
    [
      text(
        "the formula of creep is for a humidity from 40 %",
        "la fórmula de fluencia es para humedades desde el 40 %",
      ),
      (r) => r.isDry,
    ],
    [
      text("t is not after t0, so there is no creep yet", "t no es posterior a t0: aún no hay fluencia"),
      (r) => r.isUnloaded,
    ],
  ],
  example: { h0: 20, RH: 0.5, t0: 1 },
});
