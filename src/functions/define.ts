import type { Code } from "../core/codes/code";
import type { Refusal } from "../core/refusal";
import type { Task } from "../core/task";
import type { Language, Text } from "../core/text";
import type { Citation } from "../core/working/citation";
import type { Basis } from "./basis";
import type { Cell, Matrix } from "./cells";
import type { Check } from "./checks";
import type { Parameter } from "./parameters/parameter";
import { termAt, type Place, type Term } from "../core/working/term";
import type { ResultValue, Working } from "../core/working/working";

/** How a result is printed, and where it comes from. */
export interface Step extends Term {
  /** For a result at one of several places: its meaning without the place. */
  general?: Text;
  /** For a table: the labels of the columns that a sheet or a report prints. */
  headings?: readonly (Text | undefined)[];
  /** Its formula whatever the member, for the reference. Undefined where the code lacks the method. */
  source: Citation | ((code: Code) => Citation | undefined);
}

export const step = (term: Term, source: Step["source"]): Step => ({ ...term, source });

/** A cell of a table result. A column of words, bars or names has the kind "count". */
export type Entry = ResultValue | Refusal | undefined;

/** A result in the core's units. A refusal is this result's alone, and undefined means that it does not apply, or is a gap in a table. */
export type Value = Entry | Entry[][];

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

interface Declaration<Required extends Parameters, Options extends Parameters, Out, Given, Made = Out> {
  name: string;
  group: Group;
  summary: Text;
  /** Limits and conventions that a user must know. */
  remarks?: Text;
  /** Made for RC's sheets, and so kept out of Excel's autocomplete. */
  isHelper?: true;
  required: Required;
  options?: Options;
  /** `w` comes only when the steps are asked for. It holds the arguments and the materials already. */
  compute(
    this: void,
    args: Read<Required> & Partial<Read<Options>>,
    basis: Given,
    w: Working | undefined,
    keys: ReadonlySet<unknown>,
  ): Made;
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

export interface Delegated {
  definition: Definition;
  args: Matrix[];
  /** The cell's place in the result of that call. */
  row: number;
  column: number;
}

/** A worksheet function. The registration, metadata, adapter, help and reference are all made from it. */
export interface Definition extends Declaration<Parameters, Parameters, unknown, Basis> {
  takesBasis: boolean;
  takesShow: boolean;
  /** Whether `compute` gives a task. */
  isLong?: boolean;
  /** For a function that takes no basis but can tell its user's language. */
  languageOf?(given: readonly Matrix[]): Language;
  /** For a function that calls another: its calculation, and the call behind one cell of its result. */
  delegate?: {
    calculate(given: readonly unknown[], language?: Language): Generator<void, Cell[][]>;
    callAt(given: readonly unknown[], row: number, column: number): Delegated | undefined;
  };
}

export function define<Required extends Parameters, Out, Options extends Parameters = Record<never, never>>(
  declaration: Declaration<Required, Options, Out, Basis>,
): Definition {
  return { ...declaration, takesBasis: true, takesShow: true } as unknown as Definition;
}

/**
 * A function that may take seconds. Its `compute` is a generator, so the add-in stays alive and Excel can cancel it.
 * `keys` holds what `show` asks for, so that it may leave out the work that none of them needs.
 */
export function defineLong<Required extends Parameters, Out, Options extends Parameters = Record<never, never>>(
  declaration: Declaration<Required, Options, Out, Basis, Task<Out>>,
): Definition {
  return { ...declaration, takesBasis: true, takesShow: true, isLong: true } as unknown as Definition;
}

/** A function of ratios or like quantities, the same under every code. */
export function defineWithoutBasis<Required extends Parameters, Out, Options extends Parameters = Record<never, never>>(
  declaration: Declaration<Required, Options, Out, undefined>,
): Definition {
  return { ...declaration, takesBasis: false, takesShow: true } as unknown as Definition;
}

/** The same results at several places of a member, keyed `name_place`. */
export function atEach<Out, Part>(
  places: Readonly<Record<string, readonly [where: Place, part: (out: Out) => Part | undefined]>>,
  results: Readonly<Record<string, readonly [step: Step, value: (part: Part, out: Out) => Value]>>,
): Record<string, Result<Out>> {
  const all: Record<string, Result<Out>> = {};
  for (const [name, [general, value]] of Object.entries(results)) {
    for (const [place, [where, partOf]] of Object.entries(places)) {
      const placed = { ...termAt(general, where), source: general.source, general: general.meaning };
      const read = (out: Out): Value => {
        const part = partOf(out);
        return part === undefined ? undefined : value(part, out);
      };
      all[`${name}_${place}`] = [placed, read];
    }
  }
  return all;
}
