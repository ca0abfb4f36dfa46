import { BAR } from "../../../core/bars/terms";
import { stripOf, tradeOf } from "../../../core/bars/trade";
import { atMost } from "../../../core/numeric";
import { leastDepth } from "../../../core/sections/least-depth";
import { SPAN_DEPTH } from "../../../core/sections/service-terms";
import { WEB } from "../../../core/sections/shear-terms";
import { SECTION } from "../../../core/sections/terms";
import { plainShearSource } from "../../../core/slabs/plate-section";
import { EFFECTIVE_DEPTH, slabAtDepth, writeSlabDepth } from "../../../core/slabs/slab-depth";
import { text } from "../../../core/text";
import { GIVEN_OR_CHOSEN, mechanics } from "../../../core/working/citation";
import type { Term } from "../../../core/working/term";
import { define, step } from "../../define";
import { called, named, onStrip } from "../../parameters/parameter";
import { orNone, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { increment, FIRST_TO_PASS, LEAST, SAME_FORCES, DEEPEST } from "../beams/depth";
import * as common from "../parts/arguments";
import { BENDING } from "../sections/bending";

const STEP = increment(1, 0.5);

export const slabDepth = define({
  name: "SLABDEPTH",
  group: "design",
  summary: text(
    "The least depth at which a one-way slab passes in bending, shear and span over depth",
    "El menor canto con el que una losa unidireccional cumple a flexión, cortante y luz/canto",
  ),
  remarks: text(
    `For one metre of width (a foot under kip), with no stirrups or compression steel. An empty V is that of a uniform load. Crack width needs RC.SLAB or RC.SLABZONE. The depth of ACI and CIRSOC is for slabs with no partitions liable to damage. ${SAME_FORCES.en}`,
    `Para un metro de ancho (un pie con kip), sin estribos ni armadura de compresión. Un V vacío es el de una carga uniforme. La abertura de fisura requiere RC.SLAB o RC.SLABZONE. El canto de ACI y CIRSOC es para losas sin tabiques susceptibles de daño. ${SAME_FORCES.es}`,
  ),
  required: {
    span: named(SPAN_DEPTH.span, quantity(R.SPAN, "Span", "Luz")),
    support: common.support,
    M: onStrip(
      called(
        "M",
        "Design moment",
        "Momento de cálculo",
        quantity(R.MOMENT, "Largest design moment on one metre or foot", "Mayor momento de cálculo en un metro o pie"),
      ),
    ),
    V: onStrip(
      called(
        "V",
        "Design shear",
        "Cortante de cálculo",
        orNone(
          quantity(R.FORCE, "Largest design shear on one metre or foot", "Mayor cortante de cálculo en un metro o pie"),
        ),
      ),
    ),
    cover: named(SECTION.cover, quantity(R.COVER, "Clear cover to the bars", "Recubrimiento libre de las barras")),
  },
  options: { step: STEP },
  compute({ step: chosen, M, V, ...given }, basis, w) {
    const by = chosen ?? tradeOf(basis).size(10, 0.5);
    const slab = { ...given, M: Math.abs(M), V: Math.abs(V) };
    const found = leastDepth(80, Math.min(slab.span / 2, DEEPEST), by, (h) => slabAtDepth(basis, slab, h));
    if (w) {
      w.given(STEP.term as Term, by);
      w.line(SECTION.M, mechanics("abs(M)"), slab.M);
      if (V) w.line(SECTION.V, mechanics("abs(V)"), slab.V);
      w.found(LEAST, FIRST_TO_PASS, found.h);
      writeSlabDepth(w, basis, slab, found);
    }
    return { ...found, width: stripOf(basis) };
  },
  headline: "h",
  results: {
    h: [LEAST, (r) => r.h],
    d: [step(SECTION.d, EFFECTIVE_DEPTH), (r) => r.d],
    bars: [step(BAR.bars, GIVEN_OR_CHOSEN), (r) => ({ bars: [r.strip.bars] })],
    As: [
      step(
        { ...BAR.placed, meaning: text("Steel placed in a unit width", "Armadura en un ancho unidad") },
        mechanics("π·Ø²/4·b/s_b"),
      ),
      (r) => r.strip.As_placed * r.width,
    ],
    M_rd: [BENDING.M_rd, (r) => r.strip.M_rd],
    V_d: [step(SECTION.V, mechanics("abs(V) | (2 | 4 | 5 | 6)·M_Ed/L")), (r) => r.V],
    V_rd: [step(WEB.V_rd, plainShearSource), (r) => r.strip.V_rd],
    h_min: [step(SPAN_DEPTH.h_min, (c) => c.service.spanDepth?.source), (r) => r.h_min],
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
