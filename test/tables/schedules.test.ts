import { buildSheet } from "../../src/sheets/build";
import { DEFINITIONS } from "../../src/tables/mapping/fields";
import { TARGETS, sheetsOf } from "../../src/tables/schedules";
import { inputsOf } from "../../src/workbook/read-sheet";
import { storedSheet } from "../../src/workbook/reading/stored-sheet";
import { withSheet } from "../support/live-sheet";
import { forces, frame, spanUnder } from "./etabs";
import { imported, specIn, textOf } from "./support";

const sheets = (id, table, choices?) =>
  sheetsOf(TARGETS[id], imported(TARGETS[id].members, table, choices), specIn("kN"));
const columns = (count, cover = () => 3) =>
  textOf([
    ["id", "b", "h", "L", "N", "cover"],
    ...Array.from({ length: count }, (_, i) => [`P${i}`, 30, 30, 3, 100 + i, cover(i)]),
  ]);

it.each(Object.keys(TARGETS))("the %s sheet has a cell for every argument that a table can give", (id) => {
  const { sheet, members, shared } = TARGETS[id];
  // The Footing sheet takes d as d1, which is h − d.
  const lacks = id === "footing" ? ["d"] : [];
  const { required, options } = DEFINITIONS[members];
  const names = Object.keys({ ...required, ...options }).filter((name) => !lacks.includes(name));
  const marks = (isShared) =>
    Object.fromEntries(names.filter((name) => shared.includes(name) === isShared).map((name) => [name, `«${name}»`]));
  const { entries } = buildSheet(sheet, {
    language: "en",
    data: { ...sheet.example, shared: marks(true), members: [marks(false)] },
  });
  expect(names.filter((name) => !entries.some(({ content }) => content === `«${name}»`))).toEqual([]);
});

it("a long schedule goes over several sheets, up to the limit, and loses no row", () => {
  const pages = sheets("columns", columns(5201)).map(({ data }) => data.members);
  expect(pages.map(({ length }) => length)).toEqual([5000, 201]);
  expect(pages.flat().map(({ N }) => N)).toEqual(Array.from({ length: 5201 }, (_, i) => 100 + i));
  expect(() =>
    sheets(
      "columns",
      columns(21, (i) => 3 + i / 10),
    ),
  ).toThrow(/need 21 sheets of up to 5000, and the limit is 20/);
});

it("members that differ in a shared argument get a sheet each", () =>
  expect(
    sheets(
      "columns",
      columns(5, (i) => 3 + (i % 2)),
    ).map(({ data }) => [data.shared.cover, data.members.length]),
  ).toEqual([
    [3, 3],
    [4, 2],
  ]));

it("the Column sheet is one column's storeys, whatever their names and inputs", () => {
  const table = "id,storey,b,h,L,N\nP1,0,30,30,3,900\nP2,0,30,30,3,800\nP1,1,30,30,3,400";
  expect(sheets("column", table).map(({ data }) => data.members.map(({ name }) => name))).toEqual([
    ["P1 / 0", "P1 / 1"],
    ["P2 / 0"],
  ]);
  const kindOf = (...args) => sheets("column", ...args).map(({ kind }) => kind.id);
  expect(kindOf(table, { given: { alpha_x: "0.7" } })).toEqual(["column", "column"]);
  expect(kindOf(table.replace("P2,0", "P2,Ground floor"))).toEqual(["column", "column"]);
});

it("no sheet is built around a row that cannot be read", () =>
  expect(() => sheets("columns", columns(3).replace("101", "x"))).toThrow(
    /\(1 of 3\):\nP1, cell E3: "x" is not a number/,
  ));

it("a member's notes are numbered after its name, and its rows count once as quantities", async () => {
  const table = "id,case,b,h,L,M_mid,V,N\nV1,A,30,50,6,90,60,-20\nV1,B,30,50,6,80,50,300";
  const [{ kind, data }] = sheets("beam", table);
  expect(data.members.map(({ name }) => name)).toEqual(["V1 / N min [5]", "V1 / N max [5]"]);
  expect(data.remarks.en).toMatch(/\[5\] its axial force varies/);
  await withSheet(kind.id, { data }, ({ sheet, named, values }) => {
    expect([named("concrete"), named("uncounted")]).toEqual([expect.closeTo(0.3 * 0.5 * 6, 9), 0]);
    const all = values({ row: 0, column: 0, rows: 200, columns: sheet.names.rcx_name_parts.column + 1 });
    expect(inputsOf(storedSheet(sheet, all, [], "en")).data.nameParts).toBe(1);
  });
});

it("tells a column's storeys from its cases, and gives no quantities for one that is on two sheets", () => {
  const table = (cover) =>
    `id,storey,case,b,h,L,N,cover\nP1,1,A,30,30,3,500,3\nP1,1,B,30,30,3,600,${cover}\nP1,2,A,30,30,3,300,3`;
  expect(sheets("columns", table(3))).toMatchObject([{ data: { nameParts: 2, repeatsMembers: false } }]);
  const [{ kind, data }] = sheets("columns", table(4));
  expect(data.remarks.en).toMatch(/no quantities/);
  expect(buildSheet(kind, { language: "en", data }).names).not.toHaveProperty("rcx_concrete");
});

it("an imported Column schedule calculates, and a name that starts with = stays text", async () => {
  // A tie: 4Ø20 at 500/1.15 MPa carry 4·314.16·434.78 = 546.4 kN.
  const table = "id,b,h,L,N,bars\n=1+1,30,30,3,-273.2,4Ø20\nP2,30,30,3,100,4Ø20";
  await withSheet("columns", { data: sheets("columns", table)[0].data }, (live) => {
    expect([live.named("verdict"), live.named("finding")]).toEqual(["PASS", "=1+1: OK"]);
    expect(live.named("ratio")).toBeNear(0.5);
    const [resistance, , load] = live.sheet.charts.find(({ name }) => name === "Interaction").series;
    expect(live.values(load.y)[0][0]).toBeNear(-273.2);
    expect(Math.min(...live.values(resistance.y).flat())).toBeNear(-546.4);
  });
});

it("a Beam sheet passes a whole span, and not one that is in doubt", async () => {
  const span = spanUnder({ L: 6, q: 20 });
  const rows = [...frame("B1", span, 0, 6), ...frame("B2", span, 1, 3)];
  const [{ data }] = sheets("beam", forces("Beam", rows), { given: { b: "30", h: "60" } });
  await withSheet("beam", { data: { ...data, members: data.members.slice(0, 1) } }, (live) =>
    expect(live.named("verdict")).toBe("PASS"),
  );
  await withSheet("beam", { data }, (live) => {
    expect(live.named("verdict")).not.toBe("PASS");
    expect(live.named("finding")).toMatch(/^B2 \/ N1.*: L: is required/);
  });
});
