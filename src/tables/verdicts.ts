// Checks imported members through the worksheet function itself, so that the command and a sheet cannot disagree.
import type { Language } from "../core/text";
import { evaluate } from "../functions/adapter/evaluate";
import type { Basis } from "../functions/basis";
import { CellError, type Cell } from "../functions/cells";
import type { Definition } from "../functions/define";
import { signatureOf } from "../functions/signature";
import type { MemberKind } from "./choices";
import { DEFINITIONS } from "./mapping/fields";
import type { Member, Values } from "./members/member";

export interface Verdict {
  /** A member beyond its method's range, or whose pass is withheld, has good input and does not pass. */
  outcome: "passes" | "fails" | "badInput";
  results: Cell[];
  /** May name a setting in braces. */
  status: string;
  notes: string;
  /** The names of the checks that were not made. */
  unchecked: string[];
}

/** A member's inputs as its function takes them: there a bare 0 may be a forgotten cell, and a real one has its unit. */
export const argumentsOf = ({ inputs, zero }: Member, { units }: Basis): Values => ({
  ...inputs,
  ...(inputs.N === 0 && { N: `0 ${units.symbol("force")}` }),
  ...(zero && { [zero]: `0 ${units.symbol("moment")}` }),
});

const withOwnMaterials = (basis: string, { materials = {} }: Member): string =>
  basis.replace(/\b(fck|fyk)=[^;]*/g, (whole, name: "fck" | "fyk") =>
    materials[name] ? `${name}=${materials[name]}` : whole,
  );

export function resultsOf(
  definition: Definition,
  member: Member,
  keys: readonly string[],
  basis: Basis,
  language: Language,
): Cell[] {
  const named: Record<string, unknown> = {
    ...argumentsOf(member, basis),
    basis: withOwnMaterials(basis.text, member),
    show: [keys],
  };
  const args = signatureOf(definition).map(({ name }) => named[name] ?? null);
  return evaluate(definition, args, language)[0];
}

export function verdictOf(
  kind: MemberKind,
  member: Member,
  keys: readonly string[],
  basis: Basis,
  language: Language,
): Verdict {
  const { problem, withheld } = member;
  if (problem)
    return { outcome: "badInput", results: keys.map(() => ""), status: problem[language], notes: "", unchecked: [] };
  const asked = ["ok", "status", "notes", "unchecked", ...keys];
  const [ok, status, notes, unchecked, ...results] = resultsOf(DEFINITIONS[kind], member, asked, basis, language);
  const isVerdict = ok === false || (ok instanceof CellError && ok.code === "#N/A");
  const wordsOf = (cell: Cell): string => (typeof cell === "string" ? cell : "");
  const verdict: Verdict = {
    outcome: ok === true ? "passes" : isVerdict ? "fails" : "badInput",
    results,
    status: status as string,
    notes: wordsOf(notes),
    unchecked: [...(member.unchecked ?? []).map((name) => name[language]), ...wordsOf(unchecked).split("; ")].filter(
      Boolean,
    ),
  };
  if (!withheld) return verdict;
  // With no true section, or an impossible load, the function's numbers mean nothing.
  const means = withheld.inputs.includes("L");
  return {
    ...verdict,
    outcome: "fails",
    results: means ? results : keys.map(() => ""),
    status: [withheld.why[language], ...(means && ok !== true ? [verdict.status] : [])].join("; "),
  };
}
