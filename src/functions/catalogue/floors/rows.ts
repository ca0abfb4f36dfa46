// A table whose rows are of several kinds, each with its own columns. A row is read the same whether its empty cells
// come as such or as zeros; but a cell that is known to be empty is never taken for a zero.
import type { Box, Line } from "../../../core/floors/model";
import { rounded } from "../../../core/floors/outline";
import { boxOf, SNAP } from "../../../core/floors/plane";
import type { Point } from "../../../core/sections/geometry";
import { text } from "../../../core/text";
import { BadInput, isBlank, type Matrix } from "../../cells";
import type { Parameter } from "../../parameters/parameter";
import type { Records } from "../../parameters/records";

export const CORNERS = ["x1", "y1", "x2", "y2"] as const;

export class Row<Name extends string> {
  constructor(
    readonly row: number,
    private readonly values: Readonly<Record<string, unknown>>,
    private readonly isEmpty: (name: string) => boolean,
  ) {}

  refuse(en: string, es: string): never {
    throw new BadInput(text(`row ${this.row} ${en}`, `la fila ${this.row} ${es}`));
  }

  /** Undefined for an empty cell or a zero. */
  option(name: Name): number | undefined {
    return this.values[name] as number | undefined;
  }

  length(name: Name): number | undefined {
    const length = this.option(name);
    return length && rounded(length);
  }

  /** A value that cannot be zero. */
  needed(name: Name): number {
    return this.option(name) || this.refuse(`needs ${name}`, `necesita ${name}`);
  }

  orZero(name: Name): number {
    return this.isEmpty(name) ? this.needed(name) : (this.option(name) ?? 0);
  }

  point(end: 1 | 2): Point {
    const [x, y] = [`x${end}`, `y${end}`].map((name) => rounded(this.orZero(name as Name)));
    return { x, y };
  }

  line(): Line {
    return { from: this.point(1), to: this.point(2) };
  }

  /** Undefined where the row has no corners, and so covers the whole slab. */
  box(): Box | undefined {
    if (CORNERS.every((name) => !this.values[name])) return undefined;
    const box = boxOf([this.point(1), this.point(2)]);
    if (Math.min(box.right - box.left, box.top - box.bottom) < SNAP)
      this.refuse("needs opposite corners of a rectangle", "necesita esquinas opuestas de un rectángulo");
    return box;
  }

  /** The sides b and h; h is b where it is left out. */
  size(): { b: number; h: number } | undefined {
    const h = this.length("h" as Name);
    if (!h && !this.values.b) return undefined;
    const b = rounded(this.needed("b" as Name));
    return { b, h: h ?? b };
  }

  /** A value in a column that its kind does not read would be lost without a word. */
  takesOnly(...names: readonly Name[]): void {
    const isStray = ([name, value]: [string, unknown]): boolean =>
      typeof value === "number" && value !== 0 && !names.includes(name as Name);
    const [stray] = Object.entries(this.values).find(isStray) ?? [];
    if (stray)
      this.refuse(
        `takes no ${stray}: it reads ${names.join(", ") || "no other column"}`,
        `no admite ${stray}: lee ${names.join(", ") || "solo su caso"}`,
      );
  }
}

/** The filled rows, each made into a part of the floor. */
export function parts<Values extends object, Part>(
  table: Records<Values>,
  partOf: (row: Row<keyof Values & string>, values: Values) => Part,
): Parameter<Part[]> {
  const names = Object.keys(table.fields);
  return {
    about: table.about,
    columns: table.columns,
    fields: table.fields,
    requiredFields: table.requiredFields,
    isTable: () => true,
    read: (given, context) =>
      table.read(given, context).flatMap((values, i) => {
        const isEmpty = (name: string): boolean => isBlank((given as Matrix)[i][names.indexOf(name)]);
        return values ? [partOf(new Row(i + 1, values as Record<string, unknown>, isEmpty), values)] : [];
      }),
  };
}
