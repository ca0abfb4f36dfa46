import { factored } from "../actions/combinations";
import { allOf, largest, barCount, type Bars } from "../bars/bars";
import { coverNeeded, coverToStirrups, type Covered } from "../bars/cover";
import type { Cage } from "../bars/layers";
import { STIRRUP_DIAMETERS } from "../bars/spacing";
import { inStock } from "../bars/stock";
import type { Design } from "../codes/code";
import type { BeamSpan } from "../codes/rules/beam";
import type { Partitions, SpanDepthInput, Support } from "../codes/rules/service";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import type { CrackMethod } from "../sections/cracking";
import { bandsOf, grossOf, type BeamShape } from "../sections/geometry";
import { mapTriple, type Triple } from "../slabs/direct-method";
import type { Working } from "../working/working";
import { BEAM_DIAMETERS } from "./bars";
import { beamDeflection, deflectedBeam, type BeamDeflection } from "./deflection";
import {
  bowedSection,
  compressionMoment,
  endShears,
  redistributed,
  rootOf,
  saggingFromShears,
  supportOf,
  type EndShears,
  type Pair,
  type SpanForces,
} from "./forces";
import { needOf, type BeamBody, type SectionCheck } from "./section";
import { reinforce, type BeamSteel, type PlacedSteel, type SteelDemand } from "./steel";
import { checkTorsionBars, type TorsionBars, type Twist } from "./torsion";

/** One span. Steel left out is chosen. */
export interface Beam extends SpanForces, PlacedSteel, Covered {
  shape: BeamShape;
  flangeSides: 1 | 2;
  L: number;
  /** With the widths of the supports, L is the clear span. */
  supports: Pair<number>;
  N: number;
  Ms: Triple;
  Ns: number;
  redistribution: number;
  cover: number;
  d?: number;
  /** On each side face. */
  skin?: Bars;
  twist?: Twist;
  method: CrackMethod;
  support?: Support;
  partitions?: Partitions;
}

/** Ratios are demand over limit. */
export interface BeamCheck extends BeamSteel {
  /** With the design moments taken. */
  beam: Beam;
  /** The sections whose design moment was empty, and comes from the service one or from the shears. */
  assumedMoments: boolean[];
  L_design: number;
  support: Support;
  /** With the flange's effective width. */
  shape: BeamShape;
  cage: Cage;
  /** Every section, reversed ones too. */
  placed: SectionCheck[];
  demand: SteelDemand;
  shears: EndShears;
  /** The share taken, which is none where statics fixes the moments. */
  redistribution: number;
  redistribution_max?: number;
  deep: { ratio: number; holds: boolean };
  /** Infinite if the compression buckles the beam. */
  columnRatio: number;
  /** The least cover to the stirrups that serves them and the bars. */
  cover_min?: number;
  /** The least that the code allows under any exposure. */
  cover_floor: number;
  /** Undefined where the sides need no bars. */
  skinRatio?: number;
  /** Undefined where there is no torsion that counts. */
  torsionBars?: TorsionBars;
  lateralRatio: number;
  h_min?: number;
  /** In place of `h_min`, where the code has no table and the beam meets a borrowed one. */
  h_usual?: number;
  /** Whether the depth alone answers for the deflection. */
  waived: boolean;
  deflection?: BeamDeflection;
  /** Whether `deflection` had no service moment, and is the least that the design moments allow. */
  leastDeflection: boolean;
}

/** From this share of fck·Ac a member is a column. */
export const COLUMN_FROM = 0.1;
/** From this share of the force that cracks it, a tension makes a tie of the sections with little moment. */
const TIE_FROM = 0.1;

