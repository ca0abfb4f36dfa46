// The bars and stirrups of one span, checked where they are given and chosen where they are not.
import { allOf, largest, smallest, type Bars } from "../bars/bars";
import type { SpacedBar } from "../bars/spacing";
import type { Design } from "../codes/code";
import type { Web } from "../codes/rules/shear";
import { atMost } from "../numeric";
import { tensionRatio } from "../sections/moment-resistance";
import { checkStirrups, type StirrupCheck, type StirrupLayout } from "../sections/stirrups";
import type { Triple } from "../slabs/direct-method";
import type { Working } from "../working/working";
import { chooseBars } from "./bars";
import { bottomChordRatio, type ChordAtEnd } from "./bottom-chord";
import type { EndShears, Pair } from "./forces";
import { leastSteel, resists, withBars, type BeamBody, type BeamSection, type SectionCheck } from "./section";
import { checkTwistedEnd, cornerBar, twistForStirrups, twistedSection, type Twist, type TwistedEnd } from "./torsion";

type AtSections<T> = readonly (T | undefined)[];

/** Lists run left, span and right. */
export interface PlacedSteel {
  bars: AtSections<Bars>;
  /** For the reversed moments: bottom, top and bottom. */
  reversedBars: AtSections<Bars>;
  compression?: Bars;
  stirrups: Pair<SpacedBar | undefined>;
  legs: Pair<number | undefined>;
}

export interface SteelDemand {
  M: Triple;
  reversed: Triple;
  Ms: Triple;
  redistribution: number;
  shears: EndShears;
  /** The end that holds a cantilever. */
  root?: 0 | 1;
  twist?: Twist;
}

export interface EndCheck extends StirrupCheck {
  web: Web;
  layout: StirrupLayout;
  /** The tension that shear leaves in the bottom bars, over what they carry. */
  chord?: number;
  torsion?: TwistedEnd;
}

export interface BeamSteel {
  /** An end with no moment and no bars has no section. */
  sections: AtSections<SectionCheck>;
  reversed: AtSections<SectionCheck>;
  /** At an end with no section, the axial tension over what the span's bars carry. */
  tensionAtEnds: Pair<number | undefined>;
  /** At such an end of a tie, the minimum steel over the span's bars. */
  scarcityAtEnds: Pair<number | undefined>;
  ends: Pair<EndCheck>;
  /** The compression bars that each section leans on. */
  leaning: readonly Bars[];
  /** Where sections lean on compression bars, the stirrups' spacing or thinness over what holds them. */
  holding: AtSections<number>;
}

/** The ends whose stirrups reach each section. */
export const REACHED_BY = [[0], [0, 1], [1]];

/** Bottom bars that are chosen must also carry what shear leaves in them at the supports. */
export function reinforce(design: Design, body: BeamBody, demand: SteelDemand, placed: PlacedSteel): BeamSteel {
  let steel = reinforceWith(design, body, demand, placed);
  for (let tries = 0; tries < 3 && !placed.bars[1]; tries++) {
    const shortfall = Math.max(...steel.ends.map(({ chord = 0 }) => chord));
    if (atMost(shortfall, 1)) break;
    steel = reinforceWith(design, body, demand, placed, shortfall * (steel.sections[1] as SectionCheck).As);
  }
  return steel;
}

export const chordAt = (
  { N }: BeamBody,
  { M }: SteelDemand,
  sections: AtSections<SectionCheck>,
  side: number,
  torsion?: TwistedEnd,
): ChordAtEnd => ({
  M: M[2 * side],
  N,
  As: (sections[1] as SectionCheck).As,
  cot: torsion?.ratios && torsion.need.cot,
});

function reinforceWith(
  design: Design,
  body: BeamBody,
  demand: SteelDemand,
  placed: PlacedSteel,
  leastBottom = 0,
): BeamSteel {
  const { sections, reversed, tensionAtEnds, scarcityAtEnds } = bendingSteel(design, body, demand, placed, leastBottom);
  const leaning = sections.map((_, i) =>
    allOf([sections[i], reversed[i]].map((at) => (at?.compression && leans(design, at) ? at.compression : undefined))),
  );
  const end = (side: 0 | 1, V: number, stirrups = placed.stirrups[side], legs = placed.legs[side]): EndCheck => {
    const held = [...leaning[1], ...leaning[2 * side]];
    const holding = held.length ? holdingOf(design, body, held) : undefined;
    const web = webAt(body, tensionFaces(sections, reversed, demand.root ?? side));
    const twisted =
      demand.twist && twistedSection(body, web, demand.twist.T, V, cornerBar(demand.twist, [...sections, ...reversed]));
    const twist = twisted && !stirrups ? twistForStirrups(design, twisted, web) : undefined;
    const layout = { cover: body.cage.cover, stirrups, legs, holding, twist };
    const check = checkStirrups(design, web, V, layout);
    const torsion = twisted && checkTwistedEnd(design, twisted, check);
    const chord =
      demand.root === undefined
        ? bottomChordRatio(design, check, chordAt(body, demand, sections, side, torsion))
        : undefined;
    return Object.assign(check, { web, layout, chord, torsion });
  };
  const { V, shortfall } = demand.shears;
  const ends = ([0, 1] as const).map((side) => {
    if (placed.stirrups[side] || atMost(shortfall(V), 1)) return end(side, V[side]);
    // The shears given cannot produce the moments, so stirrups are chosen for a pair that can.
    const { stirrups, legs } = end(side, Math.max(V[side], shortfall([1, 1])));
    return end(side, V[side], stirrups, legs);
  });

  const holdRatio = (bars: Bars, i: number): number =>
    Math.max(...REACHED_BY[i].map((side) => looseness(design, body, bars, ends[side].stirrups)));
  const asHeld = (at: SectionCheck | undefined, i: number): SectionCheck | undefined =>
    at?.compression && !atMost(holdRatio(at.compression, i), 1) ? untie(design, at) : at;
  return {
    sections: sections.map(asHeld),
    reversed: reversed.map(asHeld),
    tensionAtEnds,
    scarcityAtEnds,
    ends: [ends[0], ends[1]],
    leaning,
    holding: leaning.map((bars, i) => (bars.length ? holdRatio(bars, i) : undefined)),
  };
}

