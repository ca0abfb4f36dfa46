// What only a real Excel can show: that it hands calls to the add-in, and takes its answers, as RC assumes.
import { text, type Language, type Text } from "../core/text";
import { CellError } from "../functions/cells";
import { NAMESPACE, helpUnder } from "../functions/namespace";
import { area, ref } from "./area";
import type { Area, Sheet } from "./model";
import { Page } from "./toolkit/page";

export interface Trial {
  about: string;
  formula: string;
  /** Where its results land. */
  cells: Area;
  by?: "r1c1" | "table";
  judge(this: void, values: readonly unknown[]): boolean;
}

const ERROR = "#VALUE!";
type Expected = number | typeof ERROR;

interface Check {
  about: Text;
  /** A call, given the reference to an empty cell. */
  call(this: void, empty: string): string;
  /** Each way that its results may rightly be. */
  expected: readonly (readonly Expected[])[];
  by?: Trial["by"];
}

/** Between fixed ends a column buckles over half its length, or all of it if it sways; with one end pinned, 0.7. */
const FIXED = "BUCKLING(0,0)";

const CHECKS: readonly Check[] = [
  { about: text("A call is understood", "Se entiende una llamada"), call: () => FIXED, expected: [[0.5]] },
  {
    about: text("A call is understood in R1C1", "Se entiende una llamada en F1C1"),
    call: () => FIXED,
    expected: [[0.5]],
    by: "r1c1",
  },
  {
    about: text(
      "An empty cell arrives as 0 (gives 0.7) or as empty (an error)",
      "Una celda vacía llega como 0 (da 0,7) o vacía (un error)",
    ),
    call: (empty) => `BUCKLING(${empty},"inf")`,
    expected: [[0.7], [ERROR]],
  },
  {
    about: text("An empty option is left out", "Una opción vacía se omite"),
    call: (empty) => `BUCKLING(0,0,${empty},${empty})`,
    expected: [[0.5]],
  },
  {
    about: text("A skipped argument is left out", "Un argumento saltado se omite"),
    call: () => "BUCKLING(0,0,,TRUE)",
    expected: [[1]],
  },
  {
    about: text("A result serves as an argument", "Un resultado sirve de argumento"),
    call: () => `BRANSON(2,1,16,${NAMESPACE}.IEQ(8,8,8))`,
    expected: [[9]],
  },
  {
    about: text("A call works in a table", "Una llamada funciona en una tabla"),
    call: () => FIXED,
    expected: [[0.5]],
    by: "table",
  },
  {
    about: text("An error in a spill stays in its cell", "Un error en un desbordamiento queda en su celda"),
    call: () => 'BUCKLING({0;-1;"inf"},0)',
    expected: [[0.5, ERROR, 0.7]],
  },
];

const BY_EYE = [
  text(
    "By eye: select the error in the last check. Its flag should give the reason; the pane's Cell tab gives it in any case.",
    "A ojo: seleccione el error de la última prueba. Su indicador debería dar el motivo; la pestaña Celda lo da en todo caso.",
  ),
  text(
    "By eye: open a file written by rc-excel sheet, and change an input. If its cells turn to #NAME?, write it with the --store that RC was installed by.",
    "A ojo: abra un archivo escrito con rc-excel sheet y cambie un dato. Si sus celdas pasan a #¿NOMBRE?, escríbalo con el --store por el que se instaló RC.",
  ),
];

function matches(value: unknown, expected: Expected): boolean {
  // #NAME? means that the call never reached the add-in.
  if (expected === ERROR) return value instanceof CellError && !value.message.endsWith("?");
  return typeof value === "number" && Math.abs(value - expected) < 1e-9;
}

/** The sheet without its calls, and those calls to be entered one by one. */
export function buildSelfTest(language: Language, namespace = NAMESPACE): { sheet: Sheet; trials: Trial[] } {
  const page = new Page(text("RC self-test", "Autoprueba RC")[language], { nameWidth: 230, width: 90, count: 4 });
  const top = page.take();
  page.put(top, page.rest(0), page.sheet.name, "title");
  page.sheet.rowHeights[top] = 26;
  const header = page.take();
  page.put(header, [0, 2], text("Check", "Prueba")[language], "header");
  page.put(header, [2, 2], text("Formula", "Fórmula")[language], "header");
  page.put(header, [4, 1], text("Expected", "Esperado")[language], "headerRight");
  page.put(header, [5, 1], text("Result", "Resultado")[language], "headerRight");
  const empty = ref(page.helper(top, 0));

  const trials = CHECKS.map(({ about, call, expected, by }, i): Trial => {
    if (by === "table") page.put(page.take(), [5, 1], text("Table", "Tabla")[language], "headerRight");
    const cells = area(page.take(expected[0].length), 5, expected[0].length);
    const formula = `${NAMESPACE}.${call(empty)}`;
    page.put(cells.row, [0, 1], i + 1, "smallCentre");
    page.put(cells.row, [1, 1], about[language], "text");
    page.put(cells.row, [2, 2], `=${helpUnder(namespace, formula)}`, "small");
    expected[0].forEach((_, r) =>
      page.put(cells.row + r, [4, 1], expected.length > 1 ? expected.join(" | ") : expected[0][r], "value"),
    );
    page.style(cells, "key");
    // A table would take in the row under it.
    if (by === "table") page.gap();
    return {
      about: about[language],
      formula,
      cells,
      by,
      judge: (values) => expected.some((way) => way.every((one, r) => matches(values[r], one))),
    };
  });
  page.gap();
  for (const words of BY_EYE) page.remark(words[language]);
  return { sheet: page.finish(""), trials };
}