export function checkBeam(design: Design, given: Beam): BeamCheck {
  const { code, materials } = design;
  const { b, h } = given.shape;
  const L = given.L + Math.min((given.supports[0] + given.supports[1]) / 2, h);
  const { beam, support } = completed(design, given, L);
  const shortest = (support === "cantilever" ? 1 : 2) * h;
  if (!atMost(shortest, L)) throw new Refusal("deepBeam", { limit: shortest });

  const span = { support, L, clear: beam.L, b, h, bf: beam.shape.bf };
  const shape = effectiveShape(design, beam, span);
  const { demand, buckles } = demandOf(design, beam, span);
  const { steel, cage } = settleCage(design, beam, shape, demand, support);
  const placed = [...steel.sections, ...steel.reversed].filter((section) => section !== undefined);
  const hogging = [steel.sections[0], steel.sections[2]]
    .filter((at): at is SectionCheck => !!at?.M)
    .map((at) => at.redistribution_max);
  const compressedWidth = support === "cantilever" ? b : (shape.bf ?? b);
  const whole = {
    beam,
    assumedMoments: beam.M.map((M, i) => M > 0 && given.M[i] === 0),
    L_design: L,
    support,
    shape,
    cage,
    placed,
    demand,
    shears: demand.shears,
    redistribution: isDeterminate(beam, support) ? 0 : beam.redistribution,
    redistribution_max: hogging.length ? Math.min(...hogging) : undefined,
    deep: code.beam.deepRatio(span),
    columnRatio: buckles ? Infinity : beam.N / (COLUMN_FROM * materials.fck * grossOf(bandsOf(shape)).A),
    cover_min: leastCover(design, beam, cage, placed),
    cover_floor: leastCover(design, { aggregate: beam.aggregate }, cage, placed) ?? 0,
    skinRatio: skinRatio(design, beam, cage),
    torsionBars: beam.twist && checkTorsionBars(design, { cage, ends: steel.ends, placed }, beam.twist),
    lateralRatio: ((support === "cantilever" ? 2 : 1) * L) / code.beam.unbracedLength(compressedWidth, h),
  };
  return Object.assign(whole, steel, deflectionOf(design, beam, span, steel));
}

/** A design moment is at least the service one. An empty one is what the service moment and the shears tell of it. */
function completed({ code }: Design, given: Beam, L: number): { beam: Beam; support: Support } {
  const M = mapTriple(given.M, (M_d, i) => (M_d ? Math.max(M_d, given.Ms[i]) : factored(code, given.Ms[i], 0)));
  const known = { ...given, M };
  const support = supportOf(known, L, given.support);
  if (given.M[1] || given.reversed[1] || given.support === "cantilever") return { beam: known, support };
  const beam: Beam = { ...given, M: [M[0], Math.max(M[1], saggingFromShears(known, L, support)), M[2]] };
  return { beam, support: support === "cantilever" ? support : supportOf(beam, L, given.support) };
}

function effectiveShape({ code }: Design, { shape, flangeSides }: Beam, span: BeamSpan): BeamShape {
  const { b, h, bf, hf } = shape;
  return bf && hf ? { b, h, bf: Math.min(bf, code.beam.flangeWidth(span, hf, flangeSides)), hf } : shape;
}

/** The end moments of a span that is said to be simple come from overhangs. */
const isDeterminate = (beam: Beam, support: Support): boolean => support === "cantilever" || beam.support === "simple";

function demandOf(design: Design, beam: Beam, { support, L }: BeamSpan): { demand: SteelDemand; buckles: boolean } {
  const { shape, N, Ms } = beam;
  const root = support === "cantilever" ? rootOf(beam) : undefined;
  const delta = isDeterminate(beam, support) ? 0 : beam.redistribution;
  const { section, l0, sway } = bowedSection(root, L);
  let buckles = false;
  const magnified = (moments: Triple, evenIfNone: boolean): Triple =>
    mapTriple(moments, (M, i) => {
      if (i !== section || (M === 0 && !evenIfNone)) return M;
      const added = compressionMoment(design, shape, { N, M, l0, sway });
      buckles ||= added === Infinity;
      return buckles ? M : M + added;
    });
  // Redistribution tilts the shear diagram, and each end takes the worse of before and after.
  const tilt = (delta * (beam.M[2] - beam.M[0])) / L;
  const shears = endShears(beam, support, L);
  shears.V = [shears.V[0] + Math.max(tilt, 0), shears.V[1] + Math.max(-tilt, 0)];
  const [M, reversed] = [magnified(redistributed(beam.M, delta), true), magnified(beam.reversed, false)];
  // No bars earn more than the code's most, so none are added in pursuit of it.
  const redistribution = atMost(delta, design.code.section.redistribution(design.materials, 0, Infinity)) ? delta : 0;
  return { demand: { M, reversed, Ms, redistribution, shears, root, twist: beam.twist }, buckles };
}

/** The stirrups set the bars' depth and the depth sets the stirrups, so a thicker choice asks for another pass. */
function settleCage(
  design: Design,
  beam: Beam,
  shape: BeamShape,
  demand: SteelDemand,
  support: Support,
): { steel: BeamSteel; cage: Cage } {
  const { code, materials } = design;
  const { cover, aggregate, N, Ns, method, d, exposure = code.detailing.plainExposures.moderate } = beam;
  const continuous = support === "end" || support === "interior";
  const hardlyBends = Math.max(...demand.M, ...demand.reversed) <= (-N * shape.h) / 2;
  const isTie = hardlyBends || -N >= TIE_FROM * materials.fctm * shape.b * shape.h;
  const usual = inStock(design, BEAM_DIAMETERS);
  let stirrup = Math.max(...beam.stirrups.map((given) => given?.diameter ?? inStock(design, STIRRUP_DIAMETERS)[0]));
  for (;;) {
    const cage = { b: shape.b, cover, stirrup, aggregate };
    const covered = usual.filter((bar) => atMost(coverNeeded(design, bar, beam) ?? 0, cover + cage.stirrup));
    const diameters = covered.length ? covered : usual;
    const whole = beam.shape;
    const body: BeamBody = { shape, whole, cage, diameters, continuous, N, Ns, isTie, exposure, method, d };
    const steel = reinforce(design, body, demand, beam);
    const chosen = Math.max(...steel.ends.map((end) => end.stirrups.diameter));
    if (chosen <= stirrup) return { steel, cage };
    stirrup = chosen;
  }
}

