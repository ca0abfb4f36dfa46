import { text } from "../../core/text";
import { addressOf, area, areaAt, cellsOf, stacked } from "../../sheets/area";
import type { Area, Highlight, Sheet } from "../../sheets/model";
import { splitReference } from "../tokens";
import { isAddress } from "../workbook";
import { areasOf, colourOf, type Source } from "./capture-source";

/** Cell by cell, because neighbours with different rules are given as one area. */
export async function captureLists({ context, worksheet, name, range, leftOut }: Source): Promise<Sheet["lists"]> {
  const [ruled] = await areasOf(context, [range.getSpecialCellsOrNullObject("DataValidations")]);
  const cells = ruled.flatMap(cellsOf).map(([row, column]) => ({
    at: area(row, column),
    validation: worksheet.getCell(row, column).dataValidation.load("rule"),
  }));
  await context.sync();
  const bySource = new Map<string, Area[]>();
  for (const { at, validation } of cells) {
    const source = validation.rule.list?.source;
    const [sheet = name, address] = typeof source === "string" ? splitReference(source.slice(1)) : [name, ""];
    const isOwnRange = sheet === name && isAddress(address);
    const key = typeof source !== "string" ? "" : !source.startsWith("=") ? source : isOwnRange ? `=${address}` : "";
    bySource.set(key, [...(bySource.get(key) ?? []), at]);
  }
  for (const other of stacked(bySource.get("") ?? []))
    leftOut.push(text(`the validation of ${addressOf(other)}`, `la validación de ${addressOf(other)}`));
  bySource.delete("");
  return [...bySource].flatMap(([source, areas]) =>
    stacked(areas).map((cells) =>
      source.startsWith("=")
        ? { area: cells, source: areaAt(source.slice(1)) as Area }
        : { area: cells, items: source.split(",") },
    ),
  );
}

const SIGNS: Partial<Record<string, string>> = {
  EqualTo: "=",
  NotEqualTo: "<>",
  GreaterThan: ">",
  LessThan: "<",
  GreaterThanOrEqual: ">=",
  LessThanOrEqual: "<=",
};

type When = { words: string } | { formula: string };

function comparison(
  { operator, formula1, formula2 = "" }: Excel.ConditionalCellValueRule,
  { row, column }: Area,
): When {
  const [cell, first, second] = [
    addressOf(area(row, column)),
    ...[formula1, formula2].map((one) => String(one).replace(/^=/, "")),
  ];
  const sign = SIGNS[operator];
  if (sign === "=" && /^"[^"]*"$/.test(first)) return { words: first.slice(1, -1) };
  if (sign) return { formula: `${cell}${sign}${first}` };
  const between = `AND(${cell}>=${first},${cell}<=${second})`;
  return { formula: String(operator) === "Between" ? between : `NOT(${between})` };
}

export async function captureHighlights({ context, range, leftOut }: Source): Promise<Highlight[]> {
  const { conditionalFormats } = range;
  conditionalFormats.load("items/type");
  await context.sync();
  const { items } = conditionalFormats;
  const rules = items.map((item) => {
    const kind =
      String(item.type) === "CellValue"
        ? item.cellValue.load("rule")
        : String(item.type) === "Custom"
          ? item.custom
          : undefined;
    if (kind instanceof Excel.CustomConditionalFormat) kind.rule.load("formula");
    return kind && { kind, font: kind.format.font.load(["color", "bold"]), fill: kind.format.fill.load("color") };
  });
  const places = await areasOf(
    context,
    items.map((item) => item.getRanges()),
  );
  return rules.flatMap((rule, i) =>
    places[i].flatMap((cells, nth) => {
      // A formula is written for the first cell of the first area alone.
      if (!rule || (nth > 0 && rule.kind instanceof Excel.CustomConditionalFormat)) {
        leftOut.push(
          text(`a conditional format of ${addressOf(cells)}`, `un formato condicional de ${addressOf(cells)}`),
        );
        return [];
      }
      const { kind, font, fill } = rule;
      const when =
        kind instanceof Excel.CustomConditionalFormat
          ? { formula: kind.rule.formula.replace(/^=/, "") }
          : comparison(kind.rule, cells);
      return [
        {
          area: cells,
          ...when,
          colour: colourOf(font.color),
          fill: colourOf(fill.color),
          bold: font.bold || undefined,
        },
      ];
    }),
  );
}
