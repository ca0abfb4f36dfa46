// The sizes that a table leaves to RC: one set for all the rows of a footing.
import type { Language } from "../../core/text";
import type { Basis } from "../../functions/basis";
import { footingSize } from "../../functions/catalogue/foundations/footing-size";
import { CellError } from "../../functions/cells";
import { largest, type Member, type Values } from "../members/member";
import { refuse } from "../problems";
import { resultsOf } from "../results";

export const FOOTING_SIZES = ["B1", "B2", "h", "d"] as const;

type Sizes = Record<(typeof FOOTING_SIZES)[number], number>;

/** The largest that any row needs. */
function sizesFor(rows: readonly Member[], fixed: Values, basis: Basis, language: Language): Sizes | CellError {
  const found = rows.map((row) =>
    resultsOf(footingSize, { ...row, inputs: { ...row.inputs, ...fixed } }, FOOTING_SIZES, basis, language),
  );
  const error = found.flat().find((cell) => cell instanceof CellError);
  if (error) return error;
  const [B1, B2, h, d] = FOOTING_SIZES.map((_, i) =>
    Number(largest(found.map((cells) => cells[i] as number)).toPrecision(12)),
  );
  return { B1, B2, h, d };
}

function search(rows: readonly Member[], basis: Basis, language: Language): Sizes | CellError {
  const [{ inputs }] = rows;
  const d1 = inputs.h && inputs.d ? Number(inputs.h) - Number(inputs.d) : undefined;
  const plan = sizesFor(rows, { d1 }, basis, language);
  if (plan instanceof CellError || rows.length === 1 || inputs.h) return plan;
  // A row that needs a small plan may need more depth on the large one.
  return sizesFor(rows, { B1: plan.B1, B2: plan.B2 }, basis, language);
}

const known = new WeakMap<readonly Member[], Sizes>();

/** Undefined where the table gives them all. */
export function missingSizes(member: Member, basis: Basis, language: Language): Sizes | CellError | undefined {
  if (FOOTING_SIZES.every((name) => member.inputs[name] !== undefined)) return undefined;
  const { fellows = [member] } = member;
  const sizes = known.get(fellows) ?? search(fellows, basis, language);
  if (!(sizes instanceof CellError)) known.set(fellows, sizes);
  return sizes;
}

/** The sheet sizes a row by itself, so a footing with several rows has its one size written in. It takes h − d for d. */
export function sizesOnSheet(member: Member, basis: Basis): Values {
  const sizesIn = (language: Language): Sizes | CellError | undefined => missingSizes(member, basis, language);
  const found = (member.fellows?.length ?? 1) > 1 ? sizesIn("en") : undefined;
  if (found instanceof CellError)
    return refuse(`${member.name}: ${found.message}.`, `${member.name}: ${(sizesIn("es") as CellError).message}.`);
  const { h, d } = { ...member.inputs, ...found };
  return { ...found, d1: h && d ? Number((Number(h) - Number(d)).toPrecision(12)) : undefined };
}
