// A program's other tables, as records whose cells are asked for by heading.
import { fold } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { factorOf } from "../../functions/units/symbols";
import { titleIn, titleOf } from "../files/stacked";
import { isEmpty, wordsOf, type Grid, type Source } from "../grid";
import { isUnitRow } from "../mapping/header";
import { NumberReader } from "../numbers";
import { TableError } from "../problems";

/** `keys` are headings as `fold` leaves them, separated by spaces. The first that the table has is read. */
export interface Row {
  words(keys: string): string;
  /** In mm and MPa. Undefined where the cell is no number, or its column states no unit. */
  number(keys: string, kind: Kind): number | undefined;
}

export interface Table {
  /** As `fold` leaves it. */
  title: string;
  rows: Row[];
}

function rowsOf(grid: Grid, g: number): Row[] {
  const [head = [], ...under] = grid.rows.filter((cells) => !cells.every(isEmpty) && !titleIn(cells));
  const headings = Array.from(head, wordsOf);
  const first = Array.from(under.at(0) ?? [], wordsOf);
  const hasUnits = isUnitRow(first) || (first[0] === "" && !first.some((words) => /^-?\d/.test(words)));
  const columns = new Map(
    headings.map((words, index) => {
      const [, name = words, unit = hasUnits ? (first[index] ?? "") : ""] = /^(.*)[[(](.*)[\])]$/.exec(words) ?? [];
      return [fold(name), { index, unit }];
    }),
  );
  const body = under.slice(hasUnits ? 1 : 0).filter((cells) => !grid.delimiter || cells.length >= headings.length);
  const numbers = new NumberReader({ spanish: grid.delimiter === ";", commaSeparated: grid.delimiter === "," });
  if (grid.delimiter) for (const cells of body) for (const cell of cells) numbers.survey(wordsOf(cell));

  const found = new Map<string, { index: number; unit: string } | undefined>();
  function columnOf(keys: string): { index: number; unit: string } | undefined {
    if (!found.has(keys)) found.set(keys, columns.get(keys.split(" ").find((key) => columns.has(key)) ?? "?"));
    return found.get(keys);
  }
  return body.map((cells) => ({
    words: (keys) => wordsOf(cells[columnOf(keys)?.index ?? -1]),
    number(keys, kind) {
      const column = columnOf(keys);
      if (!column || isEmpty(cells[column.index])) return undefined;
      const cell = cells[column.index];
      const reading = typeof cell === "number" ? { value: cell, unit: "" } : numbers.read(wordsOf(cell));
      const factor = kind === "ratio" ? 1 : factorOf(column.unit, kind, g);
      return "value" in reading && !reading.unit && factor ? reading.value * factor : undefined;
    },
  }));
}

const MOST_WORKSHEETS = 400;

/** By worksheet, the title of its table as `fold` leaves it. */
export function titlesOf(source: Source): Map<string, string> {
  return new Map(
    source.worksheets.slice(0, MOST_WORKSHEETS).map((name) => {
      try {
        return [name, fold(titleOf(source.read(name, 3)))];
      } catch (error) {
        // Its fault is reported if it is read whole.
        if (!(error instanceof TableError)) throw error;
        return [name, fold(name)];
      }
    }),
  );
}

export class Tables {
  /** The worksheets that were asked for. */
  readonly used = new Set<string>();
  private readonly titles: Map<string, string>;

  constructor(
    private readonly source: Source,
    private readonly g: number,
  ) {
    this.titles = titlesOf(source);
  }

  titled(pattern: RegExp): Table[] {
    return [...this.titles].flatMap(([name, title]) => {
      if (!pattern.test(title)) return [];
      this.used.add(name);
      return [{ title, rows: rowsOf(this.source.read(name), this.g) }];
    });
  }

  rows(pattern: RegExp): Row[] {
    return this.titled(pattern).flatMap(({ rows }) => rows);
  }
}
