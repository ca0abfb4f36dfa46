import type { Design } from "../codes/code";
import { Refusal } from "../refusal";
import { cited } from "../working/citation";
import type { Working } from "../working/working";
import { COVER, OF_BARS, OF_STIRRUPS } from "./terms";

export interface Covered {
  /** Left out, the member is held to the least cover that the code allows anywhere. */
  exposure?: string;
  intense?: boolean;
  /** Some codes ask for less in a slab or a wall. */
  slab?: boolean;
  /** 0 for a stirrup: the aggregate sets the cover of main bars only. */
  aggregate: number;
}

const symbolOfCover = ({ exposure }: Covered): string => (exposure ? "c_nom" : "c_min");

function coverOfBar({ code, materials }: Design, diameter: number, covered: Covered, w?: Working): number | undefined {
  const { exposure = code.detailing.plainExposures.mild, intense, aggregate, slab = false } = covered;
  try {
    const input = { exposure, slab, diameter, aggregate, intense };
    const { c_min, c_nom } = code.detailing.cover(materials, input, w?.ifUsed());
    return covered.exposure ? c_nom : c_min;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The cover that a bar needs; undefined where the code leaves it to a study. Writes c_req, from Ø. */
export function coverNeeded(design: Design, diameter: number, covered: Covered, w?: Working): number | undefined {
  const needed = coverOfBar(design, diameter, covered, w);
  w?.line(COVER.needed, cited(design.code.detailing.sources.c_nom.clause, symbolOfCover(covered)), needed);
  return needed;
}

/** The cover to the stirrups that serves them and the thickest bar behind them. Writes c_req, from Ø_max and Øt. */
export function coverToStirrups(
  design: Design,
  thickest: number,
  stirrup: number,
  covered: Covered,
  w?: Working,
): number | undefined {
  const { exposure, intense, slab } = covered;
  const ofStirrups = coverOfBar(
    design,
    stirrup,
    { exposure, intense, slab, aggregate: 0 },
    w?.at(OF_STIRRUPS).calling({ Ø: "Øt" }),
  );
  const ofBars = coverOfBar(design, thickest, covered, w?.at(OF_BARS).calling({ Ø: "Ø_max" }));
  const needed = ofBars && ofStirrups && Math.max(ofStirrups, ofBars - stirrup);
  if (w) {
    const c = symbolOfCover(covered);
    w.line(COVER.needed, cited(design.code.detailing.sources.c_nom.clause, `max(${c}@t; ${c}@b − Øt)`), needed);
  }
  return needed;
}

/** The least cover that the code allows in any member, over the distance from a face to the centre of its bars. */
export const depthInCover = (design: Design, toCentre: number): number =>
  (coverNeeded(design, 0, { slab: true, aggregate: 0 }) ?? 0) / toCentre;
