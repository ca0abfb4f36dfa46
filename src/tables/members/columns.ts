// A column has a row for each combination, with the N and the end moments that act together in it.
import { hasField } from "../mapping/mapping";
import { directForces, largestSize, placesOf, propertiesOf, reject, requireForce, stationsOf, twists } from "./frames";
import type { Build, Station } from "./frames";
import { NOTES, caseOf, copyOf, groupsOf, largest, least, memberKey, memberOf, numberIn, stepOf } from "./member";
import type { Entry, Member, Values } from "./member";

const AXES = ["Mx", "My"];

/** Self-weight alone changes N along a column by less than this share. */
const AXIAL_SPREAD = 0.1;

/** A moment this far off the line between the ends, as a share of the largest, comes from a load along the column. */
const OFF_LINE = 0.05;

const EXTREME_STEP = /^(max|min)/i;
const EXTREME_SUFFIX = / (?:max|min)$| ?\((?:max|min|all)\)$|(ULS|ELU|ACC) ?[+-]$/i;

export const isExtreme = (entry: Entry): boolean =>
  EXTREME_STEP.test(String(entry.values.step ?? "")) || EXTREME_SUFFIX.test(caseOf(entry));

/** The Max and Min of an envelope are one combination; any other step is one of its own. */
export const combinationOf = (entry: Entry): string =>
  isExtreme(entry) ? caseOf(entry).replace(EXTREME_SUFFIX, "$1") : stepOf(entry);

/** The largest N; and the least too where they differ much, as less compression can be the worse case. */
function withAxial(member: Member, forces: readonly number[], spread: number): Member[] {
  const [low, high] = [least(forces), largest(forces)];
  const under = (N: number): Member => ({ ...member, inputs: copyOf(member.inputs, { N }) });
  if (high - low <= spread * Math.max(high, -low)) return [under(high > 0 ? high : low)];
  const notes = [...member.notes, NOTES.twoAxial];
  return [
    { ...under(high), name: `${member.name} / N max`, notes },
    { ...under(low), name: `${member.name} / N min`, notes },
  ];
}

function ofCombination(build: Build, stations: readonly Station[], properties: Values): Member[] {
  const rows = stations.map(({ entry }) => entry);
  const [bottom, top] = [stations[0], stations[stations.length - 1]];
  if (placesOf(stations) < 2 || bottom.at > 0.01 || top.at < 0.99) {
    reject(
      bottom.entry,
      "this combination lacks the forces at one end of the column",
      "a esta combinación le faltan los esfuerzos de un extremo del pilar",
    );
  }
  // An end that is given twice belongs to combinations that the table does not tell apart.
  const repeats = ({ at, entry }: Station): boolean =>
    stations.some(
      (other) =>
        other.at === at && ["N", ...AXES].some((name) => numberIn(other.entry, name) !== numberIn(entry, name)),
    );
  const isEnvelope = rows.some(isExtreme) || repeats(bottom) || repeats(top);
  const notes = isEnvelope ? [NOTES.envelope] : [];
  const inputs = copyOf(properties, directForces(build, rows));
  const bending = Math.max(...AXES.map((axis) => largestSize(rows, axis)));
  for (const axis of AXES) {
    const [from, to, peak] = [numberIn(bottom.entry, axis), numberIn(top.entry, axis), largestSize(rows, axis)];
    const bows =
      peak > Math.max(Math.abs(from), Math.abs(to)) ||
      stations.some(({ at, entry }) => Math.abs(numberIn(entry, axis) - from - (to - from) * at) > OFF_LINE * bending);
    [inputs[`${axis}_bottom`], inputs[`${axis}_top`]] = isEnvelope || bows ? [peak, peak] : [from, to];
    if (bows && !notes.length) notes.push(NOTES.loadedAlong);
  }
  if (twists(build, rows, bending)) notes.push(NOTES.notChecked);
  const forces = rows.map((entry) => numberIn(entry, "N"));
  return withAxial(memberOf(rows[0], [combinationOf(rows[0])], inputs, notes), forces, isEnvelope ? 0 : AXIAL_SPREAD);
}

/** From all the rows of one column, a row a station. Its start is taken as its bottom. */
export function columnFromStations(build: Build, rows: readonly Entry[]): Member[] {
  const properties = propertiesOf(build, rows);
  requireForce(rows, "N");
  return groupsOf(stationsOf(build, rows, properties), ({ entry }) => combinationOf(entry)).flatMap((stations) =>
    ofCombination(build, stations, properties),
  );
}

/** "N max" and "Mx min" name forces that do act together. */
const ONE_FORCE = /^([NPMVQ][dux-z23]{0,2}|axia?l|momento?)$/i;

/** Rows that have both ends: each alone, but the Max and Min of an envelope together. */
export function envelopesOf(entries: readonly Entry[]): Entry[][] {
  let count = 0;
  return groupsOf(entries, (entry) =>
    isExtreme(entry) && !ONE_FORCE.test(combinationOf(entry))
      ? `${memberKey(entry)}\n${combinationOf(entry)}`
      : String(count++),
  );
}

/** From one row that has both ends, or the rows of an envelope. */
export function columnFromEnds(build: Build, rows: readonly Entry[]): Member[] {
  const [entry] = rows;
  const isEnvelope = rows.length > 1;
  const inputs = Object.assign(propertiesOf(build, rows), directForces(build, rows));
  let bending = 0;
  for (const axis of AXES) {
    const ends = [`${axis}_top`, `${axis}_bottom`];
    const peak = largest([axis, ...ends].map((name) => largestSize(rows, name)));
    for (const name of ends) inputs[name] = isEnvelope ? peak : (entry.values[name] ?? entry.values[axis]);
    bending = Math.max(bending, peak);
  }
  const names = ["N", "N_top", "N_bottom"].filter((name) => hasField(build.mapping, name));
  for (const name of names) requireForce(rows, name);
  const notes = isEnvelope ? [NOTES.envelope] : [];
  if (twists(build, rows, bending)) notes.push(NOTES.notChecked);
  const forces = rows.flatMap((row) => names.map((name) => numberIn(row, name)));
  const member = memberOf(entry, [isEnvelope ? combinationOf(entry) : stepOf(entry)], inputs, notes);
  return withAxial(member, forces, isEnvelope ? 0 : AXIAL_SPREAD);
}
