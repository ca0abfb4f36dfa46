// The units of a table's columns: those that are wrong or in doubt, and those that g converts.
import { mapText, numberInWords, text, type Text } from "../../core/text";
import { factorOf } from "../../functions/units/symbols";
import { DEFAULT_G } from "../../functions/units/systems";
import type { Units } from "../../functions/units/units";
import { addressOf, area } from "../../sheets/area";
import { isEmpty, wordsOf } from "../grid";
import { quote, someOf, type Faults } from "../problems";
import { isForce, measureOf } from "./fields";
import { keyOf } from "./headings";
import { labelOf, scaleOf, type Mapping } from "./mapping";

/** A force's unit in a sentence, as in "forces in t and t·m"; not a stress's, as in "kg/cm²". */
const FORCE_IN_WORDS = /(?:^|[^\w/])((kN|kgf?|kp|tonf?|tn|tf|t(?=[·*.-]m\b))(?:[·*.-]?m)?)(?![\w/-])/gi;
/** With its length, as a moment is written and as programs name their units: "kip-ft", "Kip, in, F". */
const US_MOMENT =
  /(?:^|[^\w/])((?:kips?|k|lbf?)(?:[·*.-]|, ?)(?:ft|in)|(?:kip|lb) (?:ft|in(?= F\b))|(?:ft|in)[·*.-](?:kips?|k|lbf?))(?![\w/-])/gi;
