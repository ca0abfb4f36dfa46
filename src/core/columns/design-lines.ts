// The lines of a designed column: its governing case in full, and the ratio of each other one.
import { BAR, TIE } from "../bars/terms";
import type { Code, Design } from "../codes/code";
import { STEEL } from "../sections/bending-terms";
import { WEB } from "../sections/shear-terms";
import { text } from "../text";
import { GIVEN_OR_CHOSEN, cited, comparison, type Cited } from "../working/citation";
import { GOVERNING_RATIO } from "../working/ratio";
import { numbered, term, type Place } from "../working/term";
import type { Working } from "../working/working";
import { writeCage } from "./cage-lines";
import { governingRatio, type ColumnCheck } from "./column";
import { writeCase } from "./column-lines";
import { steelForStrength, type ColumnDesign } from "./design";
import { COLUMN } from "./terms";

export const DESIGNED = {
  case: term("j", "count", "Governing case", "Caso determinante"),
  As_calc: term(
    text("As,req", "As,nec"),
    "area",
    "Steel for strength, in these positions",
    "Armadura por resistencia, en estas posiciones",
    text("Steel for strength", "Armadura por resistencia"),
  ),
};

export const HIGHEST_RATIO = comparison(text("the case with the highest ratio", "el caso de mayor ratio"));

export const justEnough = ({ section }: Code): Cited =>
  cited(
    section.sources.law.clause,
    text(
      "these bars, scaled until the worst case has a ratio of 1",
      "estas barras, a escala hasta que el peor caso da ratio 1",
    ),
  );

const IN_THE_SAME_WAY = comparison(text("in the same way", "del mismo modo"));
const OF_ALL = comparison(text("the greatest of all the cases", "el mayor de todos los casos"));

/** `numbers` are those by which the user knows the cases. */
export function writeDesign(w: Working, design: Design, designed: ColumnDesign, numbers: readonly number[]): void {
  const { check, checks, governing } = designed;
  const placeOf = (i: number): Place => numbered(numbers[i], "case", "caso", "c");
  const most = (value: (each: ColumnCheck) => number): number => Math.max(...checks.map(value));
  const mark = `@c${numbers[governing]}`;
  w.found(BAR.bars, GIVEN_OR_CHOSEN, { bars: [designed.bars] });
  w.found(TIE.ties, GIVEN_OR_CHOSEN, { bars: [[check.ties.ties]] });
  writeCage(w, design, check);
  w.found(DESIGNED.case, HIGHEST_RATIO, numbers[governing]);
  writeCase(w.at(placeOf(governing)), design, check);
  checks.forEach((other, i) => {
    if (i !== governing) w.at(placeOf(i)).found(GOVERNING_RATIO, IN_THE_SAME_WAY, governingRatio(other));
  });
  w.found(STEEL.min, OF_ALL, designed.As_min);
  w.line(STEEL.max, comparison(`As,max${mark}`), check.As_max);
  if (!designed.found) return;
  w.found(DESIGNED.As_calc, justEnough(design.code), steelForStrength(design, designed));
  w.found(
    COLUMN.crossTies_x,
    OF_ALL,
    most(({ crossTies }) => crossTies[0]),
  );
  w.found(
    COLUMN.crossTies_y,
    OF_ALL,
    most(({ crossTies }) => crossTies[1]),
  );
  w.found(
    WEB.ratio,
    OF_ALL,
    most(({ shear }) => shear.ratio),
  );
  w.line(GOVERNING_RATIO, comparison(`η${mark}`), governingRatio(check));
}
