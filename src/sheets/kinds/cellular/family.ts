// One family of the Sensitivity sheet: sizes side by side, their tables over strength, and the check of the one adopted.
import { text, type Text } from "../../../core/text";
import { callOf, quoted } from "../../../functions/call";
import { FLAGS, OWN_STRENGTH } from "../../../functions/catalogue/cellular/sensitivity";
import type { Definition } from "../../../functions/define";
import { area, nth, ref } from "../../area";
import type { Draft } from "../../kind";
import type { Area, Captioned, Content } from "../../model";
import { numberFormat } from "../../number-formats";
import { COLOURS } from "../../styles";
import { aboutFormula, inputCells, parameterOf } from "../../toolkit/inputs";
import { holdsError, points, spilled, withUnit } from "../../toolkit/spills";
import { stepTable } from "../../toolkit/steps";
import { CLOSING_KEYS, outcomeIn, type Outcome } from "../../toolkit/verdicts";
import { WORDS } from "../../words";

export const SIZES = 5;
const FIRST = 2;
const SERIES_COLOURS = [COLOURS.navy, COLOURS.blue, COLOURS.green, COLOURS.orange, COLOURS.red];

export interface Family {
  /** The prefix of its data among the shared inputs. */
  id: string;
  name: Text;
  heading: Text;
  definition: Definition;
  /** The arguments that describe a size, and the one that loads it. */
  inputs: readonly string[];
  demand: string;
  /** Arguments that are the same for every size, as formulas. */
  fixed?: Readonly<Record<string, string>>;
}

/** A row for each argument and a column for each size, then the demand and the number of the size adopted. */
function sizeInputs(draft: Draft, { id, definition, inputs, demand }: Family): Record<string, Area> {
  const { page, language, data } = draft;
  const header = page.take();
  page.put(header, [0, 2], WORDS.symbol[language], "header");
  for (let i = 0; i < SIZES; i++) page.put(header, [FIRST + i, 1], `${WORDS.number[language]} ${i + 1}`, "headerRight");
  page.put(header, [FIRST + SIZES, 1], WORDS.unit[language], "headerCentre");
  const meaning = page.rest(FIRST + SIZES + 1);
  page.put(header, meaning, WORDS.meaning[language], "header");

  const names = [...inputs, demand];
  const first = page.take(names.length);
  const unitCells = area(first, FIRST + SIZES, names.length);
  page.set(unitCells, { formula: aboutFormula(draft, definition, ref(area(first, 0, names.length))) });
  page.style(unitCells, "smallCentre");
  const cells: Record<string, Area> = {};
  names.forEach((name, i) => {
    const parameter = parameterOf(definition, name);
    cells[name] = area(first + i, FIRST, 1, name === demand ? 1 : SIZES);
    page.put(first + i, [0, 2], name, "symbol");
    inputCells(
      draft,
      cells[name],
      parameter,
      (size) => data.shared[name === demand ? `${id}.demand` : `${id}.${size}.${name}`],
    );
    page.put(first + i, meaning, parameter.about[language], "text");
  });
  const row = page.take();
  page.put(row, [0, 2], text("No. adopted", "N.º adoptado")[language], "symbol");
  cells.adopted = page.put(row, [FIRST, 1], (data.shared[`${id}.adopted`] as number | undefined) ?? "", "input");
  page.put(
    row,
    meaning,
    text(
      "The size that is checked, at the basis's fck; none if empty",
      "La sección que se comprueba, con el fck de las bases; ninguna si está vacío",
    )[language],
    "text",
  );
  return cells;
}

interface Tables {
  resistance: Area;
  relative: Area;
  unit: Area;
}

