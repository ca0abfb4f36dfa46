import { text, type Language } from "../../core/text";
import { mechanics } from "../../core/working/citation";
import { term } from "../../core/working/term";
import { languageOfBasis, type Calculation } from "../adapter/evaluate";
import { byPosition } from "../adapter/named-options";
import { BadInput, CellError, asMatrix, maybeBlank, type Matrix } from "../cells";
import { define, step, type Definition } from "../define";
import { choice, flag, word } from "../parameters/choice";
import { called, type Parameter } from "../parameters/parameter";
import { asks, calculateSchedule, delegatedAt, summaryRows } from "../schedule/calculation";
import { readMembers } from "../schedule/members";
import type { Headings, Schedule } from "../schedule/schedule";
import { faultySummary } from "../schedule/summary";
import { readTable } from "../schedule/table";
import { inPlaceOfWorking } from "../schedule/working";
import { Units } from "../units/units";
import { requireThat } from "./parts/arguments";

/** Read once the function is known. */
export const unread = (en: string, es: string): Parameter<unknown> => ({
  about: text(en, es),
  isFreeText: true,
  isTable: () => true,
  read: (cells) => cells,
});

const HEADINGS = choice<Headings>(
  {
    keys: ["keys", "claves"],
    labels: ["labels", "rótulos"],
    symbols: ["symbols", "símbolos"],
    across: ["across", "columnas"],
    chained: ["chained", "encadenado"],
    none: ["none", "ninguno"],
  },
  "What heads the results; their keys by default. Labels and symbols come with their units. With across, a result that is a column is given for every row, side by side. With chained, a curve is given for every row, end to end",
  "Qué encabeza los resultados; por defecto sus claves. Los rótulos y los símbolos llevan su unidad. Con columnas, un resultado que es una columna se da para todas las filas, lado a lado. Con encadenado, una curva se da para todas las filas, una tras otra",
);

export const FUNCTION = called("", "Function", "Función", word("Name of an RC function", "Nombre de una función RC"));

export const TABLE = called(
  "",
  "Table",
  "Tabla",
  unread("A row of headings, then a row a member", "Una fila de encabezados, y después una fila por elemento"),
);

export const SHARED = called(
  "",
  "Shared",
  "Comunes",
  unread(
    'The arguments that all rows have in common: two columns of names and values, or text such as "cover=3; exposure=mild"',
    'Los argumentos comunes a todas las filas: dos columnas de nombres y valores, o un texto como "cover=3; exposure=leve"',
  ),
);

export function functionIn(names: Matrix, find: (name: string) => Definition | undefined): Definition {
  const [name, ...others] = names.flat();
  const definition = typeof name === "string" && !others.length ? find(name) : undefined;
  requireThat(
    definition?.takesShow === true,
    "function",
    'must be the name of an RC function that calculates, such as "BEAM"',
    'debe ser el nombre de una función RC de cálculo, como "BEAM"',
  );
  return definition;
}

const EXACT = flag(
  'Whether empty cells come as empty text, as from IF(T="","",T). A 0 is then a zero, and values under no heading are refused',
  'Si las celdas vacías llegan como texto vacío, como con SI(T="";"";T). Un 0 es entonces un cero, y se rechazan los valores sin encabezado',
);

