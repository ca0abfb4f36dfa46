// A row of punching is one column under one combination.
import { text } from "../../core/text";
import { combinationOf, envelopesOf } from "./columns";
import { directForces, largestSize, propertiesOf, requireForce, type Build } from "./frames";
import { NOTES, largest, memberOf, numberIn, stepOf, type Entry, type Member } from "./member";

const LIFTS = text(
  "the column pulls on its foundation, which is no punching that RC checks",
  "el pilar tracciona su cimentación, y no es un punzonamiento que RC compruebe",
);

const GLOBAL_AXES = text(
  "at an edge or corner, a reaction's moments do not say which side is free: give M1 and M2 in a plain table",
  "en borde o esquina, los momentos de una reacción no indican qué lado es libre: dé M1 y M2 en una tabla simple",
);

/** The Max and Min of a reaction's envelope are one case. */
export const punchingRows = ({ mapping }: Build, entries: readonly Entry[]): Entry[][] =>
  mapping.header.layout.id === "reactions" ? envelopesOf(entries) : entries.map((entry) => [entry]);

export function punchingOf(build: Build, rows: readonly Entry[]): Member[] {
  const [entry] = rows;
  const isEnvelope = rows.length > 1;
  const inputs = Object.assign(propertiesOf(build, rows), directForces(build, rows));
  requireForce(rows, "N");
  inputs.N = largest(rows.map((row) => numberIn(row, "N")));
  for (const name of ["M1", "M2"]) inputs[name] = isEnvelope ? largestSize(rows, name) : entry.values[name];
  const member = memberOf(
    entry,
    [isEnvelope ? combinationOf(entry) : stepOf(entry)],
    inputs,
    isEnvelope ? [NOTES.envelope] : [],
  );
  if (build.mapping.header.layout.id !== "reactions") return [member];
  const isAtEdge = !/^(inter|centr)/i.test(String(inputs.position));
  const why = inputs.N < 0 ? LIFTS : isAtEdge && (inputs.M1 || inputs.M2) ? GLOBAL_AXES : undefined;
  return [why ? { ...member, withheld: { why, inputs: ["d"] } } : member];
}
