import { depthInCover } from "../../../core/bars/cover";
import type { Code } from "../../../core/codes/code";
import type { Member } from "../../../core/codes/rules/section";
import { Refusal } from "../../../core/refusal";
import { MOST_ON_ONE_FACE, designBending, leastInBending, type BendingDesign } from "../../../core/sections/flexure";
import { grossOf } from "../../../core/sections/geometry";
import { bandsInBending } from "../../../core/sections/inertia";
import { momentResistance, reachesLeastMoment, tensionRatio } from "../../../core/sections/moment-resistance";
import { text } from "../../../core/text";
import { mechanics, type Citation } from "../../../core/working/citation";
import { needs, rule } from "../../checks";
import { define, step, type Value } from "../../define";
import { choice, flag } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { use } from "../parts/left-to-the-engineer";
import { BENDING_STRENGTH, DEPTH_IN_COVER, DUCTILITY, LEAST_STEEL, MOST_STEEL, restOfMember } from "./rules";

/** A formula of equilibrium, under the code's clause for the stress law. */
export const underLaw =
  (formula: string) =>
  (code: Code): Citation => ({ formula, clause: code.section.sources.law.clause });

export const BENDING = {
  x: step("size", "Depth of the compressed zone", "Profundidad de la zona comprimida", (c) => c.section.sources.law),
  As_calc: step(
    "area",
    "Tension steel for equilibrium",
    "Armadura de tracción por equilibrio",
    underLaw("(Cc + As2·σs2 − N)/fyd"),
  ),
  As2: step(
    "area",
    "Compression steel needed",
    "Armadura de compresión necesaria",
    underLaw("(Ms − M_lim)/((d − d2)·σs2)"),
  ),
  As_min: step("area", "Minimum tension steel", "Armadura mínima de tracción", (c) => c.section.sources.As_min),
  M_rd: step(
    "moment",
    "Design moment resistance",
    "Momento resistente de cálculo",
    underLaw("φ·(∫σc·y·dA + ΣAs·σs·y)"),
  ),
};

export const HOLD_THE_BARS = text(
  "compression bars are counted: hold them with stirrups",
  "se cuentan barras de compresión: sujételas con estribos",
);

const SECOND_ORDER = rule(
  text("Slenderness", "Esbeltez"),
  text("the member is too slender", "el elemento es demasiado esbelto"),
  (c) => c.slenderness.sources.e_tot.clause,
);
const SEE_COLUMN = use("COLUMN", "ETOT");

export function ofSteel(
  { steel }: BendingDesign,
  value: (found: Exclude<BendingDesign["steel"], Refusal>) => number,
): Value {
  return steel instanceof Refusal ? steel : value(steel);
}

const member = choice<Member>(
  {
    beam: ["beam", "viga"],
    slab: ["slab", "losa", "placa", "forjado"],
    rib: ["rib", "nervio"],
    wall: ["wall", "muro", "tabique", "pared"],
    footing: ["footing", "zapata", "raft", "platea", "cimentación", "fundación"],
    column: ["column", "pilar", "columna", "soporte"],
  },
  "Sets the minimum steel; a beam by default",
  "Fija la armadura mínima; viga por defecto",
);