const DECLARED = define({
  name: "SCHEDULE",
  group: "basis",
  summary: text(
    "Any RC function over a table of members, read by its headings",
    "Cualquier función RC sobre una tabla de elementos, leída por sus encabezados",
  ),
  remarks: text(
    "A heading is an argument's name, or its label in either language, with a unit in brackets if wanted: h [mm]. The heading id, an empty one and one that starts with # are passed over; any other is refused. An argument goes in the table or in shared, not in both. The result lines up beside the table: a row of headings, then a row for each of its rows.",
    "Un encabezado es el nombre de un argumento, o su rótulo en cualquiera de los dos idiomas, con una unidad entre corchetes si se quiere: h [mm]. Se pasan por alto el encabezado id, uno vacío y los que empiezan por #; cualquier otro se rechaza. Un argumento va en la tabla o en shared, no en ambos. El resultado queda alineado junto a la tabla: una fila de encabezados, y después una por cada fila suya.",
  ),
  required: {
    function: FUNCTION,
    table: TABLE,
  },
  options: {
    show: unread(
      'A row of keys, which may include id and verdict; or "summary", or "working". Left out: the headline, ok and status',
      'Una fila de claves, que puede incluir id y verdict; o "summary", o "working". Si se omite: el resultado principal, ok y status',
    ),
    shared: SHARED,
    headings: called("", "Headings", "Encabezados", HEADINGS),
    only: called(
      "",
      "Only",
      "Solo",
      unread(
        'The id or the number of one row, or "governing". The result is then that member\'s own call, so show may be "steps" or "checks". Under labels, a table such as a floor\'s bars gives its main columns',
        'El id o el número de una fila, o "determinante". El resultado es entonces el de ese elemento solo, y show puede ser "steps" o "checks". Con rótulos, una tabla como la armadura de una losa da sus columnas principales',
      ),
    ),
    exact: called("", "Exact", "Exacto", EXACT),
    lists: called(
      "",
      "Lists",
      "Listas",
      unread(
        'Further tables by headings, one under another. Each column goes whole to an argument that is a list. A table whose first heading is an argument and "(id)", as "walls (id)", goes whole to that argument',
        'Más tablas con encabezados, una bajo otra. Cada columna va entera a un argumento que es una lista. Una tabla cuyo primer encabezado es un argumento y "(id)", como "walls (id)", va entera a ese argumento',
      ),
    ),
    joined: called(
      "",
      "Joined",
      "Unidas",
      unread(
        "Further columns of the same members, in tables that start with their names. Each of their rows must name one member",
        "Más columnas de los mismos elementos, en tablas que empiezan por sus nombres. Cada fila suya debe nombrar un elemento",
      ),
    ),
    members: called(
      "",
      "Members",
      "Elementos",
      unread(
        'Which rows are one member, that the summary counts once: one (all), numbered (C/1, C/2), paired (V, V/2), or how many parts of the id, between " / ", name it',
        'Qué filas son un mismo elemento, que el resumen cuenta una vez: one (todas), numbered (C/1, C/2), paired (V, V/2), o cuántas partes del id, entre " / ", lo nombran',
      ),
    ),
  },
  compute: () => undefined,
  headline: "table",
  results: { table: [step(term("", "text", "Results", "Resultados"), mechanics("–")), () => undefined] },
  example: {
    function: "PUNCHING",
    table: [
      ["id", "N [kN]", "position", "c1 [cm]", "c2 [cm]"],
      ["P1", 390, "interior", 30, 30],
      ["P2", 180, "edge", 30, 40],
    ],
    shared: "d=23.5 cm; rho=0.006",
  },
});

/** `show` is among its options already. */
const SIGNED: Definition = { ...DECLARED, takesShow: false };

/** Throws BadInput. */
export function readSchedule(given: readonly unknown[], find: (name: string) => Definition | undefined): Schedule {
  const placed = byPosition(SIGNED, given);
  const [basis, names, table, show, shared, [[headings]], [[only]], [[flagged]], lists, joined, [[members]]] =
    Array.from({ length: 11 }, (_, i) => asMatrix(placed[i]));
  const definition = functionIn(names, find);
  const context = { units: new Units("kN") };
  const exact = !maybeBlank(flagged) && EXACT.read(flagged, context);
  return {
    definition,
    exact,
    basis,
    table: readTable(definition, { basis, table, shared, lists, joined, exact }),
    show,
    headings: maybeBlank(headings) ? "keys" : HEADINGS.read(headings, context),
    only: maybeBlank(only) ? undefined : only,
    members: readMembers(members),
  };
}

export function schedule(find: (name: string) => Definition | undefined): Definition {
  function* calculate(given: readonly unknown[], language?: Language): Calculation {
    try {
      return yield* calculateSchedule(readSchedule(given, find), language);
    } catch (error) {
      if (!(error instanceof BadInput)) throw error;
      const speaking = language ?? languageOfBasis({ matrix: asMatrix(given[0]) });
      const problem = error.problem[speaking];
      const message = error.argument ? `${error.argument}: ${problem}` : problem;
      const show = asMatrix(given[3]);
      if (asks(show, "summary")) return summaryRows(faultySummary(message, speaking), show);
      if (asks(show, "working")) return inPlaceOfWorking(message);
      return [[show.join() === "status" ? message : new CellError("#VALUE!", message)]];
    }
  }

  const callAt: NonNullable<Definition["delegate"]>["callAt"] = (given, row, column) => {
    try {
      return delegatedAt(readSchedule(given, find), row, column);
    } catch (error) {
      if (error instanceof BadInput) return undefined;
      throw error;
    }
  };

  return { ...SIGNED, delegate: { calculate, callAt } };
}
