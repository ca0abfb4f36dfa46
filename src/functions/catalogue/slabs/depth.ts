import { atMost } from "../../../core/numeric";
import { leastDepth } from "../../../core/sections/least-depth";
import { METRE } from "../../../core/slabs/metre-strip";
import { slabAtDepth } from "../../../core/slabs/slab-depth";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, mechanics } from "../../../core/working/citation";
import { define, step } from "../../define";
import { orNone, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { increment, LEAST, SAME_FORCES, DEEPEST } from "../beams/depth";
import * as common from "../parts/arguments";
import { BENDING } from "../sections/bending";

export const slabDepth = define({
  name: "SLABDEPTH",
  group: "design",
  summary: text(
    "The least depth at which a one-way slab passes in bending, shear and span over depth",
    "El menor canto con el que una losa unidireccional cumple a flexión, cortante y luz/canto",
  ),
  remarks: text(
    `For one metre of width, with no stirrups or compression steel. An empty V is that of a uniform load. Crack width needs RC.SLAB or RC.SLABZONE. CIRSOC-201's depth is for slabs with no partitions liable to damage. ${SAME_FORCES.en}`,
    `Para un metro de ancho, sin estribos ni armadura de compresión. Un V vacío es el de una carga uniforme. La abertura de fisura requiere RC.SLAB o RC.SLABZONE. El canto de CIRSOC-201 es para losas sin tabiques susceptibles de daño. ${SAME_FORCES.es}`,
  ),
  required: {
    span: quantity(R.SPAN, "Span", "Luz"),
    support: common.support,
    M: quantity(R.MOMENT, "Largest design moment on one metre", "Mayor momento de cálculo en un metro"),
    V: orNone(quantity(R.FORCE, "Largest design shear on one metre", "Mayor cortante de cálculo en un metro")),
    cover: quantity(R.COVER, "Clear cover to the bars", "Recubrimiento libre de las barras"),
  },
  options: { step: increment(1) },
  compute: ({ step: by = 10, M, V, ...slab }, basis) =>
    leastDepth(80, Math.min(slab.span / 2, DEEPEST), by, (h) =>
      slabAtDepth(basis, { ...slab, M: Math.abs(M), V: Math.abs(V) }, h),
    ),
  headline: "h",
  results: {
    h: [LEAST, (r) => r.h],
    d: [step("size", "Effective depth", "Canto útil", mechanics("h − c − Ø/2")), (r) => r.d],
    bars: [step("text", "Bars", "Barras", GIVEN_OR_CHOSEN), (r) => ({ bars: [r.strip.bars] })],
    As: [
      step("area", "Steel placed in one metre", "Armadura dispuesta en un metro", mechanics("π·Ø²/(4·s)")),
      (r) => r.strip.As_placed * METRE,
    ],
    M_rd: [BENDING.M_rd, (r) => r.strip.M_rd],
    V_d: [step("force", "Design shear", "Cortante de cálculo", mechanics("V; V = 0: (2 | 4 | 5 | 6)·M/L")), (r) => r.V],
    V_rd: [
      step(
        "force",
        "Shear resistance with no stirrups",
        "Resistencia a cortante sin estribos",
        (c) => c.shear.sources.V_plain,
      ),
      (r) => r.strip.V_rd,
    ],
    h_min: [
      step(
        "size",
        "Depth that needs no deflection check",
        "Canto que exime de comprobar la flecha",
        (c) => c.service.spanDepth?.source,
      ),
      (r) => r.h_min,
    ],
  },
  notes: [
    [text("deflection is not checked", "no se comprueba la flecha"), (r) => r.h_min === undefined],
    [
      text("less cover than any exposure allows", "menos recubrimiento del que admite cualquier exposición"),
      (r) => !atMost(r.strip.ratios.cover, 1),
    ],
  ],
  example: { span: 4, support: "simple", M: 22, V: 24, cover: 2 },
});