const untie = (design: Design, { section, bars, compression }: SectionCheck): SectionCheck =>
  withBars(design, section, bars, compression, true);

/** Whether the section needs its compression bars, and they are of use to it. */
function leans(design: Design, held: SectionCheck): boolean {
  const loose = untie(design, held);
  return !resists(loose) && (resists(held) || held.ratio < 0.99 * loose.ratio);
}

function holdingOf({ code }: Design, { shape }: BeamBody, bars: Bars): NonNullable<StirrupLayout["holding"]> {
  return {
    diameter_min: code.detailing.tieDiameter(largest(bars)),
    s_max: (stirrup) => code.beam.holdSpacing(smallest(bars), stirrup, Math.min(shape.b, shape.h)),
  };
}

function looseness(design: Design, body: BeamBody, bars: Bars, { diameter, spacing }: SpacedBar): number {
  const holding = holdingOf(design, body, bars);
  return Math.max(holding.diameter_min / diameter, spacing / holding.s_max(diameter));
}

function bendingSteel(
  design: Design,
  body: BeamBody,
  { M, reversed, Ms, redistribution, root }: SteelDemand,
  placed: PlacedSteel,
  leastBottom: number,
): Pick<BeamSteel, "sections" | "reversed" | "tensionAtEnds" | "scarcityAtEnds"> {
  const { compression } = placed;
  const check = (i: number, section: BeamSection, bars?: Bars, given?: Bars, present?: Bars): SectionCheck => {
    if (bars) return withBars(design, section, bars, given ?? present);
    const isHeld = (diameter: number): boolean =>
      REACHED_BY[i].every((side) => {
        const stirrups = placed.stirrups[side];
        return !stirrups || atMost(looseness(design, body, [{ count: 1, diameter }], stirrups), 1);
      });
    return chooseBars(design, section, { given, present, isHeld }, i === 1 && !section.hogging ? leastBottom : 0);
  };

  const span = { body, hogging: false, M: M[1], Ms: Ms[1], works: M[1] > 0 || root === undefined, redistribution: 0 };
  const mid = check(1, span, placed.bars[1], compression, body.N < 0 ? placed.reversedBars[1] : undefined);
  // The bottom bars run into the supports, where a tension needs them.
  const bottom = body.N < 0 ? mid.bars : undefined;
  const alone = body.N < 0 ? tensionWithoutMoment(design, mid) : undefined;
  const scarcity =
    body.isTie && body.N < 0 ? leastSteel(design, { ...span, M: 0 }, mid.d).tie / (mid.As + mid.As2) : undefined;
  const [left, right] = [0, 2].map((i) => {
    const needsTop = alone !== undefined && !atMost(Math.max(alone, scarcity ?? 0), 1) && !placed.bars[1];
    if (M[i] === 0 && !placed.bars[i] && !needsTop) return undefined;
    const section = {
      body,
      hogging: true,
      M: M[i],
      Ms: Ms[i],
      works: M[i] > 0,
      redistribution: M[i] && redistribution,
    };
    return check(i, section, placed.bars[i], compression, bottom);
  });
  const sections = [left, mid, right];
  return {
    sections,
    reversed: reversed.map((moment, i) => {
      if (moment === 0) return undefined;
      const bars = placed.reversedBars[i] ?? compression ?? (i === 1 ? undefined : placed.bars[1]);
      const section = { body, hogging: i === 1, M: moment, Ms: 0, works: true, redistribution: 0 };
      return check(i, section, bars, sections[i]?.bars);
    }),
    tensionAtEnds: [left ? undefined : alone, right ? undefined : alone],
    scarcityAtEnds: [left ? undefined : scarcity, right ? undefined : scarcity],
  };
}

export function tensionWithoutMoment(design: Design, { section, As, d, As2, d2 }: SectionCheck, w?: Working): number {
  const { shape, N } = section.body;
  return tensionRatio(design, { ...shape, As, d, As2, d2 }, N, 0, w);
}

/** The sections whose bars may be in tension at an end. Where it has no moment, those of the span. */
export function tensionFaces(
  sections: AtSections<SectionCheck>,
  reversed: AtSections<SectionCheck>,
  side: number,
): SectionCheck[] {
  const hogging = sections[2 * side];
  return [hogging?.M ? hogging : sections[1], reversed[2 * side]].filter((at) => at !== undefined);
}

function webAt({ shape: { b, h, bf = b, hf = 0 }, N }: BeamBody, faces: readonly SectionCheck[]): Web {
  return {
    bw: b,
    d: Math.min(...faces.map(({ d }) => d)),
    As: Math.min(...faces.map(({ As }) => As)),
    // The flange shares a compression, and is left out of a tension: the safer reading of each.
    sigma: N / (b * h + (N > 0 ? (bf - b) * hf : 0)),
  };
}
