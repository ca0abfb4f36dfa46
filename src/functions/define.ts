import type { Bars } from "../core/bars/bars";
import type { Code } from "../core/codes/code";
import type { Refusal } from "../core/refusal";
import { text, type Language, type Text } from "../core/text";
import type { Kind } from "../core/working/kind";
import type { Basis } from "./basis";
import type { Matrix } from "./cells";
import type { Check } from "./checks";
import type { Parameter } from "./parameters/parameter";

export interface Citation {
  formula: Text | string;
  clause: Text | string;
}

/** One line of the working. */
export interface Step {
  /** The unit of its number, or of each column of its table; "text" for words, bars and TRUE or FALSE. */
  kind: Kind | "text" | readonly Kind[];
  meaning: Text;
  /** For a result at one of several places, its meaning without the place. */
  general?: Text;
  /** Undefined where the code lacks the method. */
  source: Citation | ((code: Code) => Citation | undefined);
}

export const step = (kind: Step["kind"], en: string, es: string, source: Step["source"]): Step => ({
  kind,
  meaning: text(en, es),
  source,
});

/** A result in the core's units. A refusal is this result's alone, and undefined means that it does not apply, or is a gap in a table. */
export type Value =
  number | boolean | string | Text | { bars: readonly Bars[] } | (number | undefined)[][] | Refusal | undefined;

export type Result<Out> = readonly [step: Step, value: (out: Out) => Value];

/** What to say, and when. */
export type Finding<Out> = readonly [words: Text, applies: (out: Out) => boolean];

export const checksOf = ({ checks = [] }: Definition): readonly Check<unknown>[] => checks;

export type Group =
  | "basis"
  | "sections"
  | "service"
  | "columns"
  | "slabs"
  | "members"
  | "bars"
  | "design"
  | "actions"
  | "foundations"
  | "seismic"
  | "cellular";

type Parameters = Readonly<Record<string, Parameter<unknown>>>;

export type Read<P extends Parameters> = { [Name in keyof P]: P[Name] extends Parameter<infer T> ? T : never };

interface Declaration<Required extends Parameters, Options extends Parameters, Out, Given> {
  name: string;
  group: Group;
  summary: Text;
  /** Limits and conventions that a user must know. */
  remarks?: Text;
  /** Made for RC's sheets, and so kept out of Excel's autocomplete. */
  isHelper?: true;
  required: Required;
  options?: Options;
  compute(this: void, args: Read<Required> & Partial<Read<Options>>, basis: Given): Out;
  headline: string;
  /** In the order of the working. */
  results: Readonly<Record<string, Result<Out>>>;
  /** Every limit state and detailing rule of such a member, those that RC cannot judge included. */
  checks?: readonly Check<Out>[];
  /** What the engineer should know of a result, though nothing fails. */
  notes?: readonly Finding<Out>[];
  /** A call in the kN system, for the help, the pane and the property tests. */
  example: Readonly<Record<keyof Required, unknown>> & Readonly<Partial<Record<keyof Options, unknown>>>;
}

/** A worksheet function. The registration, metadata, adapter, help and reference are all made from it. */
export interface Definition extends Declaration<Parameters, Parameters, unknown, Basis> {
  takesBasis: boolean;
  takesShow: boolean;
  /** For a function that takes no basis but can tell its user's language. */
  languageOf?(given: readonly Matrix[]): Language;
}

export function define<Required extends Parameters, Out, Options extends Parameters = Record<never, never>>(
  declaration: Declaration<Required, Options, Out, Basis>,
): Definition {
  return { ...declaration, takesBasis: true, takesShow: true } as unknown as Definition;
}

/** A function of ratios or like quantities, the same under every code. */
export function defineWithoutBasis<Required extends Parameters, Out, Options extends Parameters = Record<never, never>>(
  declaration: Declaration<Required, Options, Out, undefined>,
): Definition {
  return { ...declaration, takesBasis: false, takesShow: true } as unknown as Definition;
}

/** The same results at several places of a member, keyed `name_place`. */
export function atEach<Out, Part>(
  places: Readonly<Record<string, readonly [where: Text, part: (out: Out) => Part | undefined]>>,
  results: Readonly<Record<string, readonly [step: Step, value: (part: Part, out: Out) => Value]>>,
): Record<string, Result<Out>> {
  const all: Record<string, Result<Out>> = {};
  for (const [name, [{ kind, meaning, source }, value]] of Object.entries(results)) {
    for (const [place, [where, partOf]] of Object.entries(places)) {
      const placed = {
        kind,
        source,
        general: meaning,
        meaning: text(`${meaning.en}, ${where.en}`, `${meaning.es}, ${where.es}`),
      };
      const read = (out: Out): Value => {
        const part = partOf(out);
        return part === undefined ? undefined : value(part, out);
      };
      all[`${name}_${place}`] = [placed, read];
    }
  }
  return all;
}