export const flexure = define({
  name: "FLEXURE",
  group: "sections",
  summary: text(
    "Steel that a rectangular or T section needs in bending",
    "Armadura que necesita una sección rectangular o en T a flexión",
  ),
  remarks: text(
    "M and N act at the centroid of the gross section. A negative M is hogging: it needs the same steel in a rectangle, and puts a T's flange in tension, which raises the minimum steel. Under a tension between the layers, As2 is in tension too.",
    "M y N actúan en el baricentro de la sección bruta. Un M negativo pide la misma armadura en un rectángulo y tracciona el ala de una T, lo que aumenta la armadura mínima. Con una tracción entre las dos capas, As2 también está traccionada.",
  ),
  required: {
    M: quantity(R.MOMENT, "Design moment", "Momento de cálculo"),
    b: common.webWidth,
    h: common.depth,
    d: common.effectiveDepth,
  },
  options: {
    N: common.axialForce,
    d2: common.compressionSteelDepth,
    member,
    bf: common.flangeWidth,
    hf: common.flangeDepth,
    continuous: flag(
      "Whether a T that hogs is continuous, which lowers CIRSOC-201's minimum steel",
      "Si una T con momento negativo es continua, lo que reduce la armadura mínima de CIRSOC-201",
    ),
  },
  compute(args, basis) {
    const { M, b, h, d, N = 0, d2 = h - d, member = "beam", continuous } = args;
    common.requireLess("d", d, "h", h);
    if (args.d2 !== undefined) common.requireLess("d2", d2, "d", d);
    const { bf, hf } = common.shapeOf(args);
    const demand = { b, h, bf, hf, hogging: M < 0, continuous, M: Math.abs(M), N, d, d2, member };
    const found = designBending(basis, demand);
    const doubly = !(found.steel instanceof Refusal) && found.steel.As2 > 0;
    return Object.assign(found, { N, inCover: depthInCover(basis, Math.min(h - d, doubly ? d2 : h)) });
  },
  headline: "As",
  results: {
    mu: [
      step(
        "ratio",
        "Reduced moment about the tension steel",
        "Momento reducido respecto a la armadura",
        mechanics("Ms/(b·d²·fcd), Ms = M + N·(d − yc)"),
      ),
      (r) => r.mu,
    ],
    x_lim: [
      step(
        "size",
        "Depth from which compression steel is added",
        "Profundidad desde la que se arma a compresión",
        (c) => c.section.sources.limit,
      ),
      (r) => r.x_lim,
    ],
    x: [BENDING.x, (r) => ofSteel(r, (steel) => steel.x)],
    As2: [BENDING.As2, (r) => ofSteel(r, (steel) => steel.As2)],
    As_calc: [BENDING.As_calc, (r) => ofSteel(r, (steel) => steel.As)],
    omega: [
      step("ratio", "Mechanical ratio", "Cuantía mecánica", mechanics("As_calc·fyd/(b·d·fcd)")),
      (r) => ofSteel(r, (steel) => steel.omega),
    ],
    As_min: [BENDING.As_min, (r) => r.As_min],
    As: [
      step("area", "Tension steel to place", "Armadura de tracción a disponer", (c) => ({
        ...c.section.sources.As_min,
        formula: "max(As_calc, As_min)",
      })),
      (r) => ofSteel(r, (steel) => steel.As_placed),
    ],
  },
  checks: [
    {
      ...MOST_STEEL,
      failure: text(
        "the section is too small: it needs more steel than the maximum",
        "la sección es insuficiente: necesita más armadura que la máxima",
      ),
      judge: ({ steel }) => !(steel instanceof Refusal) && steel.withinMaximum,
    },
    { ...DEPTH_IN_COVER, judge: (r) => r.inCover },
    { ...SECOND_ORDER, judge: (r) => (r.N > 0 ? SEE_COLUMN : undefined) },
    restOfMember("Shear, service and detailing", "Cortante, servicio y armado"),
  ],
  notes: [
    [
      text("the other face needs steel too: see As2", "la otra cara también necesita armadura: vea As2"),
      ({ steel }) => !(steel instanceof Refusal) && steel.As2 > 0,
    ],
  ],
  example: { M: 150, b: 30, h: 50, d: 45 },
});

