import { text } from "../../core/text";
import { BadInput, asMatrix, isBlank, maybeBlank, type Matrix } from "../cells";
import type { Context } from "../parameters/parameter";
import type { Slot } from "../signature";

const MISSING = text("is required, but is empty", "es obligatorio, pero está vacío");
const HOLDS_ERROR = text("its cell holds an error", "su celda contiene un error");

/** One argument of a call: its cells, and how they stretch over the members of a broadcast. */
export class Argument {
  readonly matrix: Matrix;
  readonly isTable: boolean;
  readonly rows: number;
  readonly columns: number;
  private last?: { cell: unknown; context: Context; value: unknown };

  /** With `byRow`, each cell is one member's, even where the argument is a table. */
  constructor(
    readonly slot: Slot,
    given: unknown,
    private readonly byRow = false,
  ) {
    this.matrix = asMatrix(given);
    this.isTable = !byRow && (slot.parameter.isTable?.(this.matrix) ?? false);
    this.rows = this.isTable ? 1 : this.matrix.length;
    this.columns = this.isTable ? 1 : this.matrix[0].length;
  }

  get isRange(): boolean {
    return this.rows > 1 || this.columns > 1;
  }

  /** The member's cell, or the whole table. */
  at(row: number, column: number): unknown {
    return this.isTable ? this.matrix : this.matrix[this.rows > 1 ? row : 0][this.columns > 1 ? column : 0];
  }

  /** Whether the cell, or every cell of the table, passes a test. */
  every(row: number, column: number, test: (cell: unknown) => boolean): boolean {
    return this.isTable ? this.matrix.every((cells) => cells.every(test)) : test(this.at(row, column));
  }

  isLeftOut(row: number, column: number): boolean {
    const isOneRow = this.matrix.length === 1 && this.matrix[0].length > 1;
    const keepsZero = this.slot.parameter.keepsZero && (!this.isTable || isOneRow);
    return this.every(row, column, keepsZero ? isBlank : maybeBlank);
  }

  /** The value in the core's units; undefined for an option left out. A cell equal to the last is not read again. */
  read(row: number, column: number, context: Context): unknown {
    const cell = this.at(row, column);
    if (this.last && this.last.cell === cell && this.last.context === context) return this.last.value;
    const value = this.interpret(row, column, context);
    this.last = { cell, context, value };
    return value;
  }

  private interpret(row: number, column: number, context: Context): unknown {
    const { name, parameter, optional } = this.slot;
    if (optional && this.isLeftOut(row, column)) return undefined;
    if (this.every(row, column, isBlank)) {
      if (parameter.whenBlank === undefined) throw new BadInput(MISSING, name);
      return parameter.whenBlank;
    }
    if (!this.every(row, column, (cell) => typeof cell !== "object" || cell === null))
      throw new BadInput(HOLDS_ERROR, name);
    try {
      const cell = this.at(row, column);
      return parameter.read(this.byRow && parameter.isTable?.([[cell]]) ? [[cell]] : cell, context);
    } catch (error) {
      if (error instanceof BadInput && !error.argument) throw new BadInput(error.problem, name, error.shown);
      throw error;
    }
  }
}
