// The deflection at the centre of the panel beside a strip.
import type { Design } from "../codes/code";
import { text } from "../text";
import { mechanics, scanlonMurray, type Citation } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { panelDeflection } from "./deflection";
import { DEFLECTION } from "./deflection-terms";
import { directDeflection, staticMoments, type StripSpan } from "./strip";
import { ACROSS, PANEL_CENTRE, STRIP, written } from "./strip-terms";

export type Sag = Record<"f_total" | "f_active", number>;

export interface PanelInput {
  /** Between the columns' axes, along the strip. */
  L: number;
  /** The column strip's own, at midspan. */
  column: Sag;
  /** The active deflections of the strips across, where they are known. */
  cross_column?: number;
  cross_middle?: number;
}

const CROSSING = {
  column: {
    at: place(text("cy", "py"), "column strips across", "bandas de pilares transversales"),
    own: "@cs",
    calculated: "@y",
    given: STRIP.crossColumn,
  },
  middle: {
    at: place(text("my", "cy"), "middle strip across", "banda central transversal"),
    own: "@ms",
    calculated: "@y@ms",
    given: STRIP.crossMiddle,
  },
};

export const ofPanel = (f: string): Citation => scanlonMurray(`(${f}@cs + ${f}@my + ${f}@cy + ${f}@ms)/2`);

/**
 * Strips across that are longer are calculated on their own span, with this strip's steel; shorter ones are taken to
 * deflect as these do. Without the middle strip's steel, the other strips are left uncracked: the least that it can be.
 * Writes f_tot and f_act at the centre, from those of the column strip.
 */
export function panelCentre(design: Design, span: StripSpan, { L, column, ...given }: PanelInput, w?: Working): Sag {
  const uncracked = !span.As_middle;
  const across = {
    ...span,
    ln: Math.max(span.l2 - (L - span.ln), 0.65 * span.l2),
    l2: L,
    b: Math.min(span.b, 0.9 * L),
  };
  const middle = directDeflection(design, span, "middle", uncracked, w?.ifUsed()).mid;
  const ofAcross = w?.at(ACROSS).ifUsed();
  if (ofAcross) {
    ofAcross.line(STRIP.ln, mechanics("max(l2 − (L − ln); 0.65·l2)"), across.ln);
    ofAcross.line(STRIP.l2, mechanics("L"), across.l2);
    ofAcross.line(STRIP.b, mechanics("min(b_s; 0.9·L)"), across.b);
    staticMoments(across, ofAcross);
  }
  const cross = (strip: "column" | "middle", own: Sag, active?: number): Sag => {
    const calculated =
      uncracked || span.l2 > L ? directDeflection(design, across, strip, uncracked, ofAcross).mid : own;
    const estimate = uncracked || calculated.f_active > own.f_active ? calculated : own;
    const sag =
      active === undefined ? estimate : { f_active: active, f_total: active + estimate.f_total - estimate.f_active };
    if (w) {
      const crossing = CROSSING[strip];
      const [lines, from] = [w.at(crossing.at), estimate === own ? crossing.own : crossing.calculated];
      const estimated =
        uncracked || calculated === own ? `f_act${from}` : `max(f_act${crossing.calculated}; f_act${crossing.own})`;
      lines.line(
        DEFLECTION.f_active,
        mechanics(active === undefined ? estimated : `abs(${written(crossing.given)})`),
        sag.f_active,
      );
      lines.line(
        DEFLECTION.f_total,
        mechanics(active === undefined ? `f_tot${from}` : `f_act + f_tot${from} − f_act${from}`),
        sag.f_total,
      );
    }
    return sag;
  };
  const [column_y, middle_y] = [
    cross("column", column, given.cross_column),
    cross("middle", middle, given.cross_middle),
  ];
  const centre = (key: keyof Sag): number => panelDeflection(column[key], middle_y[key], column_y[key], middle[key]);
  const sag = { f_total: centre("f_total"), f_active: centre("f_active") };
  w?.at(PANEL_CENTRE).line(DEFLECTION.f_total, ofPanel("f_tot"), sag.f_total);
  w?.at(PANEL_CENTRE).line(DEFLECTION.f_active, ofPanel("f_act"), sag.f_active);
  return sag;
}
