import { Refusal } from "../../../core/refusal";
import { text } from "../../../core/text";
import { define, step } from "../../define";
import { choice } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { SPAN_DEPTH } from "../../../core/sections/service-terms";
import { called, named } from "../../parameters/parameter";

export const hmin = define({
  name: "HMIN",
  group: "service",
  summary: text(
    "Depth from which deflection need not be calculated",
    "Canto a partir del cual no hace falta calcular la flecha",
  ),
  remarks: text(
    "For beams and one-way slabs. EHE-08, EC2 and CE-21 limit span over effective depth, so h − d is added; for a T with a flange over three times its web, give 1.25 times the span. The table of ACI and CIRSOC is for members that carry no partitions liable to damage. RC has no table under CBH-87.",
    "Para vigas y losas unidireccionales. EHE-08, EC2 y CE-21 limitan la relación luz/canto útil, por lo que se suma h − d; en una T con un ala de más de tres veces el alma, indique 1,25 veces la luz. La tabla de ACI y CIRSOC es para elementos sin tabiques susceptibles de daño. RC no tiene tabla en la CBH-87.",
  ),
  required: {
    span: named(SPAN_DEPTH.span, quantity(R.SPAN, "Span", "Luz")),
    member: called(
      "",
      "Member",
      "Elemento",
      choice(
        { slab: ["slab", "losa", "placa", "forjado"], beam: ["beam", "viga", "rib", "nervio"] },
        "Kind of member",
        "Tipo de elemento",
      ),
    ),
    support: common.support,
  },
  options: {
    d1: named(
      SPAN_DEPTH.d1,
      quantity(
        R.COVER,
        "h − d; 3 cm in slabs and 5 cm in beams by default",
        "h − d; por defecto 3 cm en losas y 5 cm en vigas",
      ),
    ),
    rho: named(
      SPAN_DEPTH.rho,
      quantity(
        R.STEEL_RATIO,
        "Tension steel needed over b·d, under EC2 and CE-21; 0.005 in slabs and 0.015 in beams by default",
        "Armadura de tracción necesaria sobre b·d, en EC2 y CE-21; por defecto 0,005 en losas y 0,015 en vigas",
      ),
    ),
    rho2: named(
      SPAN_DEPTH.rho2,
      quantity(R.STEEL_RATIO, "The same for the compression steel", "Lo mismo para la armadura de compresión"),
    ),
    partitions: common.partitions,
  },
  compute({ d1: given, rho, rho2, ...args }, { code, materials }, w) {
    if (!code.service.spanDepth) throw new Refusal("noSpanDepthTable");
    const d1 = given ?? (args.member === "slab" ? 30 : 50);
    return code.service.spanDepth.h_min(materials, { ...args, d1, rho: rho || undefined, rho2, flangeRatio: 1 }, w);
  },
  headline: "h_min",
  results: {
    h_min: [step(SPAN_DEPTH.h_min, (c) => c.service.spanDepth?.source), (h_min) => h_min],
  },
  example: { span: 5, member: "beam", support: "end" },
});
