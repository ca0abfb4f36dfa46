import { depthInCover } from "../../../core/bars/cover";
import type { Code, Design } from "../../../core/codes/code";
import type { Member } from "../../../core/codes/rules/section";
import { Refusal } from "../../../core/refusal";
import { designBending, leastInBending, mostOnFace, type BendingDesign } from "../../../core/sections/flexure";
import { grossOf } from "../../../core/sections/geometry";
import { bandsInBending } from "../../../core/sections/inertia";
import { momentResistance, reachesLeastMoment, tensionRatio } from "../../../core/sections/moment-resistance";
import { text } from "../../../core/text";
import { cited, comparison, mechanics, type Citation } from "../../../core/working/citation";
import { needs, rule } from "../../checks";
import { define, step, type Value } from "../../define";
import { choice, flag } from "../../parameters/choice";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import * as common from "../parts/arguments";
import { use } from "../parts/left-to-the-engineer";
import { BENDING_STRENGTH, DEPTH_IN_COVER, DUCTILITY, LEAST_STEEL, MOST_STEEL, OWN_LIMIT, restOfMember } from "./rules";
import { COVER } from "../../../core/bars/terms";
import { FAILURE, FLEXURE, LAW, STEEL } from "../../../core/sections/bending-terms";
import { DESIGN_ALONE } from "../../../core/sections/flexure-lines";
import { unsigned } from "../../../core/sections/shape-lines";
import { SECTION } from "../../../core/sections/terms";
import type { Term } from "../../../core/working/term";
import type { Working } from "../../../core/working/working";
import { called, named } from "../../parameters/parameter";

/** A formula of equilibrium, under the code's clause for the stress law. */
export const underLaw =
  (formula: Citation["formula"]) =>
  (code: Code): Citation => ({ formula, clause: code.section.sources.law.clause });

export const BENDING = {
  x: step(FAILURE.x, underLaw(text("such that the forces balance", "tal que las fuerzas se equilibran"))),
  As_calc: step(STEEL.calc, underLaw("max(Cc + As2,calc·σs2 − N_Ed/φ; 0)/fyd")),
  As2: step(STEEL.calc2, underLaw("max(M_Eds − M_c; 0)/(φ·(d − d2)·σs2)")),
  As_min: step(STEEL.min, (c) => c.section.sources.As_min),
  As: step(STEEL.required, steelNeeded),
  M_rd: step(FLEXURE.M_rd, underLaw("φ·(Cc·(d − y_C) + Cs·(d − d2)) − N_Ed·(d − y_g)")),
};

/** The source of As,req. */
export function steelNeeded(code: Code): Citation {
  return cited(code.section.sources.As_min.clause, "max(As,calc; As,min)");
}

const OMEGA = mechanics("As,calc·fyd/(b·d·fcd)");
const NO_PHI = text("1: the factors are on the materials", "1: los coeficientes están en los materiales");

/** As,lim, the most steel on one face. */
export function writeMostOnFace(w: Working, code: Code, b: number, h: number): void {
  const [ratio, clause] = [mostOnFace(code), code.section.mostOnFace?.clause ?? OWN_LIMIT];
  w.line(STEEL.mostOnFace, { formula: `${ratio}·b·h`, clause }, ratio * b * h);
}

/** The least cover over the distance from a face to its bars. `d2` counts where it has steel. */
function barsInCover(design: Design, h: number, d: number, d2: number | undefined, w?: Working): number {
  const toCentre = Math.min(h - d, d2 ?? h);
  const ratio = depthInCover(design, toCentre);
  if (w) {
    const least = text(
      "the least that the code allows in any member",
      "el menor que la norma admite en cualquier elemento",
    );
    w.found(COVER.c_min, cited(design.code.detailing.sources.c_nom.clause, least), ratio * toCentre);
    w.line(COVER.ratio, comparison(d2 === undefined ? "c_min/(h − d)" : "c_min/min(h − d; d2)"), ratio);
  }
  return ratio;
}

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