/** Three tables side by side, each from one call. */
function tables(
  draft: Draft,
  { definition, inputs, fixed }: Family,
  sizes: Record<string, Area>,
  strengths: Area,
): Tables {
  const { page, language, basis, size, units } = draft;
  const { headline, results } = definition;
  const top = page.take(2 + size);
  const [unit, stress] = [page.helper(top, 0), page.helper(top, 1)];
  page.set(unit, { formula: aboutFormula(draft, definition, `{${quoted(headline)},"fck"}`) });
  page.put(top, [0, 2], "", "header");
  page.put(top + 1, [0, 2], withUnit("fck", stress), "headerRight");
  for (let i = 0; i < size; i++) {
    const fck = ref(nth(strengths, i));
    page.put(top + 2 + i, [0, 2], { formula: `IF(${fck}="","",${fck})` }, "key");
  }

  const args = Object.fromEntries(inputs.map((name) => [name, ref(sizes[name])]));
  const sides = (i: number): Content => {
    const [b, h] = [sizes.b, sizes.h].map((cells) => ref(nth(cells, i)));
    return { formula: `IF(${h}="","",${b}&"×"&${h})` };
  };
  const shown: [key: string, caption: Content, format?: string][] = [
    [headline, withUnit(headline, unit), numberFormat(results[headline][0].kind, units.system)],
    ["relative", results.relative[0].meaning[language], "0.00"],
    ["flags", results.flags[0].meaning[language]],
  ];
  const [resistance, relative] = shown.map(([key, caption, format], table) => {
    const cells = area(top + 2, FIRST + table * SIZES, size, SIZES);
    page.put(top, [cells.column, SIZES], caption, "headerCentre");
    for (let i = 0; i < SIZES; i++) page.put(top + 1, [cells.column + i, 1], sides(i), "headerRight");
    page.set(cells, {
      formula: callOf(definition, { basis, fck: ref(strengths), ...args, ...fixed, show: quoted(key) }),
    });
    page.style(cells, (["key", "value", "smallRight"] as const)[table], format);
    return cells;
  });
  page.remark(`${FLAGS[language]}.`);
  return { resistance, relative, unit };
}

function charts(
  draft: Draft,
  { id, definition }: Family,
  strengths: Area,
  { resistance, relative, unit }: Tables,
): Captioned[] {
  const { language, size } = draft;
  const fck = (i: number): string => ref(nth(strengths, i));
  const x = points(draft, "fck", size, fck, (i) => `ISNUMBER(${fck(i)})`);
  const chart = (key: string, table: Area, caption: Content, yFormat: string): Captioned => ({
    name: `${id} ${key}`,
    caption,
    categories: false,
    xTitle: "fck",
    yTitle: key === "relative" ? text("Share", "Fracción")[language] : key,
    yFormat,
    series: SERIES_COLOURS.map((colour, column) => {
      const name = `${WORDS.number[language]} ${column + 1}`;
      const value = (i: number): string => spilled(table, i + 1, column);
      return {
        name,
        mark: "line",
        colour,
        x,
        y: points(draft, name, size, value, (i) => `AND(ISNUMBER(${fck(i)}),ISNUMBER(${value(i)}))`),
      };
    }),
  });
  const { headline, results } = definition;
  return [
    chart(headline, resistance, withUnit(results[headline][0].meaning[language], unit), "0"),
    chart("relative", relative, results.relative[0].meaning[language], "0.00"),
  ];
}

const BAD_TABLE = text(
  "its table holds an error: check the strengths and sizes",
  "su tabla contiene un error: revise las resistencias y las secciones",
);

function adoptedCheck(
  draft: Draft,
  family: Family,
  section: number,
  sizes: Record<string, Area>,
  table: Area,
): Outcome {
  const { page, language } = draft;
  const { definition, inputs, demand, fixed } = family;
  const adopted = ref(sizes.adopted);
  const given = {
    fck: quoted(OWN_STRENGTH),
    ...Object.fromEntries(
      inputs.map((name) => [name, `INDEX(${ref(sizes[name])},1,IF(${adopted}>=1,${adopted},NA()))`]),
    ),
    ...fixed,
    [demand]: ref(sizes[demand]),
  };
  // With no size adopted the call is given nothing, so that it reads as empty.
  const ifAdopted = (value: string): string => `IF(${adopted}="","",${value})`;
  const values = stepTable(draft, {
    definition,
    args: Object.fromEntries(Object.entries(given).map(([name, value]) => [name, ifAdopted(value)])),
    section,
    columns: [{ formula: ifAdopted(`${quoted(`${WORDS.number[language]} `)}&${adopted}`) }],
    lines: [definition.headline, "As_min", { symbol: "ratio", strong: true }],
    hidden: CLOSING_KEYS,
  });
  // A sheet with an error in print must not pass.
  const [ok, status] = [values.ok, values.status].map(({ row }) => page.helper(row, 0));
  page.set(ok, { formula: `IF(${holdsError(table)},NA(),${ref(values.ok)})` });
  page.set(status, {
    formula: `IF(AND(${holdsError(table)},NOT(ISERROR(${ref(values.ok)}))),${quoted(BAD_TABLE[language])},${ref(values.status)})`,
  });
  return { ...outcomeIn(definition, family.name[language], values), ok, status };
}

export function familySection(draft: Draft, family: Family, strengths: Area): Outcome {
  const { page, language } = draft;
  const section = page.heading(family.heading[language]);
  const sizes = sizeInputs(draft, family);
  page.gap();
  const printed = tables(draft, family, sizes, strengths);
  page.charts(charts(draft, family, strengths, printed));
  page.gap();
  return adoptedCheck(draft, family, section, sizes, printed.resistance);
}
