import { IN_INCHES, METRIC, type Trade } from "../../core/bars/trade";
import { numberInWords, type Language } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { factorOf } from "./symbols";
import { DEFAULT_G, symbolsOf, type UnitSystem } from "./systems";

/** The units in which a call reads its arguments and gives its results. */
export class Units {
  readonly factor: Readonly<Record<Kind, number>>;
  private readonly symbols: Readonly<Record<Kind, string>>;

  /** `own` replaces some of the system's units; an empty one leaves numbers as they are. */
  constructor(
    readonly system: UnitSystem,
    readonly g = DEFAULT_G,
    own: Partial<Record<Kind, string>> = {},
  ) {
    this.symbols = { ...symbolsOf(system), ...own };
    const factors = Object.entries(this.symbols).map(([kind, symbol]) => [
      kind,
      factorOf(symbol, kind as Kind, g) ?? 1,
    ]);
    this.factor = Object.fromEntries(factors) as Record<Kind, number>;
  }

  get isInInches(): boolean {
    return this.system === "kip";
  }

  get trade(): Trade {
    return this.isInInches ? IN_INCHES : METRIC;
  }

  symbol(kind: Kind, language: Language = "en"): string {
    return kind === "age" && language === "es" ? "meses" : this.symbols[kind];
  }

  /** A value of the core, in words: "25 MPa". */
  describe(value: number, kind: Kind, language: Language): string {
    return `${numberInWords(value / this.factor[kind], language)} ${this.symbol(kind, language)}`.trim();
  }

  /** A number in these units, as it is written in `other`. */
  convert(value: number, kind: Kind, other: Units): number {
    return Number(((value * this.factor[kind]) / other.factor[kind]).toPrecision(12));
  }
}
