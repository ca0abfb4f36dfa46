import { labelOf } from "../../src/core/working/term";
import { MEMBER_KINDS } from "../../src/tables/choices";
import { givable } from "../../src/tables/given";
import { keyOf } from "../../src/tables/mapping/headings";
import { LAYOUTS, headingsOf } from "../../src/tables/mapping/layouts";
import { imported, membersOf, textOf } from "./support";

const near = (value) => expect.closeTo(value, 4);

it("reads a plain table in US units, under either basis", () => {
  const table = [
    ["Beam", "b (in)", "h, in", "Span [ft]", "M_mid (k-ft)", "V (kips)", "stirrups_left"],
    ["B1", 12, 24, `20'-6"`, 100, 30, "#4@10"],
  ];
  expect(membersOf("beam", table, { units: "kip" })).toEqual([
    { name: "B1", b: 12, h: 24, L: 20.5, M_mid: 100, V_left: 30, V_right: 30, stirrups_left: "#4@10", cover: 1.5 },
  ]);
  expect(membersOf("beam", table)).toMatchObject([
    { b: 30.48, L: 6.2484, M_mid: near(135.5818), V_left: near(133.44665), stirrups_left: "#4@10in" },
  ]);
});

it("keeps a metric table's spacings in cm under kip", () => {
  const table = "id,b [cm],h [cm],L [m],N [kN],ties\nP1,30,30,3,500,Ø8/15";
  expect(membersOf("column", table, { units: "kip" })).toMatchObject([{ ties: "Ø8/15cm" }]);
});

/** A simple span of 240 in under 0.1 kip/in. */
const stations = [0, 60, 120, 180, 240].map((x) => [1, x, "ULS", "Combination", 0, 0.1 * x - 12, 0.05 * x * (240 - x)]);
const HEADER = ["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "M3"];
const given = { b: "12", h: "24" };
const SPAN = { L: 20, M_mid: 60, V_left: 12, V_right: 12 };

it("reads a program's forces in kips and inches", () => {
  const withUnits = [HEADER, ["Text", "in", "Text", "Text", "Kip", "Kip", "Kip-in"], ...stations];
  expect(membersOf("beam", withUnits, { units: "kip", given })).toMatchObject([SPAN]);
  expect(membersOf("beam", [HEADER, ...stations], { units: "kip", given, fileUnits: "kip-in" })).toMatchObject([SPAN]);
});

it("reads the sections and strengths of an .s2k in kips", () => {
  const s2k = [
    'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000   CurrUnits="Kip, in, F"',
    'TABLE:  "MATERIAL PROPERTIES 03B - CONCRETE DATA"\n   Material=C   Fc=3',
    'TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"\n   SectionName=B   Material=C   Shape=Rectangular   t3=24   t2=12',
    'TABLE:  "FRAME SECTION ASSIGNMENTS"\n   Frame=1   AnalSect=B',
    'TABLE:  "ELEMENT FORCES - FRAMES"',
    ...stations.map((row) => row.map((cell, i) => `   ${HEADER[i]}=${cell}`).join("")),
  ].join("\n");
  expect(imported("beam", s2k, { units: "kip" }).members).toMatchObject([
    { inputs: { ...SPAN, b: 12, h: 24 }, materials: { fck: 3000 } },
  ]);
});

it("takes a frame under a metre long by its ends, in feet too", () => {
  const short = [0, 3].map((x) => [1, x, "ULS", "Combination", 0, 5, 10 + 5 * x]);
  const [{ problem }] = imported("beam", [HEADER, ...short], { units: "kip", given, fileUnits: "kip" }).members;
  expect(problem).toBeUndefined();
});

it.each([
  ["kN", "Moments in kip-ft\n", "N", /title speaks of "kip-ft"/],
  ["kip", "Units: Kip, in, F\n", "N", /title speaks of "Kip in"/],
  ["kip", "", "N [ton]", /"ton" is not a unit/],
  ["kN", "", "N_k", /"N_k" is not known/],
])("under %s, refuses %j over %s", (units, title, heading, message) => {
  const table =
    title +
    textOf([
      ["id", "b", "h", "L", heading],
      ["P1", 30, 30, 3, 50],
    ]);
  expect(() => imported("column", table, { units })).toThrow(message);
});

it.each(MEMBER_KINDS)("reads the labels of the arguments of a %s as headings", (kind) => {
  const headings = headingsOf(LAYOUTS.at(-1), kind);
  for (const { name, parameter } of givable(kind))
    for (const label of Object.values(labelOf(parameter.term)))
      expect([label, headings.get(keyOf(label))]).toEqual([label, name]);
});
