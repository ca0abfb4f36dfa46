// The piles' places and reactions, in bands across the page, and their plan.
import { text } from "../../../core/text";
import { quoted } from "../../../functions/call";
import { piles } from "../../../functions/catalogue/foundations/piles";
import { area, ref } from "../../area";
import type { Draft } from "../../kind";
import type { Area, Captioned } from "../../model";
import { numberFormat } from "../../number-formats";
import { COLOURS } from "../../styles";
import { asTyped } from "../../toolkit/blanks";
import { part } from "../../toolkit/checked-section";
import { numberAt, unprintedTable } from "../../toolkit/diagrams";
import { aboutFormula, inputCells, parameterOf } from "../../toolkit/inputs";
import { TO_SCALE } from "../../toolkit/section-charts";
import { nameAt } from "../../toolkit/verdicts";

const BAND = 12;
const BANDS = 2;
const PILES = BAND * BANDS;
const AXES = ["x", "y"];

/** Takes the rows of a band, under its piles' numbers. Gives the first. */
function band({ page, language }: Draft, index: number, rows: number): number {
  const header = page.take(1 + rows);
  page.put(header, [0, 2], text("Pile", "Pilote")[language], "header");
  for (let i = 0; i < BAND; i++) page.put(header, [2 + i, 1], index * BAND + i + 1, "headerRight");
  return header + 1;
}

/** The inputs of x and y. Gives them as the rows that a call takes. */
export function pilePlaces(draft: Draft): Area {
  const { page } = draft;
  const { members } = part(draft, "pile", PILES).data;
  const firstRows = Array.from({ length: BANDS }, (_, index) => {
    const first = band(draft, index, AXES.length);
    AXES.forEach((axis, row) => {
      page.put(first + row, [0, 2], `${axis} (m)`, "text");
      const cells = area(first + row, 2, 1, BAND);
      inputCells(draft, cells, parameterOf(piles, "piles"), (i) => members[index * BAND + i][axis]);
    });
    return first;
  });
  // In hidden rows of their own, and of fixed size: a row put among them would be an empty one again.
  const hidden = page.take(PILES);
  for (let i = 0; i < PILES; i++) page.hide(hidden + i);
  const copies = AXES.map((_, offset) => page.helper(hidden, offset, PILES));
  page.fixedSize.push(copies[0]);
  copies.forEach((copy, row) =>
    page.fill(copy, (i) => {
      const cell = area(firstRows[Math.floor(i / BAND)] + row, 2 + (i % BAND));
      // A typed zero goes as text too, so that the function never has to guess whether it is an empty cell.
      return asTyped(cell);
    }),
  );
  return { ...copies[0], columns: AXES.length };
}

/** Each pile's reaction in each load case, under the number that the pile has among the inputs. */
export function pileReactions(draft: Draft, cases: Area, args: Record<string, string>): void {
  const { page, size, units } = draft;
  const spill = unprintedTable(draft, piles, args, "reactions", Array<string>(size).fill("R"), PILES);
  const unit = page.helper(page.row, 0);
  page.set(unit, { formula: aboutFormula(draft, piles, quoted("R_max")) });
  for (let index = 0; index < BANDS; index++) {
    const first = band(draft, index, size);
    page.put(first - 1, [2 + BAND, 1], "", "header");
    for (let row = 0; row < size; row++) {
      page.put(first + row, [0, 2], nameAt(cases, row), "text");
      for (let i = 0; i < BAND; i++)
        page.set(area(first + row, 2 + i), { formula: numberAt(spill, index * BAND + i, row, '""') });
      page.put(first + row, [2 + BAND, 1], { formula: `IFERROR(${ref(unit)},"")` }, "smallCentre");
    }
    page.style(area(first, 2, size, BAND), "value", numberFormat("force", units.system));
  }
}

export function pilePlan(draft: Draft, places: Area): Captioned {
  const { page, language } = draft;
  // With no load, so that the plan is drawn even when a load case is refused.
  const unloaded = { N: "0", Mx: "0", My: "0", piles: ref(places) };
  const spill = unprintedTable(draft, piles, unloaded, "plan", [...AXES, "R"], PILES);
  const [scale, origin] = page.dataColumns([text("Scale", "Escala")[language], "0"], 1);
  page.fill(scale, () => `IFERROR(1.2*MAX(MAX(${ref(spill)}),-MIN(${ref(spill)}),0.5),1)`);
  page.fill(origin, () => "0");
  const [x, y] = page.dataColumns(AXES, PILES);
  // Empty rows repeat the first pile.
  [x, y].forEach((data, axis) =>
    page.fill(data, (i) => `${numberAt(spill, i, axis, numberAt(spill, 0, axis))}/${ref(scale)}`),
  );
  return {
    name: "Plan",
    caption: text("Plan: x to the right, y upward", "Planta: x a la derecha, y hacia arriba")[language],
    ...TO_SCALE,
    series: [
      { name: text("Piles", "Pilotes")[language], mark: "points", size: 16, colour: COLOURS.navy, x, y },
      { name: text("Load", "Carga")[language], mark: "points", colour: COLOURS.orange, x: origin, y: origin },
    ],
  };
}
