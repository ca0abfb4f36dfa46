// The Summary's quantities and cost. They are plain arithmetic, so ordinary formulas serve.
import { text, type Language, type Text } from "../../core/text";
import { quoted } from "../../functions/call";
import { QUANTITY_KEYS } from "../../functions/schedule/rows";
import { area, ref, refOn } from "../area";
import type { Area, Content } from "../model";
import { AS_TEXT } from "../number-formats";
import type { StyleName } from "../styles";
import type { Page, Span } from "../toolkit/page";
import { WORDS } from "../words";
import { linkTo, type Linked } from "./links";

const TYPED_ROWS = 8;
const [VOLUME, WHOLE, MONEY] = ["#,##0.00", "#,##0", "#,##0.00"];
const ITEM = text("Item", "Partida");
const TOTAL = text("Total", "Total");
const PARTIAL_TOTAL = text("Total, WITHOUT the rows not counted", "Total, SIN las filas no contadas");
const COST = text("Total, and its currency", "Total, y su moneda");
const PARTIAL_COST = text(
  "INCOMPLETE total, WITHOUT the rows not counted, and its currency",
  "Total INCOMPLETO, SIN las filas no contadas, y su moneda",
);
const FROM_ITS_SHEET = text("From its sheet", "De su hoja");
const UNCOUNTED = text(
  "INCOMPLETE. Rows of its sheet that are not counted: ",
  "INCOMPLETO. Filas de su hoja que no se cuentan: ",
);

const ITEM_SPAN: Span = [1, 1];
/** Seven cells to the right of the item, each two columns wide but the last, which reaches the edge. */
const slot = (i: number): Span => [2 + 2 * i, i < 6 ? 2 : 4];

function header(page: Page, labels: readonly (Text | undefined)[], language: Language): void {
  const row = page.take();
  page.put(row, [0, 2], ITEM[language], "header");
  labels.forEach((label, i) => page.put(row, slot(i), label?.[language] ?? "", "headerRight"));
}

const SIZES = [
  text("Number", "Número"),
  text("Length [m]", "Largo [m]"),
  text("Width [m]", "Ancho [m]"),
  text("Depth [m]", "Espesor [m]"),
  text("Steel [kg/m³]", "Acero [kg/m³]"),
];

