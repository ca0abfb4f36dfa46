// Chooses the bars of one section of a beam.
import { areaOf, type Bars } from "../bars/bars";
import { barOption, barOptions, byPreference, type BarOption } from "../bars/layers";
import type { Design } from "../codes/code";
import { atMost } from "../numeric";
import { Refusal } from "../refusal";
import {
  leastSteel,
  leastSteelDepth,
  needOf,
  resists,
  withBars,
  type BeamBody,
  type BeamSection,
  type SectionCheck,
} from "./section";

export const BEAM_DIAMETERS: readonly number[] = [10, 12, 16, 20, 25];

/** What is known of the face that the moment compresses. */
export interface OtherFace {
  given?: Bars;
  /** Bars that are there anyway, and serve unless more are needed. */
  present?: Bars;
  /** Whether the stirrups will hold bars of this diameter. */
  isHeld(diameter: number): boolean;
}

/** Each try adds steel, so the choice ends; a section that still fails is reported as failing. */
const MOST_TRIES = 24;

export const optionsFor = (design: Design, { cage, diameters }: BeamBody, As: number): BarOption[] =>
  barOptions(design, As, cage, diameters);

const isBrittle = ({ section, resistance, redistribution_max }: SectionCheck): boolean =>
  !resistance.ductile || !atMost(section.redistribution, redistribution_max);

function holds(check: SectionCheck): boolean {
  const { crack, spacingRatio = 0 } = check;
  return (
    resists(check) &&
    check.fits &&
    atMost(Math.max(check.As_min / check.As, check.fullness, spacingRatio), 1) &&
    (!crack ||
      (atMost(crack.w_k, crack.w_max) &&
        atMost(crack.sigma_c, crack.sigma_c_max) &&
        (!crack.cracks || atMost(crack.sigma_s, crack.sigma_s_max))))
  );
}

/** Tries the detailer's options in order, each replaced by one more bar when it fails. */
export function chooseBars(design: Design, section: BeamSection, other: OtherFace, atLeast = 0): SectionCheck {
  const { body } = section;
  const d2 = leastSteelDepth(body);
  const d = Math.min(body.d ?? Infinity, body.shape.h - d2);
  const { steel } = needOf(design, section, d, d2);
  const { bending, tie } = leastSteel(design, section, d);
  const ofTie = other.given ? tie - areaOf(other.given, body.shape.b) : tie / 2;
  const options = steel instanceof Refusal ? [] : optionsFor(design, body, Math.max(steel.As, bending, ofTie, atLeast));
  let best: SectionCheck | undefined;
  for (let i = 0; i < MOST_TRIES; i++) {
    const option = options.shift();
    if (!option) break;
    if (2 * option.d1 >= body.shape.h) continue;
    const check = withOtherFace(design, section, option.bars, other);
    if (holds(check)) return check;
    if (!best || (resists(check) ? !resists(best) : check.ratio < best.ratio && !resists(best))) best = check;
    const asked = check.need().steel;
    const needed = asked instanceof Refusal ? 0 : asked.As;
    const next = barOption(design, Math.max(needed, 1.1 * option.As), body.cage, option.bars[0].diameter);
    if (next) options.push(next);
    options.sort(byPreference);
  }
  return best ?? withBars(design, section, mostThatFit(design, body), other.given ?? other.present);
}

/** The section with these tension bars, and on its other face the fewest that it needs. */
function withOtherFace(design: Design, section: BeamSection, bars: Bars, other: OtherFace): SectionCheck {
  let check = withBars(design, section, bars, other.given ?? other.present);
  if (other.given) return check;
  for (let i = 0; i < MOST_TRIES; i++) {
    const lacking = otherFaceNeeds(design, check);
    if (!lacking) break;
    const options = optionsFor(design, section.body, lacking);
    const option = options.find(({ bars: [{ diameter }] }) => other.isHeld(diameter)) ?? options.at(0);
    if (!option) break;
    const next = withBars(design, section, bars, option.bars);
    if (!next.fits || !atMost(next.fullness, 1)) break;
    check = next;
  }
  return check;
}

/** The area to try next on the other face; 0 where more steel there would not help. */
function otherFaceNeeds(design: Design, check: SectionCheck): number {
  const { section, need, As, As2, crack, d } = check;
  if (holds(check)) return 0;
  const { steel } = need();
  if (steel instanceof Refusal) return 0;
  const more = Math.max(1.1 * As2, 1);
  const ofTie = leastSteel(design, section, d).tie / 2;
  if (!atMost(ofTie, As2)) return Math.max(ofTie, steel.As2);
  if (!atMost(steel.As, As)) return 0;
  if (steel.As2 > 0 && !resists(check)) return Math.max(steel.As2, more);
  if (isBrittle(check)) return more;
  if (!crack) return 0;
  const narrow = atMost(crack.w_k, crack.w_max);
  const helps = narrow ? !atMost(crack.sigma_c, crack.sigma_c_max) : crack.sigma_c < 0;
  return helps && As2 < As ? more : 0;
}

/** When no arrangement gives the steel needed, the heaviest one shows by how much the section falls short. */
function mostThatFit(design: Design, body: BeamBody): Bars {
  const fitting = (As: number): BarOption | undefined =>
    optionsFor(design, body, As).find(({ d1 }) => 2 * d1 < body.shape.h);
  let heaviest: BarOption | undefined;
  for (let next = fitting(0); next; next = fitting(1.1 * next.As)) heaviest = next;
  return heaviest?.bars ?? [{ count: 2, diameter: body.diameters[0] }];
}
