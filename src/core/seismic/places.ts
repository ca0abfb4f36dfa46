// The storeys, walls, elements and directions that a building's working is written at.
import { inLanguage, mapText, text } from "../text";
import type { Citation } from "../working/citation";
import { numbered, place, type Place } from "../working/term";
import type { Working } from "../working/working";
import type { Direction } from "./plan";

export const storeyPlace = (number: number): Place => numbered(number, "storey", "piso");

export const elementPlace = (row: number): Place => numbered(row, "element", "elemento", "e");

export const wallPlace = (row: number): Place => place(text(`w${row}`, `t${row}`), `wall ${row}`, `tabique ${row}`);

export const ALONG: Readonly<Record<Direction, Place>> = {
  X: place("X", "along X", "según X"),
  Y: place("Y", "along Y", "según Y"),
};

export const markOf = ({ mark }: Place): string => inLanguage(mark, "en");

/** `item` at each of these places: "W@e1 + W@e3" from "W@#". */
export const over = (item: string, places: readonly Place[], separator = " + "): string =>
  places.map((at) => item.replaceAll("#", markOf(at))).join(separator);

/** A formula of any storey i, for one of them. */
export const ofStorey = ({ formula, clause }: Citation, number: number): Citation => ({
  formula: mapText((language) => inLanguage(formula, language).replaceAll("@i", `@${number}`)),
  clause,
});

/** The working of a whole building. The lines of the direction asked for have no mark. */
export class BuildingWorking {
  constructor(
    readonly whole: Working,
    /** Numbered as the rows of their tables are. */
    readonly elements: readonly Place[],
    readonly walls: readonly Place[],
    private readonly asked: Direction | undefined,
    private readonly hasOwnRy: boolean,
  ) {}

  along(direction: Direction): Working {
    const w = direction === this.asked ? this.whole : this.whole.at(ALONG[direction]);
    return direction === "Y" && this.hasOwnRy ? w.calling({ R: "R_y" }) : w;
  }

  /** How a formula of the whole building names a symbol of one direction. */
  symbol(symbol: string, direction: Direction): string {
    return direction === this.asked ? symbol : `${symbol}@${direction}`;
  }
}
