import type { Bars } from "../bars/bars";
import type { Text } from "../text";
import type { Citation } from "./citation";
import type { Place, Term } from "./term";

export type ResultValue = number | boolean | string | Text | { bars: readonly Bars[]; legs?: number };

/** A line may also give a point of the plan. */
export type LineValue = ResultValue | { point: { x: number; y: number } };

/** Where lines are written, and under what names. */
export interface Scope {
  places: readonly Place[];
  names: Readonly<Partial<Record<string, string>>>;
  onlyIfUsed: boolean;
  /** Whether a line moves out of the places that its formula takes nothing from. */
  rises?: boolean;
  /** The place that stands for the whole member. */
  root?: readonly Place[];
}

export interface Line {
  role: "given" | "calculated" | "found";
  term: Term;
  source: Citation;
  value: LineValue;
  scope: Scope;
}

const WHOLE: Scope = { places: [], names: {}, onlyIfUsed: false };

/**
 * The lines of one member's calculation. A rule takes it as a last, optional argument and writes `w?.line(…)`, which
 * costs nothing without it; a search passes it to its last trial only. An undefined value writes no line.
 */
export class Working {
  constructor(
    readonly lines: Line[] = [],
    private readonly scope = WHOLE,
  ) {}

  /** An input, a default or a constant of the code. */
  given(term: Term, value: LineValue | undefined, clause: Text | string = ""): void {
    this.write("given", term, { formula: "", clause }, value);
  }

  /** A value that follows from its formula, whose symbols are those of earlier lines. */
  line(term: Term, source: Citation, value: number | undefined): void {
    this.write("calculated", term, source, value);
  }

  /** A look-up or a search. Its formula is words that name the table or the condition, with symbols in braces. */
  found(term: Term, source: Citation, value: LineValue | undefined): void {
    this.write("found", term, source, value);
  }

  /** Lines of one place. Their formulas take that place's symbols first, then those around it. */
  at(place: Place): Working {
    return new Working(this.lines, { ...this.scope, places: [...this.scope.places, place] });
  }

  /** Lines of the whole member, from inside a place. */
  whole(): Working {
    const { root } = this.scope;
    return new Working(this.lines, root ? { ...WHOLE, places: root, root } : WHOLE);
  }

  /** Lines of the same member with other materials, whose `whole` is that place. */
  variant(place: Place): Working {
    const root = [...this.scope.places, place];
    return new Working(this.lines, { ...this.scope, places: root, root });
  }

  /** For a shared rule whose symbols go by other names here: `{ b: "bw", M_Ed: "M_Ed@l" }`. */
  calling(names: Readonly<Record<string, string>>): Working {
    const outer = this.scope.names;
    const inner = Object.entries(names).map(([from, to]) => [from, outer[to] ?? to] as const);
    return new Working(this.lines, { ...this.scope, names: { ...outer, ...Object.fromEntries(inner) } });
  }

  /** Lines that are printed only where a printed formula needs them. */
  ifUsed(): Working {
    return new Working(this.lines, { ...this.scope, onlyIfUsed: true });
  }

  /** As `ifUsed`, and once for all places where the formula takes nothing from its own place. */
  once(): Working {
    return new Working(this.lines, { ...this.scope, onlyIfUsed: true, rises: true });
  }

  private write(role: Line["role"], term: Term, source: Citation, value: LineValue | undefined): void {
    if (value !== undefined) this.lines.push({ role, term, source, value, scope: this.scope });
  }
}
