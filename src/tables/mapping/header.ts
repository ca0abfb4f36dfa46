// Finds the header among the first rows: one row or two, with the units in it or under it.
import type { Kind } from "../../core/working/kind";
import { factorOf } from "../../functions/units/symbols";
import { DEFAULT_G } from "../../functions/units/systems";
import type { Choices, MemberKind } from "../choices";
import { isEmpty, wordsOf, type Grid } from "../grid";
import { startsAsNumber } from "../numbers";
import { keyOf } from "./headings";
import { LAYOUTS, headingsOf, type Layout } from "./layouts";

export interface Heading {
  /** As written, with the heading above it if there are two rows. */
  words: string;
  /** The ways to read it, the most literal first. */
  readings: readonly { key: string; unit: string }[];
}

export interface Header {
  layout: Layout;
  /** The rows that it takes, that of the units included. */
  rows: number[];
  headings: Heading[];
  /** The units of the row under it, by column. */
  units: string[];
  /** How many headings are known. */
  known: number;
}

/** The header is looked for in this many rows that are not empty. */
export const HEADER_DEPTH = 60;
const ENOUGH_KNOWN = 3;
const LONGEST_HEADING = 100;

const MEASURES: readonly Kind[] = ["force", "moment", "size"];
const OTHER_UNITS = /^(%|°|text|unitless|yes\/no)$/i;

export const isUnit = (words: string): boolean =>
  words !== "" && (OTHER_UNITS.test(words) || MEASURES.some((kind) => factorOf(words, kind, DEFAULT_G)));

const measuresSteel = (unit: string): boolean =>
  factorOf(unit, "area", DEFAULT_G) !== undefined || factorOf(unit, "areaPerLength", DEFAULT_G) !== undefined;

const unbracketed = (words: string): string => words.replace(/^[[(] ?(.*?) ?[\])]$/, "$1");

function readingsOf(words: string): Heading["readings"] {
  if (words.length > LONGEST_HEADING) return [];
  const readings = [{ key: keyOf(words), unit: "" }];
  const bracket = /^(.*)[[(]([^[(]*)[\])](.*)$/.exec(words);
  // The sign in "Mu(+)" is part of the name.
  if (bracket && bracket[2].trim() !== "+") {
    const unit = bracket[2].trim().replace(/^(in|en) /i, "");
    const named = { key: keyOf((bracket[1] + bracket[3]).trim()), unit };
    // Punctuation is not matched, so the literal reading of "rho (%)" would lose its unit.
    // Nor is "Start (m)" the moment at the start.
    return named.key === readings[0].key || unit === "m" ? [named] : [...readings, named];
  }
  for (const { index, 0: gap } of words.matchAll(/ (?:in|en) |[\s_,/]+/gi)) {
    const unit = words.slice(index + gap.length);
    // The k of "N_k" is for characteristic, not for kips.
    if ((isUnit(unit) && !/^k$/i.test(unit)) || unit === "‰" || measuresSteel(unit))
      readings.push({ key: keyOf(words.slice(0, index)), unit });
  }
  return readings[1]?.key === readings[0].key ? readings.slice(1) : readings;
}

const oneRow = (cells: readonly string[]): Heading[] => cells.map((words) => ({ words, readings: readingsOf(words) }));

/** A heading above, such as "Base", spans the columns up to the next. */
function twoRows(upper: readonly string[], lower: readonly string[]): Heading[] {
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, i) => {
    const [above = "", below = ""] = [upper[i], lower[i]];
    group = above || (below && group);
    if (!below || !group) return oneRow([above || below])[0];
    if (isUnit(unbracketed(below)) && below !== unbracketed(below)) return oneRow([`${group} ${below}`])[0];
    const [outer, inner] = [readingsOf(group), readingsOf(below)];
    const joined = inner.flatMap((own) =>
      outer.map(({ key, unit }) => ({ key: own.key + key, unit: own.unit || unit })),
    );
    const unit = outer.at(-1)?.unit ?? "";
    const alone = inner.map((own) => ({ key: own.key, unit: own.unit || (isUnit(unit) ? unit : "") }));
    return { words: `${group} ${below}`, readings: [...joined, ...alone] };
  });
}

function candidate(rows: number[], headings: Heading[], kind: MemberKind, choices: Choices): Header {
  const keys = new Set(headings.flatMap(({ readings }) => readings.map(({ key }) => key)));
  const has = (any: string): boolean => any.split(" ").some((key) => keys.has(key));
  const isIt = (each: Layout): boolean => (choices.layout ? each.id === choices.layout : each.recognises(has, kind));
  const layout = LAYOUTS.find(isIt) as Layout;
  const table = headingsOf(layout, kind);
  const mapped = new Set(Object.entries(choices.map ?? {}).flatMap((pair) => pair.map(keyOf)));
  const matches = headings.map(({ readings }) =>
    readings.find(({ key }) => key && (table.has(key) || mapped.has(key))),
  );
  const known = new Set(matches.filter((match) => match !== undefined).map(({ key }) => key)).size;
  return { layout, rows, headings, units: [], known };
}

/** Whether a row gives units, and nothing that could be a member's number. */
export function isUnitRow(cells: readonly string[]): boolean {
  const bare = cells.map(unbracketed);
  return !cells.some(startsAsNumber) && (bare.some(isUnit) || bare.every((words) => /^[-–]?$/.test(words)));
}

export function findHeader({ rows }: Grid, kind: MemberKind, choices: Choices): Header | undefined {
  const lines: { row: number; cells: string[] }[] = [];
  for (let row = 0; row < rows.length && lines.length < HEADER_DEPTH; row++)
    if (!rows[row].every(isEmpty)) lines.push({ row, cells: Array.from(rows[row], wordsOf) });

  const candidates = lines.map(({ row, cells }, i) => {
    const single = candidate([row], oneRow(cells), kind, choices);
    const next = lines.at(i + 1);
    if (!next || [...cells, ...next.cells].some(startsAsNumber)) return single;
    const double = candidate([row, next.row], twoRows(cells, next.cells), kind, choices);
    const onlyUnits = next.cells.every((words) => !words || isUnit(unbracketed(words)));
    const lower = candidate([next.row], oneRow(next.cells), kind, choices);
    return !onlyUnits && double.known > Math.max(single.known, lower.known) ? double : single;
  });
  const isWords = (cells: readonly string[]): boolean =>
    cells.filter(Boolean).length > 1 && !cells.some(startsAsNumber);
  // With no known headings, the widest row of words is offered for mapping by hand.
  const first = candidates.findIndex(({ known }) => known >= ENOUGH_KNOWN);
  const near = first < 0 ? candidates.filter((_, i) => isWords(lines[i].cells)) : candidates.slice(first, first + 3);
  const width = ({ headings }: Header): number => headings.filter(({ words }) => words).length;
  const header = near.sort((a, b) => b.known - a.known || width(b) - width(a)).at(0);
  if (!header) return undefined;

  const under = lines.find(({ row }) => row > header.rows[header.rows.length - 1]);
  if (!under || !isUnitRow(under.cells)) return header;
  return { ...header, rows: [...header.rows, under.row], units: under.cells.map(unbracketed) };
}