/** Gives the totals of concrete and of steel, and a test of whether they leave rows out. */
function quantities(page: Page, sheets: readonly Linked[], language: Language): { totals: Area[]; isPartial: string } {
  page.heading(text("Quantities", "Cantidades")[language]);
  header(page, [...SIZES, WORDS.concrete, WORDS.steel], language);
  const first = page.row;
  const amounts = (row: number, formulas: readonly string[], style: StyleName = "value"): Area[] =>
    formulas.map((formula, i) => page.put(row, slot(SIZES.length + i), { formula }, style, i ? WHOLE : VOLUME));

  const gaps: string[] = [];
  for (const { name, names } of sheets) {
    const counts = QUANTITY_KEYS.every((key) => `rcx_${key}` in names);
    const uncounted = "rcx_uncounted" in names ? refOn(name, names.rcx_uncounted) : undefined;
    if (!counts && !uncounted) continue;
    const row = page.take();
    const [whole, partial] = [FROM_ITS_SHEET, UNCOUNTED].map((words) => quoted(words[language]));
    const said = uncounted ? `IF(${uncounted}>0,${partial}&${uncounted},${whole})` : whole;
    page.put(row, [0, 1], row - first + 1, "smallCentre");
    page.put(row, ITEM_SPAN, linkTo(name), "link");
    page.put(row, [2, 2 * SIZES.length], { formula: said }, "small");
    amounts(
      row,
      QUANTITY_KEYS.map((key) => (counts ? refOn(name, names[`rcx_${key}`]) : '"–"')),
    );
    if (uncounted) gaps.push(uncounted);
  }
  for (let i = 0; i < TYPED_ROWS; i++) {
    const row = page.take();
    page.put(row, [0, 1], row - first + 1, "smallCentre");
    page.put(row, ITEM_SPAN, "", "inputText", AS_TEXT);
    const [number, length, width, depth, ratio] = SIZES.map((_, j) => ref(page.put(row, slot(j), "", "input")));
    const sizes = [length, width, depth].join(",");
    const volume = ref(area(row, slot(SIZES.length)[0]));
    // A size that is missing is an error, so that no item drops out of the total unseen.
    amounts(row, [
      `IF(COUNTA(${number},${sizes})=0,"",IF(COUNT(${sizes})=3,IF(${number}="",1,${number})*PRODUCT(${sizes}),NA()))`,
      `IF(${volume}="","",${volume}*${ratio})`,
    ]);
  }
  const row = page.take();
  const isPartial = `SUM(${gaps.join(",") || 0})>0`;
  const total = `IF(${isPartial},${quoted(PARTIAL_TOTAL[language])},${quoted(TOTAL[language])})`;
  page.put(row, [0, 2 + 2 * SIZES.length], { formula: total }, "subheading");
  const columns = QUANTITY_KEYS.map((_, i) => area(first, slot(SIZES.length + i)[0], row - first));
  const totals = amounts(
    row,
    columns.map((column) => `SUM(${ref(column)})`),
    "key",
  );
  page.remark(
    text(
      "The sheets give net quantities, with no laps or anchorages. A row is not counted if it lacks its length, width, height or area, or if RC cannot measure it. A strip counts its own bars and half of its concrete, and a tank's row a quarter. Type any other member in the yellow rows, with its three sizes; an empty number is 1.",
      "Las hojas dan cantidades netas, sin solapes ni anclajes. Una fila no se cuenta si le falta su longitud, ancho, altura o superficie, o si RC no puede medirla. Una banda cuenta sus barras y la mitad de su hormigón, y una fila de tanque, un cuarto. Escriba los demás elementos en las filas amarillas, con sus tres medidas; un número vacío vale 1.",
    )[language],
  );
  return { totals, isPartial };
}

const COST_COLUMNS = [
  undefined,
  undefined,
  text("Net quantity", "Cantidad neta"),
  text("Waste, laps [%]", "Pérdidas, solapes [%]"),
  text("To order", "A pedir"),
  text("Unit price", "Precio unitario"),
  text("Cost", "Costo"),
];

const EXAMPLE_RATES = { concrete: { waste: 3, price: 120 }, steel: { waste: 15, price: 1.4 } };

export function estimate(page: Page, sheets: readonly Linked[], language: Language): void {
  const { totals, isPartial } = quantities(page, sheets, language);
  page.heading(text("Cost", "Costo")[language]);
  header(page, COST_COLUMNS, language);
  const costs = QUANTITY_KEYS.map((key, i) => {
    const row = page.take();
    const put = (at: number, content: Content, style: StyleName, format?: string): string =>
      ref(page.put(row, slot(at), content, style, format));
    const format = i ? WHOLE : VOLUME;
    page.put(row, [0, 6], WORDS[key][language], "text");
    const net = put(2, { formula: ref(totals[i]) }, "value", format);
    const waste = put(3, EXAMPLE_RATES[key].waste, "input");
    const ordered = put(4, { formula: `${net}*(1+${waste}/100)` }, "value", format);
    const price = put(5, EXAMPLE_RATES[key].price, "input");
    return put(6, { formula: `${ordered}*${price}` }, "value", MONEY);
  });
  const row = page.take();
  const label = `IF(${isPartial},${quoted(PARTIAL_COST[language])},${quoted(COST[language])})`;
  page.put(row, [0, slot(5)[0]], { formula: label }, "subheading");
  page.put(row, slot(5), "USD", "input", AS_TEXT);
  page.sheet.names.rcx_cost = page.put(row, slot(6), { formula: costs.join("+") }, "key", MONEY);
}
