import type { Bars } from "../../core/bars/bars";
import type { Text } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import type { Solved } from "../../functions/adapter/members";
import { barsInWords } from "../../functions/parameters/designation";
import { figuresOf } from "../../functions/working/numbers";
import { inNotationOf } from "../../functions/working/steps";
import { typesetSymbol, type Box } from "../../functions/working/typeset";
import type { Drawing } from "../../sheets/drawing/model";

/** That of the page's text, in points. */
export const WIDTH = 480;

export interface Figure {
  drawing: Drawing;
  caption: string;
}

/** How the members of one function are shown. */
export interface Portrait {
  /** Its size and steel, in a few short lines. */
  inBrief(solved: Solved): string[];
  figures(solved: Solved): Figure[];
  /** The results that are tables, each with the keys of the columns that a page has no room for. Its tables of inputs are then printed too. */
  tables?: Readonly<Record<string, readonly string[]>>;
}

/** A symbol as a drawing's label writes it. */
const lettered = (box: Box): string =>
  "text" in box
    ? box.text
    : "base" in box
      ? [box.base, box.script].map((part) => part.map(lettered).join("")).join("_")
      : "";

/** Values of the core, in a member's units and language. */
export class Wording {
  constructor(private readonly solved: Solved) {}

  say(words: Text): string {
    return words[this.solved.language];
  }

  unit(kind: Kind): string {
    return this.solved.units.symbol(kind, this.solved.language);
  }

  inUnits(value: number, kind: Kind): number {
    return value / this.solved.units.factor[kind];
  }

  plain(value: number): string {
    return figuresOf(value).replace(".", this.solved.language === "es" ? "," : ".");
  }

  amount(value: number, kind: Kind): string {
    return `${this.plain(this.inUnits(value, kind))} ${this.unit(kind)}`;
  }

  /** "M_Ed = 120 kN·m", with the code's own symbol. */
  equal(symbol: string, value: number, kind: Kind): string {
    return `${typesetSymbol(inNotationOf(this.solved.code, symbol)).map(lettered).join("")} = ${this.amount(value, kind)}`;
  }

  sides(b: number, h: number): string {
    return `${this.plain(this.inUnits(b, "size"))} × ${this.amount(h, "size")}`;
  }

  bars(bars: Bars, legs?: number): string {
    return barsInWords({ bars: [bars], legs }, this.solved.language, this.solved.units);
  }
}