const LONE_T = /(?:\b[ei]n |[[(]|^(?=t$)|(?:unit|unidad)(?:[^.]{0,39}[^\w/.])?\b)((t)m?)(?![\w/-])/gi;

/** Units in full. After a number they are some other amount, as in "a crane of 5 tons". */
const SPELLED =
  /(?:^|[^\w/ ]|(?:^|\D) )((ton(?:elada|ne)?s?|kilo(?:pondio|gramo|gram)?s?|kilonewtons?|kips?|lb[fs]?))(?![\w/-])/gi;

function symbolOf(word: string): string {
  if (/^ton/i.test(word)) return "t";
  return /^kilon/i.test(word) ? "kN" : /^kilo/i.test(word) ? "kgf" : word;
}

/** What the table says outside its header: the titles, the remarks among or under its rows, and a column of units. */
function remarksOf({ grid, header, firstRow, columns }: Mapping): Record<"titles" | "remarks", string[]> {
  const above = grid.rows.slice(0, header.rows[0]).map((cells) => cells.map(wordsOf));
  const forces = columns.filter(({ field }) => isForce(field));
  const ofUnits = columns.filter(({ field, heading }) => !field && /^(unit|unidad|uds?$)/.test(keyOf(heading)));
  const remarks = new Set<string>();
  for (const cells of grid.rows.slice(firstRow)) {
    for (const { index } of ofUnits) remarks.add(`units ${wordsOf(cells[index])}`);
    // An amount, such as the weight of the steel, says nothing of the forces.
    if (forces.every(({ index }) => isEmpty(cells[index])))
      remarks.add(
        cells
          .map(wordsOf)
          .join(" ")
          .replace(/\d ?[a-z]+/gi, ""),
      );
  }
  const lone = above.flat().filter((words) => words === "t");
  return { titles: [above.flat().join(" "), ...lone], remarks: [...remarks] };
}

const otherMomentIn = (sentences: readonly string[], units: Units): string | undefined =>
  sentences
    .flatMap((words) => [...words.matchAll(US_MOMENT)].map(([, unit]) => unit))
    .find((unit) => factorOf(unit.replace(",", " "), "moment", units.g) !== units.factor.moment);

const otherUnitIn = (sentences: readonly string[], units: Units): string | undefined =>
  otherMomentIn(sentences, units) ??
  sentences
    .flatMap((words) => [FORCE_IN_WORDS, LONE_T, SPELLED].flatMap((pattern) => [...words.matchAll(pattern)]))
    .find(([, , unit]) => factorOf(symbolOf(unit), "force", units.g) !== units.factor.force)?.[1];

export function findWrongUnits({ columns, header }: Mapping, units: Units, faults: Faults): void {
  for (const { field, unit: written, index } of columns) {
    const measure = measureOf(field);
    // Among kips, a ton may be the short one.
    const isSure = !(units.isInInches && /^tons?\b/i.test(written));
    if (!field || !measure || (isSure && factorOf(written, measure, DEFAULT_G) !== undefined)) continue;
    const [cell, unit] = [addressOf(area(header.rows[header.rows.length - 1], index)), quote(written)];
    faults.add(
      `Cell ${cell}: ${unit} is not a unit that RC reads for ${field.name}. If the unit is misspelt or the column is something else, mend that in {map}.`,
      `Celda ${cell}: ${unit} no es una unidad que RC lea para ${field.name}. Si la unidad está mal escrita o la columna es otra cosa, corríjalo en {map}.`,
    );
  }
}

/** A program has units of its own, and so has a table that states others for some of its forces. `units` are the basis's. */
export function findUnstatedUnits(mapping: Mapping, units: Units, faults: Faults): void {
  const forces = mapping.columns.filter(({ field }) => isForce(field));
  const unstated = forces.filter(({ unitStated }) => !unitStated).map(labelOf);
  if (!unstated.length) return;
  const { titles, remarks } = remarksOf(mapping);
  const titled = otherUnitIn(titles, units);
  const other = titled ?? otherUnitIn(remarks, units);
  const [first, ...more] = unstated;
  const { en, es } = text(
    `column ${first} states no unit${more.length ? `, nor ${someOf(more, "en")}` : ""}`,
    `columna ${first} no indica su unidad${more.length ? `, ni ${someOf(more, "es")}` : ""}`,
  );
  if (other) {
    faults.add(
      `${titled ? "The title" : "A remark"} speaks of ${quote(other)}, but the ${en}: give the table's in {fileUnits}.`,
      `${titled ? "El título" : "Una nota"} menciona ${quote(other)}, pero la ${es}: indique las de la tabla en {fileUnits}.`,
    );
  } else if (!mapping.header.layout.takesBasisUnits || forces.some((column) => scaleOf(column, units) !== 1)) {
    faults.add(
      `The ${en}: keep the table's row of units, or give those that it was exported in, in {fileUnits}.`,
      `La ${es}: conserve la fila de unidades, o indique en {fileUnits} aquellas en que se exportó.`,
    );
  }
}

/** Says when g turns kilograms into newtons or back, and when a program's forces are taken in the basis's units. */
export function unitNotices({ columns, header }: Mapping, units: Units): Text[] {
  const forces = columns.filter(({ field }) => isForce(field));
  const isWeight = (unit: string): boolean =>
    (["force", "moment"] as const).some((kind) => factorOf(unit, kind, 1) !== factorOf(unit, kind, 2));
  const [own, written] = [units.symbol("force"), forces.flatMap(({ unit, cellUnits = [] }) => [unit, ...cellUnits])];
  const converted = [...new Set(written)].filter((unit) => isWeight(unit) !== isWeight(own)).join(", ");
  const byG = mapText((language) => {
    const g = `g = ${numberInWords(units.g, language)} N/kgf`;
    const exact = text(
      ' For 9.81, put "g=9.81" in the basis\'s overrides.',
      ' Para 9,81, ponga "g=9,81" en los ajustes de las bases.',
    );
    const said = text(
      `Forces in ${converted} are converted to ${own} with ${g}.`,
      `Los esfuerzos en ${converted} se convierten a ${own} con ${g}.`,
    );
    return said[language] + (units.g === DEFAULT_G ? exact[language] : "");
  });
  const assumed = text(
    `The table states no units, so its forces are taken in ${own} and ${units.symbol("span")}. If the model has others, give them in {fileUnits}.`,
    `La tabla no indica unidades, y sus esfuerzos se toman en ${own} y ${units.symbol("span")}. Si el modelo tiene otras, indíquelas en {fileUnits}.`,
  );
  const isAssumed = header.layout.id !== "plain" && forces.some(({ unitStated }) => !unitStated);
  return [...(converted ? [byG] : []), ...(isAssumed ? [assumed] : [])];
}
