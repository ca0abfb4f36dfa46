import { aroundPerimeter } from "../../../core/bars/perimeter";
import { writeAxialResistance } from "../../../core/columns/axial-lines";
import { writeSteelRatios } from "../../../core/columns/limit-lines";
import { isWallLike, steelLimits } from "../../../core/columns/limits";
import { FLEXURE } from "../../../core/sections/bending-terms";
import { rectangle } from "../../../core/sections/geometry";
import { axialResistance } from "../../../core/sections/law";
import { requireBarsInside } from "../../../core/sections/polygon";
import { SURFACE } from "../../../core/sections/surface-terms";
import { SECTION } from "../../../core/sections/terms";
import { text } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import type { Basis } from "../../basis";
import { define, step } from "../../define";
import { countedBars } from "../../parameters/designation";
import { named } from "../../parameters/parameter";
import { orForgotten, quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import {
  COLUMN_SECTION,
  INTERACTION,
  barCover,
  barLayout,
  keepingLast,
  loaded,
  momentX,
  momentY,
  prepared,
  writeInteraction,
  type Layout,
  type Loaded,
} from "../sections/interaction";
import { restOfColumn } from "./rest-of-column";
import { LEAST_COLUMN_STEEL, MOST_COLUMN_STEEL, sectionChecks } from "./rules";

export const axial = define({
  name: "AXIAL",
  group: "columns",
  summary: text(
    "Design resistance of a tied column in pure compression",
    "Resistencia de cálculo de un pilar con estribos a compresión simple",
  ),
  remarks: text(
    "It allows for no eccentricity beyond the cap of 0.80 of ACI and CIRSOC: check a real column with RC.COLUMN. The minimum steel is that for a force of N_rd.",
    "No considera más excentricidad que el tope de 0,80 de ACI y CIRSOC: compruebe un pilar real con RC.COLUMN. La armadura mínima es la de un axil N_rd.",
  ),
  required: {
    b: common.sideX,
    h: common.sideY,
    As: named(SURFACE.As, quantity(R.STEEL, "Total area of the bars", "Área total de las barras")),
  },
  compute({ b, h, As }, basis, w) {
    const { code, materials } = basis;
    common.requireSteelWithin("As", As, b * h);
    const resistance = axialResistance(code.section.law(materials, "column"), b * h, As);
    w?.line(SECTION.Ac, mechanics("b·h"), b * h);
    if (w) writeAxialResistance(w, basis, b * h, As);
    const isWall = isWallLike(b * h, Math.min(b, h));
    const limits = steelLimits(basis, b * h, resistance.N_rd, isWall, w?.calling({ N_Ed: "N_Rd,max" }));
    if (w) writeSteelRatios(w, As, limits.As_min, limits.As_max);
    return { ...resistance, As, ...limits };
  },
  headline: "N_rd",
  results: {
    N_0: [step(FLEXURE.N_0, (c) => c.section.sources.N_0), (r) => r.N_0],
    N_rd: [COLUMN_SECTION.N_rd, (r) => r.N_rd],
    As_min: [COLUMN_SECTION.As_min, (r) => r.As_min],
    As_max: [COLUMN_SECTION.As_max, (r) => r.As_max],
  },
  checks: [
    { ...LEAST_COLUMN_STEEL, judge: (r) => r.As_min / r.As },
    { ...MOST_COLUMN_STEEL, judge: (r) => r.As / r.As_max },
    restOfColumn("Eccentricity, slenderness, shear and detailing", "Excentricidad, esbeltez, cortante y armado"),
  ],
  example: { b: 30, h: 40, As: 16.1 },
});

const layout = barLayout(
  text(
    'Rows of x, y (from the centre) and diameter, or a designation such as "8Ø20" with cover',
    'Filas de x, y (desde el centro) y diámetro, o una designación como "8Ø20" con cover',
  ),
  countedBars("", ""),
);

const rectangular = keepingLast((basis: Basis, b: number, h: number, given: Layout, cover: number | undefined) => {
  const rings = [rectangle(b, h)];
  if ("placed" in given) {
    requireBarsInside({ rings }, given.placed);
    return prepared(basis, { rings, bars: given.placed });
  }
  common.requireWith("cover", cover, "bars");
  return prepared(basis, { rings, bars: aroundPerimeter(given.designated, b, h, cover).bars });
});

export const biaxial = define({
  name: "BIAXIAL",
  group: "columns",
  summary: text(
    "Demand over resistance of a rectangular section under N, Mx and My",
    "Solicitación sobre resistencia de una sección rectangular con N, Mx y My",
  ),
  remarks: text(
    "The ratio is along the ray through the load, axial cap included, and adds no eccentricity. A designation puts the four thickest bars at the corners and the rest in opposite pairs, as evenly spaced as can be.",
    "El ratio se mide sobre el rayo que pasa por la solicitación, con el tope de axil, y no añade excentricidad. Una designación pone las cuatro barras más gruesas en las esquinas y el resto por pares opuestos, lo más repartidas posible.",
  ),
  required: {
    N: orForgotten(common.axialForce),
    Mx: momentX,
    My: momentY,
    b: common.sideX,
    h: common.sideY,
    bars: layout,
  },
  options: { cover: barCover },
  compute({ N, Mx, My, b, h, bars, cover }, basis, w) {
    const checked = loaded(rectangular(basis, b, h, bars, cover), { N: N ?? 0, Mx, My });
    w?.line(SECTION.Ac, mechanics("b·h"), b * h);
    if (w) writeInteraction(w, basis, checked);
    return Object.assign(checked, { hasN: N !== undefined });
  },
  headline: "ratio",
  results: INTERACTION,
  checks: sectionChecks<Loaded & { hasN: boolean }>(),
  example: { N: 1000, Mx: 150, My: 75, b: 30, h: 50, bars: "8Ø20", cover: 4 },
});
