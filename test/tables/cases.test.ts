import { resolveBasis } from "../../src/functions/call";
import { verdictOf } from "../../src/tables/verdicts";
import { bad, imported, membersOf, noticesOf, specIn } from "./support";

const given = { b: "30", h: "30", L: "3" };
const plain = (names, heading = "case") =>
  [`id,${heading},N,Mx`, ...names.map((name) => `P1,"${name}",100,5`)].join("\n");
const checked = (table, choices = {}) =>
  membersOf("column", table, { given, ...choices }).map(({ name }) => name.split(" / ")[1]);
const refusal = (table, choices = {}) => {
  try {
    return checked(table, choices);
  } catch (error) {
    return error.message;
  }
};

describe("load cases never pass as design forces", () => {
  it.each([
    [["G1", "Q1"]],
    [["G1"]],
    [["DL", "LL", "WX", "EQX"]],
    [["PP", "SC"]],
    [["Wind X", "Wind Y"]],
    [["Gk", "Qk"]],
    [["D", "Q", "Tabiques"]],
  ])("by the names %j", (names) => expect(refusal(plain(names))).toMatch(/holds load cases/));

  it.each(["Load", "Carga", "Whatever"])("under the heading %s", (heading) =>
    expect(refusal(plain(["Dead", "Live"], heading))).toMatch(/holds load cases/),
  );

  it("beside combinations, which are told from a list of letters", () => {
    expect(checked(plain(["D", "L", "Sismo X", "ULS1"]))).toEqual(["ULS1"]);
    expect(checked(plain(["A", "B", "C", "D"]))).toHaveLength(4);
  });

  it("in Midas, unless they are named as combinations", () => {
    const midas = (...names) =>
      [
        "Elem,Load,Part,Axial,Moment-y",
        ...names.flatMap((name) => [`1,${name},I[1],-90,5`, `1,${name},J[2],-90,2`]),
      ].join("\n");
    expect(refusal(midas("Cladding"))).toMatch(
      /holds load cases.*Only if they are factored already, name these in {cases}: Cladding/,
    );
    expect(checked(midas("Cladding", "cLCB1", "Env(max)", "Env(min)"))).toEqual(["cLCB1", "Env"]);
  });

  it("and naming them is neither advised nor taken where the program says what they are", () => {
    const typed = "id,case,case_type,N\nP1,G1,LinStatic,100\nP1,Q1,LinStatic,50";
    expect(refusal(typed)).not.toMatch(/{cases}/);
    expect(refusal(typed, { cases: "*" })).toMatch(/these are load cases, not design forces: G1, Q1/);
    expect(checked("id,case,case_type,N\nP1,PD1,NonStatic,100", { cases: "PD1" })).toEqual(["PD1"]);
  });
});

describe("service combinations", () => {
  const beam = (...rows) => ["id,case,M_left,M_mid,V", ...rows.map((row) => `V1,${row}`)].join("\n");
  const service = (table, choices = {}) =>
    membersOf("beam", table, { given, ...choices }).map(({ M_mid, Ms_left, Ms_mid }) => [M_mid, Ms_left, Ms_mid]);

  it("give a beam its service moments, the quasi-permanent ones first", () => {
    const rows = ["ELU1,140,70,90", "ELS car,100,50,60"];
    expect(service(beam(...rows))).toEqual([[70, 100, 50]]);
    expect(service(beam(...rows, "ELS cuasi,80,40,50"))).toEqual([[70, 80, 40]]);
    expect(service(beam("C1,140,70,90", "C2,100,50,60"), { service: "C2" })).toEqual([[70, 100, 50]]);
    expect(service(beam("G,100,50,60"), { combine: ["U=1.35*G", "SLS=1*G"] })).toEqual([[67.5, 100, 50]]);
  });

  it("are no design forces", () => {
    for (const name of ["SLS1", "Servicio", "D+L"])
      expect(refusal(plain([name]))).toMatch(/holds service combinations/);
    expect(checked(plain(["1.2D+1.6L", "D+L"]))).toEqual(["1.2D+1.6L"]);
    expect(checked(plain(["D+L", "D+L+E"]))).toHaveLength(2);
  });
});

it("a case's name may hold decimal commas", () =>
  expect(checked(plain(["1,2D+1,6L", "1,4D", "0,9D+E"]), { cases: "1,2D+1,6L, 1,4D" })).toEqual(["1,2D+1,6L", "1,4D"]));

describe("an empty force is no zero where that would help", () => {
  it("N, in a sum of cases too", () => {
    expect(membersOf("column", "id,case,N,Mx\nP1,G,100,5\nP1,Q,,2", { given, combine: ["U=1.35*G+1.5*Q"] })).toEqual([
      bad("P1 / U", /N is empty/),
    ]);
    expect(membersOf("punching", "id,N,position,c1,c2,d\nP1,,interior,30,30,20")).toEqual([bad("P1", /N is empty/)]);
  });

  it("a force at a station, or the shear of one combination", () => {
    expect(membersOf("beam", "id,x,M,V\nV1,0,0,60\nV1,1.5,,0\nV1,3,0,60", { given })).toEqual([
      bad("V1", /^row 3: M is empty/),
    ]);
    expect(membersOf("beam", "id,case,M_mid,V\nV1,U1,20,15\nV1,U2,200,", { given })).toEqual([
      bad("V1", /^row 3: V_left is empty/),
    ]);
  });

  it("a span's sagging, which is named as not checked unless stations show that there is none", () => {
    const unchecked = (table) =>
      verdictOf("beam", imported("beam", table, { given }).members[0], [], resolveBasis(specIn("kN")), "en").unchecked;
    expect(unchecked("id,M_left,M_mid,M_right,V\nV1,40,,40,30")).toEqual(
      expect.arrayContaining(["Moment of the real loads (span)", "Reversed moments"]),
    );
    const atStations = unchecked("id,x,M,V\nV1,0,-30,60\nV1,1.5,15,0\nV1,3,-30,60");
    expect([atStations.includes("Reversed moments"), atStations.length > 0]).toEqual([false, true]);
  });

  it("a program's case", () =>
    expect(membersOf("column", "Elem,Load,Part,Axial,Moment-y\n1,,I[1],-90,5\n1,,J[2],-90,2", { given })).toEqual([
      bad("1", /^cell B2: is empty/),
    ]));
});

it("one run names every fault of a table", () => {
  const table = "id,case,b,N [stone],Mz,Fuerza 2,Mx\nP1,Dead,30,5,1,2,x\nP1,Live,30,y,1,2,3";
  const lines = refusal(table, { given: { h: "0.3", L: "3" } }).split("\n");
  const faults = [
    /did you mean m/,
    /"Mz" is not known/,
    /"Fuerza 2" is not known/,
    /"stone" is not a unit/,
    /holds load cases/,
    /G2: "x".*D3: "y"/,
  ];
  for (const fault of faults) expect(lines).toContainEqual(expect.stringMatching(fault));
  expect(refusal("Bar/Point/Case,FX (kN),MY (kNm)\n", { cases: "3" })).toBe("The table has a header, but no rows.");
});

it("says when g converts a force", () => {
  const said = (table, units) => /g = 10 N\/kgf/.test(noticesOf("column", table, { given, units }));
  expect([
    said("id,N [tonf]\nP1,50", "kN"),
    said("id,N\nP1,500 kN", "kgf"),
    said("id,N [tonf]\nP1,50", "kgf"),
    said("id,N [N]\nP1,50", "kN"),
  ]).toEqual([true, true, false, false]);
});
