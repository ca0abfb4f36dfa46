import { text, type Language } from "../../core/text";
import { mechanics } from "../../core/working/citation";
import { term } from "../../core/working/term";
import { languageOfBasis, type Calculation } from "../adapter/evaluate";
import { BASIS, type Basis } from "../basis";
import { BadInput, CellError, asMatrix, type Matrix } from "../cells";
import { calculateComparison } from "../comparison/calculation";
import { define, step, type Definition } from "../define";
import { called } from "../parameters/parameter";
import { readTable } from "../schedule/table";
import { Units } from "../units/units";
import { requireThat } from "./parts/arguments";
import { FUNCTION, SHARED, TABLE, functionIn, unread } from "./schedule";

const DECLARED = define({
  name: "COMPARE",
  group: "basis",
  summary: text(
    "One member under two bases, check by check",
    "Un elemento con dos bases, comprobación por comprobación",
  ),
  remarks: text(
    "The table is RC.SCHEDULE's, in the first basis's units, and so are the results. One member gives its verdict, a row for each check, then its results with their unit and their change. Several give a verdict each. Bars that are left out are chosen under each basis: give them to compare what is built. Both get the same forces, though each code has its own load factors.",
    "La tabla es la de RC.SCHEDULE, en las unidades de las primeras bases, igual que los resultados. Un elemento da su veredicto, una fila por comprobación, y sus resultados con su unidad y su variación. Varios dan un veredicto cada uno. Las barras que se omiten se eligen con cada base: indíquelas para comparar lo construido. Ambas reciben los mismos esfuerzos, aunque cada norma tiene sus coeficientes de mayoración.",
  ),
  required: {
    other: called("", "Other basis", "Otras bases", {
      ...BASIS,
      about: text("The basis to compare with", "Las bases con las que se compara"),
    }),
    function: FUNCTION,
    table: TABLE,
  },
  options: {
    shared: SHARED,
    only: called(
      "",
      "Only",
      "Solo",
      unread(
        "The id or the number of the row to compare check by check",
        "El id o el número de la fila que se compara en detalle",
      ),
    ),
    results: called(
      "",
      "Results",
      "Resultados",
      unread(
        "The keys of the results under one member's checks. Left out: the headline and the bars",
        "Las claves de los resultados que siguen a las comprobaciones. Si se omite: el principal y las barras",
      ),
    ),
  },
  compute: () => undefined,
  headline: "table",
  results: { table: [step(term("", "text", "Comparison", "Comparación"), mechanics("–")), () => undefined] },
  example: {
    other: "CIRSOC-201; kN; fck=25 MPa; fyk=420 MPa",
    function: "PUNCHING",
    table: [
      ["id", "N [kN]", "position", "c1 [cm]", "c2 [cm]"],
      ["P1", 390, "interior", 30, 30],
    ],
    shared: "d=23.5 cm; rho=0.006",
  },
});

function basisIn(cells: Matrix, argument: string): Basis {
  try {
    return BASIS.read(cells.flat().length === 1 ? cells[0][0] : undefined, { units: new Units("kN") });
  } catch (error) {
    throw error instanceof BadInput ? new BadInput(error.problem, argument) : error;
  }
}

export function compare(find: (name: string) => Definition | undefined): Definition {
  function* calculate(given: readonly unknown[], spoken?: Language): Calculation {
    const [basis, other, names, rows, shared, [[only]], results] = Array.from({ length: 7 }, (_, i) =>
      asMatrix(given[i]),
    );
    const language = spoken ?? languageOfBasis({ matrix: basis });
    try {
      const bases = [basisIn(basis, "basis"), basisIn(other, "other")] as const;
      const definition = functionIn(names, find);
      requireThat(
        definition.takesBasis,
        "function",
        "takes no basis, so it is the same under both",
        "no toma bases, y da lo mismo con ambas",
      );
      const table = readTable(definition, { basis, table: rows, shared });
      requireThat(
        table.columns.get("basis")?.every(([own]) => own === basis[0][0]) === true,
        "table",
        "cannot give a row its own basis here",
        "aquí no puede dar a una fila sus propias bases",
      );
      return yield* calculateComparison({ definition, bases, table, language }, only, results);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      return [[new CellError("#VALUE!", [error.argument, error.problem[language]].filter(Boolean).join(": "))]];
    }
  }
  return { ...DECLARED, takesShow: false, delegate: { calculate, callAt: () => undefined } };
}