export const everyBar = (placed: readonly SectionCheck[]): Bars =>
  allOf(placed.map(({ bars, compression }) => (compression ? [...bars, ...compression] : bars)));

export const leastCover = (
  design: Design,
  beam: Covered,
  { stirrup }: Cage,
  placed: readonly SectionCheck[],
  w?: Working,
): number | undefined => coverToStirrups(design, largest(everyBar(placed)), stirrup, beam, w);

/** What the moments need of the two ends' resistances together. */
export const staticsRatio = ({ shears, ends }: BeamCheck): number => shears.shortfall([ends[0].V_rd, ends[1].V_rd]);

export const bareSide = (h: number, { cover, stirrup }: Cage): number => h - 2 * (cover + stirrup) - BEAM_DIAMETERS[0];

/** The side bars are spread evenly between the top and bottom ones. */
function skinRatio({ code, materials }: Design, { shape, skin }: Beam, cage: Cage): number | undefined {
  const limit = code.beam.skinSpacing(materials, shape.h, cage.cover + cage.stirrup);
  const bare = bareSide(shape.h, cage);
  return atMost(bare, limit) ? undefined : bare / (1 + (skin ? barCount(skin, bare) : 0)) / limit;
}

export function spanDepthInput(
  design: Design,
  beam: Beam,
  { support, L, b, h }: BeamSpan,
  sections: BeamSteel["sections"],
): SpanDepthInput {
  const d1 = h - Math.min(...sections.map((at) => at?.d ?? h));
  const input = { span: L, member: "beam", support, d1, flangeRatio: (beam.shape.bf ?? b) / b } as const;
  return Object.assign(
    input,
    { partitions: beam.partitions },
    steelRatios(design, sections[governingSection(beam, support)]),
  );
}

/** The section that a span's deflection hangs on: the middle one, or a cantilever's root. */
export const governingSection = (beam: Beam, support: Support): number =>
  support === "cantilever" ? 2 * rootOf(beam) : 1;

/** Over the concrete above the tension steel, a compressed flange included. The steel that a compression saves stiffens nothing. */
function steelRatios(design: Design, check: SectionCheck | undefined): Pick<SpanDepthInput, "rho" | "rho2" | "spare"> {
  if (!check) return {};
  const { section, d, d2 } = check;
  const { body } = section;
  const { steel } = body.N > 0 ? needOf(design, { ...section, body: { ...body, N: 0 } }, d, d2) : check.need();
  if (steel instanceof Refusal) return {};
  const { b, bf = b, hf = 0 } = body.shape;
  const area = b * d + (section.hogging ? 0 : (bf - b) * hf);
  return { rho: steel.As / area, rho2: steel.As2 / area, spare: steel.As ? check.As / steel.As : undefined };
}

function deflectionOf(
  design: Design,
  beam: Beam,
  span: BeamSpan,
  { sections }: BeamSteel,
): Pick<BeamCheck, "h_min" | "h_usual" | "waived" | "deflection" | "leastDeflection"> {
  const { code, materials } = design;
  const { M, Ms, partitions } = beam;
  const { support, L, h } = span;
  const slenderness = spanDepthInput(design, beam, span, sections);
  const h_min = code.service.spanDepth?.h_min(materials, slenderness);
  const h_usual = partitions ? undefined : code.beam.borrowedDepth?.h_min(materials, slenderness);
  if (h_usual !== undefined && atMost(h_usual, h)) return { h_usual, waived: true, leastDeflection: false };
  const fragile = partitions !== undefined && partitions !== "flexible" && !code.beam.depthCoversPartitions;
  const waived = h_min !== undefined && atMost(h_min, h) && !fragile;
  const deflected = deflectedBeam(beam, support, L, sections);
  const { at } = deflected;
  const calculable = !waived && M[at] > 0 && (Ms[at] > 0 || h_min === undefined);
  const deflection = calculable ? beamDeflection(design, deflected) : undefined;
  return { h_min, waived, deflection, leastDeflection: calculable && Ms[at] === 0 };
}