const memberKind = choice<Member>(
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

const member = called("", "Member", "Elemento", memberKind);
const webWidth = named(SECTION.b, common.webWidth);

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
    M: named(SECTION.M, quantity(R.MOMENT, "Design moment", "Momento de cálculo")),
    b: webWidth,
    h: common.depth,
    d: common.effectiveDepth,
  },
  options: {
    N: common.axialForce,
    d2: common.compressionSteelDepth,
    member,
    bf: common.flangeWidth,
    hf: common.flangeDepth,
    continuous: called(
      "",
      "Continuous",
      "Continua",
      flag(
        "Whether a T that hogs is continuous, which lowers the minimum steel of ACI and CIRSOC",
        "Si una T con momento negativo es continua, lo que reduce la armadura mínima de ACI y CIRSOC",
      ),
    ),
  },
  compute(args, basis, w) {
    const { M, b, h, d, N = 0, d2 = h - d, member: kind = "beam", continuous } = args;
    common.requireLess("d", d, "h", h);
    if (args.d2 !== undefined) common.requireLess("d2", d2, "d", d);
    else w?.ifUsed().line(SECTION.d2, mechanics("h − d"), d2);
    w?.given(member.term as Term, member.printed?.(kind));
    const { bf, hf } = common.shapeOf(args);
    const demand = { b, h, bf, hf, hogging: M < 0, continuous, M: Math.abs(M), N, d, d2, member: kind };
    const found = designBending(basis, demand, w && unsigned(w, SECTION.M, M).calling(DESIGN_ALONE));
    const steel = found.steel instanceof Refusal ? undefined : found.steel;
    const doubly = steel !== undefined && steel.As2 > 0;
    if (w && steel) {
      // This prints the rule's own line, which has a T's flange for its width.
      w.line(FLEXURE.omega, OMEGA, steel.omega);
      w.line(STEEL.required, steelNeeded(basis.code), steel.As_placed);
      writeMostOnFace(w, basis.code, b, h);
      const fullness = Math.max(steel.As_placed, steel.As2) / (mostOnFace(basis.code) * b * h);
      if (doubly) {
        const { A } = grossOf(bandsInBending(demand, false));
        const { max } = basis.code.section.columnSteel(basis.materials, A, N, w.ifUsed());
        const formula = "max(As,req/As,lim; As2,calc/min(As,lim; As,max/2))";
        w.line(STEEL.ratio_max, comparison(formula), Math.max(fullness, steel.As2 / (max / 2)));
      } else w.line(STEEL.ratio_max, comparison("As,req/As,lim"), fullness);
    }
    return Object.assign(found, { N, inCover: barsInCover(basis, h, d, doubly ? d2 : undefined, w) });
  },
  headline: "As",
  results: {
    mu: [step(FLEXURE.mu, mechanics("(M_Ed + N_Ed·(d − y_g))/(b·d²·fcd)")), (r) => r.mu],
    x_lim: [step(FLEXURE.x_lim, (c) => c.section.sources.limit), (r) => r.x_lim],
    x: [BENDING.x, (r) => ofSteel(r, (steel) => steel.x)],
    As2: [BENDING.As2, (r) => ofSteel(r, (steel) => steel.As2)],
    As_calc: [BENDING.As_calc, (r) => ofSteel(r, (steel) => steel.As)],
    omega: [step(FLEXURE.omega, OMEGA), (r) => ofSteel(r, (steel) => steel.omega)],
    As_min: [BENDING.As_min, (r) => r.As_min],
    As: [BENDING.As, (r) => ofSteel(r, (steel) => steel.As_placed)],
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
  required: { b: webWidth, h: common.depth, As: common.tensionSteel, d: common.effectiveDepth },
  options: {
    As2: named(SECTION.As2, quantity(R.STEEL, "Area of the compression steel", "Área de la armadura de compresión")),
    d2: common.compressionSteelDepth,
    N: common.axialForce,
    bf: common.flangeWidth,
    hf: common.flangeDepth,
    M: named(SECTION.M, quantity(R.MOMENT, "Design moment, to check", "Momento de cálculo, a comprobar")),
    member: { ...member, about: text("Sets the minimum steel to check", "Fija la armadura mínima a comprobar") },
  },
  compute(args, basis, working) {
    const { b, h, As, d, As2 = 0, d2 = h - d, N = 0 } = args;
    common.requireLess("d", d, "h", h);
    if (As2 > 0) common.requireLess("d2", d2, "d", d);
    common.requireSteelWithin("As", As, b * h);
    common.requireSteelWithin("As2", As2, b * h);
    const hogging = (args.M ?? 0) < 0;
    const section = { ...common.shapeOf(args), As, d, As2, d2, hogging };
    if (args.d2 === undefined) working?.ifUsed().line(SECTION.d2, mechanics("h − d"), d2);
    const w = working && unsigned(working, SECTION.M, args.M ?? 0);
    const resistance = momentResistance(basis, section, N, w);
    if (resistance.phi === 1) w?.found(LAW.phi, underLaw(NO_PHI)(basis.code), 1);
    const M = args.M === undefined ? undefined : Math.abs(args.M);
    const bending = M && M / resistance.M_rd;
    if (M) w?.line(FLEXURE.ratio, comparison("M_Ed/M_Rd"), bending);
    const gross = grossOf(bandsInBending(section, hogging));
    const isTie = N < 0 && (M ?? 0) + N * (d - gross.yc) <= 0;
    const ifCarried = resistance.carriesN ? w : undefined;
    const tension = isTie ? tensionRatio(basis, section, N, M ?? 0, w) : undefined;
    const bentEnough = N <= 0 || reachesLeastMoment(basis, section, N, M ?? 0, ifCarried);
    let scarcity: number | undefined;
    if (args.member) {
      const least = leastInBending(basis, { ...section, N, member: args.member }, gross, w);
      const asTie = isTie && M !== undefined;
      scarcity = Math.max(least, asTie ? basis.code.section.tieSteel(basis.materials, gross.A, w) - As2 : 0) / As;
      const needed = asTie ? `max(As,min; As,min,t${As2 ? " − As2" : ""})` : "As,min";
      w?.line(STEEL.ratio_min, comparison(`${needed}/As`), scarcity);
    }
    const fullness = Math.max(As, As2) / (mostOnFace(basis.code) * b * h);
    if (w) writeMostOnFace(w, basis.code, b, h);
    w?.line(STEEL.ratio_max, comparison(As2 ? "max(As; As2)/As,lim" : "As/As,lim"), fullness);
    const inCover = barsInCover(basis, h, d, As2 > 0 ? d2 : undefined, w);
    const hasCompression = As2 > 0 && resistance.x > d2;
    return Object.assign(resistance, { N, bending, tension, bentEnough, inCover, fullness, scarcity, hasCompression });
  },
  headline: "M_rd",
  results: {
    x: [BENDING.x, (r) => r.x],
    eps_t: [step(FAILURE.eps_s, mechanics("εc·(d − x)/x")), (r) => r.epsT],
    phi: [step(LAW.phi, underLaw("φ(εs)")), (r) => r.phi],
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
    { ...BENDING_STRENGTH, judge: (r) => r.bending ?? needs("M") },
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
