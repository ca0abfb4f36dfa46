// From a table's rows of design forces to its members.
import type { Text } from "../../core/text";
import type { Basis } from "../../functions/basis";
import type { Choices, MomentSign } from "../choices";
import { FIELDS, isForce } from "../mapping/fields";
import { hasField, hasStations, subjectOf, type Mapping } from "../mapping/mapping";
import { misfitOf, weakerOf } from "../model/apply";
import type { Model } from "../model/model";
import type { NumberReader } from "../numbers";
import { refuse } from "../problems";
import type { Bending } from "../spans/pieces";
import { asItIs, beamSpans, columnLengths, type Span } from "../spans/spans";
import { beamOf } from "./beams";
import { slotOf } from "./cells";
import { columnFromEnds, columnFromStations, envelopesOf } from "./columns";
import { BadMember, largestUnder, type Build } from "./frames";
import { NOTES, UNCHECKED, groupsOf, memberKey, memberOf, stepOf, type Entry, type Member } from "./member";
import { ownValues } from "./own-values";
import { punchingOf, punchingRows } from "./punchings";

export function bendingIn({ kind, columns }: Mapping, moments?: MomentSign): Bending {
  const shear = columns.find(({ field }) => field?.name === "Vy");
  if (kind === "beam") return { M: "M", V: "V", sign: moments === "hogging" ? -1 : 1 };
  return { M: "Mx", V: shear ? slotOf(shear) : "Vy", sign: 1 };
}

export interface Assembly {
  build: Build;
  basis: Basis;
  choices: Choices;
  model: Model;
  /** For beams. */
  moments?: MomentSign;
  numbers: NumberReader;
}

/** The rows of each member, or of each row of its schedule where the table has no stations. */
export function spansOf({ build, choices, model, moments }: Assembly, entries: readonly Entry[]): Span[] {
  const { mapping, given, metre } = build;
  if (mapping.kind === "punching") return punchingRows(build, entries).map(asItIs);
  if (!hasStations(mapping)) {
    if (mapping.kind === "column") return envelopesOf(entries).map(asItIs);
    const hasCases = hasField(mapping, "combination", "load_case");
    return (hasCases ? groupsOf(entries, memberKey) : entries.map((entry) => [entry])).map(asItIs);
  }
  const frames = groupsOf(entries, memberKey);
  const namesSpans = hasField(mapping, "part") || ["pier", "spandrel"].includes(subjectOf(mapping) ?? "");
  if (namesSpans || choices.spans === "frames") return frames.map(asItIs);
  const search = {
    bending: bendingIn(mapping, moments),
    length: given.L as number | undefined,
    held: model.held,
    metre,
  };
  return mapping.kind === "beam" ? beamSpans(frames, search) : columnLengths(frames, search);
}

const ROUNDING = 1e-9;

/** Drops the digits that a change of units adds, and the forces that are none. */
export function tidy({ kind }: Mapping, member: Member): void {
  const inputs: Member["inputs"] = {};
  for (const name in member.inputs) {
    const value = member.inputs[name];
    if (value === undefined) continue;
    const isNone =
      Math.abs(Number(value)) < ROUNDING &&
      isForce(FIELDS[kind].get(name)) &&
      (kind === "beam" || (name !== "N" && name !== "N_q"));
    if (isNone) continue;
    inputs[name] = typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value;
  }
  member.inputs = inputs;
}

/** Adds to a span's members what the search for spans and the model know of it. */
function finisher({ build: { mapping }, basis, numbers }: Assembly): (member: Member, span: Span) => void {
  const subject = subjectOf(mapping);
  const ofSubject = subject === "pier" ? [UNCHECKED.wall] : subject === "spandrel" ? [UNCHECKED.coupling] : [];
  const mayLoseShear = mapping.kind === "column" && hasField(mapping, "unchecked_V");
  const hasOwnResults = mapping.columns.some(({ field }) => field?.own);
  const statesSpans = mapping.header.layout.id === "plain" && hasField(mapping, "L");
  return (member, { rows, frames, notes, doubt, isUnconfirmed }) => {
    tidy(mapping, member);
    if (hasOwnResults) member.own = ownValues(mapping, rows, numbers, basis.units);
    if (notes.length || subject === "pier")
      member.notes = [...member.notes, ...notes, ...(subject === "pier" ? [NOTES.pier] : [])];
    const unchecked: Text[] = [...ofSubject];
    if (isUnconfirmed && !statesSpans) unchecked.push(UNCHECKED.length);
    if (member.notes.includes(NOTES.notChecked)) unchecked.push(UNCHECKED.torsion);
    if (mayLoseShear && largestUnder(mapping, rows, "unchecked_V")) unchecked.push(UNCHECKED.shear);
    if (unchecked.length) member.unchecked = unchecked;
    if (doubt) member.withheld = { why: doubt, inputs: ["L"] };
    if (!frames[0].modelled) return;
    const parts = frames.map(({ modelled }) => modelled);
    member.materials = weakerOf(parts, basis);
    const misfit = parts.map((part) => part && misfitOf(part, mapping)).find(Boolean);
    if (misfit) member.withheld = { why: misfit, inputs: ["b", "h"] };
  };
}

/** A span that cannot be read gives one member, which carries the reason. */
export function membersOf(assembly: Assembly, spans: readonly Span[]): Member[] {
  const { build, basis, choices, moments } = assembly;
  const { mapping } = build;
  const [finish, atStations] = [finisher(assembly), hasStations(mapping)];
  let upsideDown = 0;
  function make(span: Span): Member[] {
    if (mapping.kind === "punching") return punchingOf(build, span.rows);
    if (!moments) return atStations ? columnFromStations(build, span.rows) : columnFromEnds(build, span.rows);
    const beam = beamOf(build, span, moments, basis);
    // Over a support inside it, a frame rightly hogs more than at its ends.
    if (beam.upsideDown && !span.hidesSupport) upsideDown++;
    return beam.members;
  }
  const members = spans.flatMap((span) => {
    try {
      const made = make(span);
      for (const member of made) finish(member, span);
      return made;
    } catch (error) {
      if (!(error instanceof BadMember)) throw error;
      const { rows } = span;
      return [{ ...memberOf(rows[0], rows.length > 1 ? [] : [stepOf(rows[0])], {}), problem: error.problem }];
    }
  });

  if (!choices.moments && upsideDown > spans.length / 2) {
    refuse(
      "With sagging positive, most of these beams would hog in the span more than at the ends: state what is positive in {moments}.",
      "Con el momento positivo traccionando abajo, casi todas estas vigas tendrían su mayor negativo en el vano: indique qué es positivo en {moments}.",
    );
  }
  return members;
}
