import { CODES } from "../../src/core/codes";
import { evaluate } from "../../src/functions/adapter/evaluate";
import { resolveBasis } from "../../src/functions/call";
import { CellError } from "../../src/functions/cells";
import { area, areaAt, cellsOf } from "../../src/sheets/area";
import { buildSheet } from "../../src/sheets/build";
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { readCall } from "../../src/workbook/formula";
import { needsArray } from "../../src/workbook/xlsx/formulas";
import { withSheet } from "../support/live-sheet";
import { probeOf } from "../support/probe";

const errorsIn = (rows) =>
  rows.flatMap((row, r) => row.flatMap((cell, c) => (cell instanceof CellError ? [[r, c, cell.message]] : [])));
const everything = ({ values, sheet }) => values(area(0, 0, Math.max(...sheet.entries.map(({ row }) => row + 1)), 200));

describe.each(SHEET_KINDS.map((kind) => [kind.id, kind]))("the %s sheet", (id, kind) => {
  const count = kind.example.members.length;
  const probe = probeOf(id);
  const fit = (size) => Math.min(Math.max(size, kind.size.least ?? 1), kind.size.most);
  // The sheets take the codes in turn, three each, so a further code adds no time.
  const codeOf = (turn) => CODES[(3 * SHEET_KINDS.indexOf(kind) + turn) % CODES.length].name;

  it.each([
    [codeOf(0), "kN-mm", "en", 1],
    [codeOf(1), "kgf", "es", count + 3],
    [codeOf(2), "tf", "es", count],
  ])("calculates with no error under %s in %s (%s, size %d)", (code, units, language, size) =>
    withSheet(
      id,
      { language, size: fit(size), basis: { code, units, fck: "35 MPa", fyk: "500 MPa", overrides: "" } },
      (live) => {
        if (probe.notOffered.includes(code))
          return expect([live.named("verdict"), live.named("finding")]).toEqual([
            "ERROR",
            expect.stringMatching(/norma|code/),
          ]);
        const expected = code in probe.refusedUnder ? ["#N/A", "#VALUE!"] : [];
        expect(errorsIn(everything(live)).filter(([, , message]) => !expected.includes(message))).toEqual([]);
        expect(live.named("verdict")).toMatch(language === "en" ? /^(PASS|FAIL)$/ : /^(NO )?CUMPLE$/);
        // A curve along a member has room after it for further spans.
        const drawn = (values) => values.slice(0, values.findLastIndex((value) => value !== null) + 1 || undefined);
        const plotted = live.sheet.charts.flatMap(({ name, series }) => {
          const values = series.flatMap(({ y }) => drawn(live.values(y).flat()));
          // A pinned end has no section to draw.
          return /^Section_(left|right)$/.test(name) && values.every((value) => value === null) ? [] : values;
        });
        const isRefused = (value) => expected.includes(value?.message);
        // A chart of a table's own column passes over its heading and its empty rows.
        expect(
          plotted.filter((value) => typeof value !== "number" && !["", "Ratio"].includes(value) && !isRefused(value)),
        ).toEqual([]);
      },
    ),
  );

  it("gives the same ratio when its example is restated in other units", async () => {
    const own = resolveBasis(kind.example.basis);
    const [fck, fyk, ...overrides] = own.text.split("; ").slice(2);
    const units = own.units.system === "kN-mm" ? "tf" : "kN-mm";
    const basis = { code: own.code.name, units, fck: fck.slice(4), fyk: fyk.slice(4), overrides: overrides.join("; ") };
    const ratio = await withSheet(id, {}, (live) => live.named("ratio"));
    await withSheet(id, { basis }, (live) =>
      expect(live.named("ratio")).toEqual(ratio === "–" ? ratio : expect.closeTo(ratio, 8)),
    );
  });

  it("shows an error, and no verdict or ratio, for a bad basis or a blocked spill", () =>
    withSheet(id, {}, async (live) => {
      const units = live.beside(kind.example.basis.units, 0);
      await live.type(units, "lb");
      expect([live.named("verdict"), live.named("ratio"), live.named("finding")]).toEqual([
        "ERROR",
        "–",
        expect.stringMatching(/basis is not valid/),
      ]);
      await live.type(units, kind.example.basis.units);
      const call = live.sheet.entries.find(({ content }) => content.formula?.startsWith(`RC.${probe.call}(`));
      const [row, column] = cellsOf(area(call.row, call.column, 3, 3)).findLast(
        (cell) => String(Object.values(live.anchor(...cell) ?? {})) === `${call.row},${call.column}`,
      );
      await live.type(area(row, column), "in the way");
      expect(live.named("verdict")).toBe("ERROR");
    }));

  it("spills into no merged cell, and is at most three calls deep", () =>
    withSheet(id, { size: fit(count + 1) }, (live) => {
      const { merges, entries } = live.sheet;
      const merged = merges.flatMap(cellsOf);
      expect(new Set(merged.map(String)).size).toBe(merged.length);
      expect(merged.filter(([row, column]) => live.anchor(row, column))).toEqual([]);

      const inMerged = new Set(merged.map(String));
      expect(
        entries.filter(
          ({ row, column, content }) =>
            inMerged.has(`${row},${column}`) && content.formula && needsArray(content.formula),
        ),
      ).toEqual([]);

      const formulas = new Map(
        entries
          .filter(({ content }) => content.formula)
          .map(({ row, column, content }) => [`${row},${column}`, content.formula]),
      );
      const depths = new Map();
      function depth([row, column]) {
        const anchor = live.anchor(row, column) ?? { row, column };
        const key = `${anchor.row},${anchor.column}`;
        const formula = formulas.get(key) ?? "";
        if (!depths.has(key)) {
          const read = (formula.match(/\$[A-Z]+\$\d+(:\$[A-Z]+\$\d+)?/g) ?? []).map(areaAt).flatMap(cellsOf);
          depths.set(key, Math.max(0, ...read.map(depth)) + (formula.startsWith("RC.") ? 1 : 0));
        }
        return depths.get(key);
      }
      expect(Math.max(...entries.map(({ row, column }) => depth([row, column])))).toBeLessThanOrEqual(3);
    }));

  it("has no call that the pane cannot follow to the value that it shows", () =>
    withSheet(id, {}, async ({ sheet, values }) => {
      for (const { row, column, content } of sheet.entries.filter(({ content }) =>
        content.formula?.startsWith("RC."),
      )) {
        const { definition, args } = await readCall(content.formula, async (_, address) => values(areaAt(address)));
        const [[[again]], [[shown]]] = [evaluate(definition, args), values(area(row, column))];
        expect(again).toEqual(typeof shown === "number" ? expect.closeTo(shown, 5) : shown);
      }
    }));

  it("keeps within Excel's limits at its largest, and writes no cell twice", () => {
    const { entries, name } = buildSheet(kind, { language: "es", size: kind.size.most });
    const formulas = entries.map(({ content }) => content.formula ?? "");
    expect(name.length).toBeLessThanOrEqual(27);
    expect(
      formulas.filter((formula) => formula.length > 8192 || /#(?![^"]*"[^"]*("[^"]*"[^"]*)*$)/.test(formula)),
    ).toEqual([]);
    expect(
      formulas.flatMap((formula) => formula.match(/"[^"]*"/g) ?? []).filter((literal) => literal.length > 257),
    ).toEqual([]);
    expect(new Set(entries.map(({ row, column }) => `${row},${column}`)).size).toBe(entries.length);
    expect(() => buildSheet(kind, { language: "en", size: kind.size.most + 1 })).toThrow(/whole number from/);
  });
});
