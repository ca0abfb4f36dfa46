// The limit states and detailing rules of a member, and what became of each.
import type { Code } from "../core/codes/code";
import { atMost } from "../core/numeric";
import { mapText, text, type Text } from "../core/text";

/** A rule that the member has, and that was not judged. */
export class NotChecked {
  constructor(readonly why: Text) {}
}

/**
 * What a rule says of one member. A number is demand over capacity, which holds up to 1; Infinity and NaN fail.
 * A boolean is for a rule with no ratio. Undefined means that this member has no such rule.
 */
export type Judgement = number | boolean | { ratio: number; holds: boolean } | NotChecked | undefined;

/** A function gives undefined where RC has no clause under that code. */
export type Clause = Text | string | ((code: Code) => Text | string | undefined);

export interface Rule {
  /** A short noun, with no semicolon: "Bending", "Spacing of the stirrups". */
  name: Text;
  /** What `status` says when it fails. */
  failure: Text;
  clause: Clause;
}

export interface Check<Out> extends Rule {
  /** For a rule that is judged at several places of the member. */
  place?: Text;
  /** Set where RC cannot judge the rule: why not. */
  excuse?: Text;
  /** Set where, besides, every member has it. */
  never?: boolean;
  judge(this: void, out: Out): Judgement;
}

export const rule = (name: Text, failure: Text, clause: Clause): Rule => ({ name, failure, clause });

export const notChecked = (en: string, es: string): NotChecked => new NotChecked(text(en, es));

export const NO_METHOD = notChecked("RC has no method for it", "RC no tiene método para ello");
export const NO_METHOD_IN_CODE = notChecked(
  "RC has no method for it under this code",
  "RC no tiene método para ello en esta norma",
);

/** For a rule whose arguments were left out. */
export const needs = (...names: string[]): NotChecked =>
  notChecked(`give ${names.join(", ")}`, `indique ${names.join(", ")}`);

/** A rule of the member that this function never judges. `applies` says which members have it. */
export function leftOut<Out>(
  name: Text,
  clause: Clause,
  why: NotChecked = NO_METHOD,
  applies?: (out: Out) => boolean,
): Check<Out> {
  return {
    name,
    failure: name,
    clause,
    excuse: why.why,
    never: !applies,
    judge: (out) => (!applies || applies(out) ? why : undefined),
  };
}

/** The rules that every member has and none is judged by. They close its list of those not checked, in this order. */
export const neverChecked = (checks: readonly Check<never>[]): Text[] => [
  ...new Map(checks.filter(({ never }) => never).map(({ name }) => [name.en, name])).values(),
];

/** The checks of a part, as checks of the whole that may have it. */
export function ofPart<Out, Part>(
  partOf: (out: Out) => Part | NotChecked | undefined,
  checks: readonly Check<Part>[],
  place?: Text,
): Check<Out>[] {
  return checks.map((each) => ({
    ...each,
    place: place ?? each.place,
    never: false,
    judge(out) {
      const part = partOf(out);
      return part === undefined || part instanceof NotChecked ? (part as Judgement) : each.judge(part);
    },
  }));
}

/** The same checks at several places of a member, rule by rule. */
export function atPlaces<Out, Part>(
  places: readonly (readonly [place: Text, partOf: (out: Out) => Part | NotChecked | undefined])[],
  checks: readonly Check<Part>[],
): Check<Out>[] {
  return checks.flatMap((each) => places.flatMap(([place, partOf]) => ofPart(partOf, [each], place)));
}

export function fails(judgement: Judgement): boolean {
  if (typeof judgement === "number") return !atMost(judgement, 1);
  if (typeof judgement === "boolean") return !judgement;
  return judgement !== undefined && !(judgement instanceof NotChecked) && !judgement.holds;
}

/** Whether no check that was made fails. */
export const allHold = <Out>(checks: readonly Check<Out>[], out: Out): boolean =>
  !checks.some((each) => fails(each.judge(out)));

export const nameOf = ({ name, place }: Check<never>): Text =>
  place ? mapText((language) => `${name[language]} (${place[language]})`) : name;

export const failureOf = ({ failure, place }: Check<never>): Text =>
  place ? mapText((language) => `${place[language]}: ${failure[language]}`) : failure;

/** Fails a member whose load came as a bare 0, which is how desktop Excel sends a forgotten cell. See `orForgotten`. */
export function loadIsGiven<Out>(argument: string, isGiven: (out: Out) => boolean, zero = "0 kN"): Check<Out> {
  return {
    name: text(`${argument} is given`, `${argument} está indicado`),
    failure: text(
      `${argument} is 0, which is how Excel sends an empty cell: give it, or type "${zero}" if there is none`,
      `${argument} es 0, que es como Excel envía una celda vacía: indíquelo, o escriba "${zero}" si no lo hay`,
    ),
    clause: text("Input", "Datos"),
    judge: (out) => (isGiven(out) ? undefined : false),
  };
}