export const mrd = define({
  name: "MRD",
  group: "sections",
  summary: text(
    "Design moment resistance of a rectangular or T section",
    "Momento resistente de cálculo de una sección rectangular o en T",
  ),
  remarks: text(
    "The moment is about the centroid of the gross section, with the flange compressed unless M is negative. It is 0, with ok FALSE, when the section cannot carry N there. Under tension, or great compression, there is a least moment too, so without M the section must carry N alone.",
    "El momento es respecto al baricentro de la sección bruta, con el ala comprimida salvo que M sea negativo. Vale 0, con ok FALSO, si la sección no resiste N en ese punto. Con tracción, o con gran compresión, hay también un momento mínimo, por lo que sin M la sección debe resistir N por sí solo.",
  ),
  required: { b: common.webWidth, h: common.depth, As: common.tensionSteel, d: common.effectiveDepth },
  options: {
    As2: quantity(R.STEEL, "Area of the compression steel", "Área de la armadura de compresión"),
    d2: common.compressionSteelDepth,
    N: common.axialForce,
    bf: common.flangeWidth,
    hf: common.flangeDepth,
    M: quantity(R.MOMENT, "Design moment, to check", "Momento de cálculo, a comprobar"),
    member: { ...member, about: text("Sets the minimum steel to check", "Fija la armadura mínima a comprobar") },
  },
  compute(args, basis) {
    const { b, h, As, d, As2 = 0, d2 = h - d, N = 0 } = args;
    common.requireLess("d", d, "h", h);
    if (As2 > 0) common.requireLess("d2", d2, "d", d);
    common.requireSteelWithin("As", As, b * h);
    common.requireSteelWithin("As2", As2, b * h);
    const hogging = (args.M ?? 0) < 0;
    const section = { ...common.shapeOf(args), As, d, As2, d2, hogging };
    const resistance = momentResistance(basis, section, N);
    const M = args.M === undefined ? undefined : Math.abs(args.M);
    const gross = grossOf(bandsInBending(section, hogging));
    const isTie = N < 0 && (M ?? 0) + N * (d - gross.yc) <= 0;
    const leastFor = (kind: Member): number => leastInBending(basis, { ...section, N, member: kind }, gross);
    const ofTie = isTie && M !== undefined ? basis.code.section.tieSteel(basis.materials, gross.A) - As2 : 0;
    return Object.assign(resistance, {
      N,
      M,
      tension: isTie ? tensionRatio(basis, section, N, M ?? 0) : undefined,
      bentEnough: N <= 0 || reachesLeastMoment(basis, section, N, M ?? 0),
      inCover: depthInCover(basis, Math.min(h - d, As2 > 0 ? d2 : h)),
      fullness: Math.max(As, As2) / (MOST_ON_ONE_FACE * b * h),
      scarcity: args.member && Math.max(leastFor(args.member), ofTie) / As,
      hasCompression: As2 > 0 && resistance.x > d2,
    });
  },
  headline: "M_rd",
  results: {
    x: [BENDING.x, (r) => r.x],
    eps_t: [
      step(
        "ratio",
        "Elongation of the tension steel",
        "Alargamiento de la armadura de tracción",
        mechanics("εc·(d − x)/x"),
      ),
      (r) => r.epsT,
    ],
    phi: [
      step("ratio", "Strength reduction factor", "Factor de reducción de resistencia", underLaw("φ(εt)")),
      (r) => r.phi,
    ],
    M_rd: [BENDING.M_rd, (r) => r.M_rd],
  },
  checks: [
    {
      name: text("Axial force", "Esfuerzo axil"),
      failure: text("the section cannot carry the axial force", "la sección no resiste el esfuerzo axil"),
      clause: BENDING_STRENGTH.clause,
      judge: (r) => (r.N ? r.carriesN : undefined),
    },
    {
      name: text("Tension on both faces", "Tracción en ambas caras"),
      failure: text(
        "the tension needs more steel on the other face, or a moment that moves it to the bars: give As2 or M",
        "la tracción requiere más armadura en la otra cara, o un momento que la lleve a las barras: indique As2 o M",
      ),
      clause: BENDING_STRENGTH.clause,
      judge: (r) => (r.carriesN ? r.tension : undefined),
    },
    {
      name: text("Compression on both faces", "Compresión en ambas caras"),
      failure: text(
        "the compression needs more steel in As, or a moment that moves it towards As2: give M",
        "la compresión requiere más armadura en As, o un momento que la acerque a As2: indique M",
      ),
      clause: BENDING_STRENGTH.clause,
      judge: (r) => (r.N > 0 && r.carriesN ? r.bentEnough : undefined),
    },
    { ...BENDING_STRENGTH, judge: (r) => (r.M === undefined ? needs("M") : r.M && r.M / r.M_rd) },
    { ...DUCTILITY, judge: (r) => r.ductility },
    { ...LEAST_STEEL, judge: (r) => r.scarcity ?? needs("member") },
    { ...MOST_STEEL, judge: (r) => r.fullness },
    { ...DEPTH_IN_COVER, judge: (r) => r.inCover },
    { ...SECOND_ORDER, judge: (r) => (r.N > 0 ? SEE_COLUMN : undefined) },
    restOfMember("Shear, service and detailing", "Cortante, servicio y armado"),
  ],
  notes: [[HOLD_THE_BARS, (r) => r.hasCompression]],
  example: { b: 30, h: 50, As: 9.42, d: 45 },
});
