// The user's own results beside RC's.
import { numberInWords, text, type Language, type Text } from "../core/text";
import type { Basis } from "../functions/basis";
import { CellError } from "../functions/cells";
import { DEFINITIONS } from "./mapping/fields";
import type { Mapping } from "./mapping/mapping";
import type { OwnResult } from "./mapping/own-results";
import type { Member } from "./members/member";
import { resultsOf } from "./results";

/** As a share of RC's value. A rounded constant or another g makes this much difference. */
export const USUAL_TOLERANCE = 0.02;

/** Results are seldom kept to more than two decimals. */
const ROUNDING = 0.005;

export interface Difference {
  result: OwnResult;
  own?: number;
  rc?: number;
  /** "otherBars" is a ratio of bars that RC had to choose; "noValue", a result that RC does not find. */
  side: "agrees" | "safe" | "unsafe" | "otherBars" | "noValue" | "unreadable";
}

export const ownResultsIn = ({ columns }: Mapping): OwnResult[] => columns.flatMap(({ field }) => field?.own ?? []);

function valueByRC({ kind }: Mapping, member: Member, { of, keys }: OwnResult, basis: Basis): number | undefined {
  if (member.problem || member.withheld) return undefined;
  const cells = resultsOf(of ?? DEFINITIONS[kind], member, keys, basis, "en");
  // A dash is a place that needs no steel, where there are others.
  const numbers = cells.filter((cell) => typeof cell === "number");
  if (cells.some((cell) => cell instanceof CellError)) return undefined;
  return numbers.length || keys.length > 1 || keys[0] === "Asw" ? Math.max(0, ...numbers) : undefined;
}

/** Bars at a place that has no moment need not be given. */
function hasItsBars({ inputs }: Member, { bars = [] }: OwnResult): boolean {
  const isIdle = (name: string): boolean => name.startsWith("bars_") && !inputs[name.replace("bars", "M")];
  return bars.every((name) => inputs[name] !== undefined || isIdle(name));
}

/** One for each result that the member's rows give. */
export function differencesOf(
  mapping: Mapping,
  member: Member,
  basis: Basis,
  tolerance = USUAL_TOLERANCE,
): Difference[] {
  return ownResultsIn(mapping).flatMap((result): Difference[] => {
    const own = member.own?.[result.name];
    if (own === undefined) return [];
    const rc = valueByRC(mapping, member, result, basis);
    if (Number.isNaN(own)) return [{ result, rc, side: "unreadable" }];
    if (!hasItsBars(member, result)) return [{ result, own, rc, side: "otherBars" }];
    if (rc === undefined) return [{ result, own, side: "noValue" }];
    const rounding = result.kind === "areaPerLength" ? 0 : ROUNDING;
    const agrees = Math.abs(own - rc) <= Math.max(tolerance * rc, tolerance && rounding, 1e-9);
    return [{ result, own, rc, side: agrees ? "agrees" : own > rc === !result.isResistance ? "safe" : "unsafe" }];
  });
}

const SIDES: Readonly<Record<Difference["side"], Text>> = {
  agrees: text("agrees", "coincide"),
  safe: text("on the safe side", "del lado seguro"),
  unsafe: text("UNSAFE", "INSEGURO"),
  otherBars: text(
    "not compared, as the table lacks its bars or sizes",
    "no se compara, pues faltan sus barras o medidas en la tabla",
  ),
  noValue: text("not compared, as RC finds no value", "no se compara, pues RC no halla valor"),
  unreadable: text("yours is not a number", "el suyo no es un número"),
};

/** "As_mid 4.2 against 5.03 cm² (−16 %): UNSAFE". */
export function inWords({ result, own, rc, side }: Difference, { units }: Basis, language: Language): string {
  if (own === undefined || rc === undefined || side === "otherBars") return `${result.name}: ${SIDES[side][language]}`;
  const [yours, ours] = [own, rc].map((value) => numberInWords(Number(value.toPrecision(4)), language));
  const change = rc ? ` (${own > rc ? "+" : "−"}${Math.round((100 * Math.abs(own - rc)) / rc)} %)` : "";
  const against = `${yours} ${text("against", "frente a")[language]} ${ours} ${units.symbol(result.kind)}`.trim();
  return `${result.name} ${against}${change}: ${SIDES[side][language]}`;
}

export type Agreement = "agrees" | "safe" | "unsafe" | "notCompared";

/** A member's worst. */
export function agreementOf(differences: readonly Difference[]): Agreement {
  const has = (side: Difference["side"]): boolean => differences.some((each) => each.side === side);
  if (has("unsafe")) return "unsafe";
  if (!differences.length || has("noValue") || has("unreadable") || has("otherBars")) return "notCompared";
  return has("safe") ? "safe" : "agrees";
}

export function tallyOf(agreements: readonly Agreement[]): Text {
  const [agree, safe, unsafe, other] = (["agrees", "safe", "unsafe", "notCompared"] as const).map(
    (wanted) => agreements.filter((each) => each === wanted).length,
  );
  return text(
    `Your own results. Agree with RC: ${agree}. On the safe side: ${safe}. On the unsafe side: ${unsafe}. Not compared in full: ${other}.`,
    `Sus resultados. Coinciden con RC: ${agree}. Del lado seguro: ${safe}. Del lado inseguro: ${unsafe}. Sin comparar del todo: ${other}.`,
  );
}
