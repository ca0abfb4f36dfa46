import { signatureOf } from "../../src/functions/signature";
import { mapColumns } from "../../src/tables/mapping/mapping";
import { DEFINITIONS } from "../../src/tables/mapping/fields";
import { Units } from "../../src/functions/units/units";
import { bad, imported, membersOf, notesOf, noticesOf } from "./support";

const BEAMS = "id,b,h,L,M_left,M_mid,M_right,V_left,V_right";
const V1 = { name: "V1", b: 25, h: 50, L: 6, M_left: 120, M_mid: 80, M_right: 130, V_left: 125, V_right: 135 };
const ROW = "V1,25,50,6,120,80,130,125,135";

describe("the header", () => {
  it.each(Object.keys(DEFINITIONS))("of a %s table may be any argument's name, in any case", (kind) => {
    const names = signatureOf(DEFINITIONS[kind])
      .map(({ name }) => name)
      .filter((name) => name !== "basis" && name !== "show");
    const { columns } = mapColumns({ rows: [names.map((name) => name.toUpperCase())] }, kind, new Units("kN"));
    expect(columns.map(({ field }) => field?.name)).toEqual(names);
  });

  it.each([
    "Viga,Ancho,Canto,Luz,Md izq.,Md vano,Md der.,Cortante izquierda,Cortante derecha",
    "Beam,Width,Depth,Span,Left moment,M+,Right moment,Shear (left),Shear (right)",
    "Viga,b,h,L,Momentos [kN·m],,,Cortantes [kN],\n,,,,izq,vano,der,izq,der",
    "id,b_cm,h cm,L (m),M_left [kNm],M_mid (kN-m),M_right in kN.m,V_left/kN,V_right [KN]",
  ])("may be %j", (header) => expect(membersOf("beam", `${header}\n${ROW}`)).toEqual([V1]));

  it("does not take a row number for the axial force", () =>
    expect(membersOf("beam", `N.º,${BEAMS}\n7,${ROW}`)).toEqual([V1]));

  it("gives units, which are converted to the basis's", () => {
    const table = "id,b [m],h [mm],L [cm],N [tf],Mx [kgf·cm]\nP1,0.3,400,280,120,250000\nP2,35 cm,400,280,900 kN,0";
    expect(membersOf("column", table)).toEqual([
      { name: "P1", b: 30, h: 40, L: 2.8, N: 1200, Mx_top: 25, Mx_bottom: 25 },
      { name: "P2", b: 35, h: 40, L: 2.8, N: 900 },
    ]);
    expect(membersOf("beam", `${BEAMS}\nV1,25,50,6,12,8,13,12.5,13.5`, { fileUnits: "tf" })).toEqual([V1]);
    expect(membersOf("punching", "id,N,position,c1,c2,d,ρ (%)\nP1,390,Borde,30,30,22,0.6")[0].rho).toBe(0.006);
  });

  it("is refused where a unit is wrong, or is stated for some forces only", () => {
    expect(() => imported("column", "id,b,h,L,N [stone]\nP1,30,30,3,5")).toThrow(/Cell E1: "stone" is not a unit/);
    expect(() => imported("column", "id,b,h,L,N [tf],Mx\nP1,30,30,3,5,1")).toThrow(/"Mx" states no unit/);
  });

  it("is refused under a title that speaks of other units", () => {
    for (const title of ["Esfuerzos en t", "Vigas (t·m)", "Forces: kgf"])
      expect(() => imported("beam", `${title}\n${BEAMS}\n${ROW}`)).toThrow(/The title speaks of/);
    expect(membersOf("beam", `Torre T-2: fck 250 kg/cm2; kN y kN·m\n${BEAMS}\n${ROW}`)).toEqual([V1]);
  });

  it("lists an unknown column, and refuses one that may hold a force", () => {
    expect(noticesOf("beam", `${BEAMS},Zona\n${ROW},3`)).toMatch(/not known, not read: "Zona"/);
    const odd = `${BEAMS.replace("M_mid", "Centro luz")}\n${ROW}`;
    expect(() => imported("beam", odd)).toThrow(/"Centro luz" is not known, and may hold a force/);
    expect(membersOf("beam", odd, { map: { "centro luz": "M_mid" } })).toEqual([V1]);
    expect(membersOf("beam", odd, { map: { M_mid: "Centro luz" } })).toEqual([V1]);
    expect(membersOf("beam", odd, { map: { $F: "M_mid [tf·m]" }, fileUnits: "kN" })[0].M_mid).toBe(800);
    expect(() => imported("beam", `${BEAMS},fck\n${ROW},20`)).toThrow(/"fck" is not known/);
    expect(membersOf("beam", `${BEAMS},fck\n${ROW},20`, { map: { fck: "ignore" } })).toEqual([V1]);
    expect(() => imported("beam", `${BEAMS},Canto\n${ROW},60`)).toThrow(/"h" and "Canto" both give h/);
  });
});

describe("no row is dropped silently", () => {
  it("a bad one keeps its place and names its cell", () => {
    const rows = ["V2,25,50,6,n/a,80,130,125,135", "V3,25,50,6,5,120,80,130,125,135", "V4,25,50,6,120,80", ROW];
    expect(membersOf("beam", [BEAMS, ...rows].join("\n"))).toEqual([
      bad("V2", /^cell E2: "n\/a" is not a number/),
      bad("V3", /^row 3: has 10 cells, and the header 9/),
      bad("V4", /^row 4: has 6 cells/),
      V1,
    ]);
  });

  it("a decimal comma among commas is caught, though the row ends in empty cells", () => {
    const pushed = "V2,25,50,6,5,120,80,130,125,135";
    for (const table of [
      `${BEAMS},notes\n${ROW},\n${pushed},`,
      `${BEAMS},\n${ROW},\n${pushed}`,
      `${BEAMS}\n${ROW},\n${pushed},`,
    ])
      expect(membersOf("beam", table)).toEqual([V1, bad("V2", /may hold the separator/)]);
  });

  it("a name with no numbers is a bad row", () =>
    expect(membersOf("beam", `${BEAMS}\nV2,,,,,,,,`, { given: { b: "25", h: "50", L: "6" } })).toEqual([
      bad("V2", /no moment and no shear/),
    ]));

  it("subheadings, repeated headers and totals are listed", () => {
    const table = [BEAMS, "Floor 2", ROW, BEAMS, ROW.replace("V1", ""), "Total,,,12,,,,,"].join("\n");
    expect(membersOf("beam", table)).toEqual([V1, { ...V1, name: "#5" }]);
    expect(noticesOf("beam", table)).toMatch(/not read: 2, 4, 6\./);
  });

  it("a second table with other columns or units is refused", () => {
    expect(() => imported("beam", [BEAMS, ROW, BEAMS.replace("b,h", "h,b"), ROW].join("\n"))).toThrow(
      /Row 3 starts another/,
    );
    expect(() => imported("beam", [BEAMS, ROW, ",cm,cm,m,tm,tm,tm,t,t", ROW].join("\n"))).toThrow(
      /Row 3 starts another/,
    );
  });
});

describe("what the table lacks", () => {
  const FORCES = "id,cover,N\nP1,,500\nP2,4,600";

  it("comes from the values given, then the defaults, and is stated", () => {
    const given = { b: "0,3 m", h: "40", L: "3", sway_x: "sí" };
    const shared = { b: 30, h: 40, L: 3, sway_x: "yes" };
    expect(membersOf("column", FORCES, { given })).toEqual([
      { name: "P1", N: 500, ...shared },
      { name: "P2", N: 600, cover: 4, ...shared },
    ]);
    expect(noticesOf("column", FORCES, { given })).toMatch(/My_bottom = 0; cover = 3 cm; b = 30 cm.*buckling factor 1/);
    expect(imported("column", FORCES, { given, units: "kN-mm" }).members[0].inputs.cover).toBe(30);
  });

  it("is stated by its label in Spanish", () => {
    const { notices } = imported("column", FORCES, { given: { b: "30", h: "40", L: "3", sway_x: "sí" } });
    expect(notices.map(({ es }) => es).join()).toMatch(/My pie = 0; recubrimiento = 3 cm; lado según x = 30 cm/);
  });

  it("is refused if nothing gives it, or the value is implausible", () => {
    expect(() => imported("column", FORCES)).toThrow(/no column for b, h, L/);
    expect(() => imported("column", FORCES, { given: { b: "0.3" } })).toThrow(/b = "0.3".*did you mean m\?/);
    expect(() => imported("column", FORCES, { given: { N: "5" } })).toThrow(/"N" is not one of/);
  });

  it("a beam's shear is noted", () =>
    expect(notesOf("beam", `${BEAMS}\nV1,25,50,6,,80,,60,\nV2,25,50,2,40,,,40,`)).toEqual([
      expect.stringMatching(/no shear/),
      "",
    ]));
});

describe("signs", () => {
  it("of beams are ignored only where they cannot mean a reversal", () => {
    expect(membersOf("beam", `${BEAMS}\nV1,25,50,6,-120,80,-130,125,-135`)).toEqual([V1]);
    const mixed = `${BEAMS}\nV1,25,50,6,-120,80,95,125,135`;
    expect(() => imported("beam", mixed)).toThrow(/cells E2 and G2 may mean a reversal/);
    expect(() => imported("beam", `${BEAMS}\nV1,25,50,6,-120,-30,-95,125,135`)).toThrow(/cells E2 and F2/);
    expect(membersOf("beam", mixed, { moments: "unsigned" })).toEqual([{ ...V1, M_right: 95 }]);
    expect(membersOf("beam", mixed, { moments: "sagging" })).toEqual([{ ...V1, M_right_pos: 95, M_right: undefined }]);
    expect(notesOf("beam", mixed, { moments: "sagging" })).toEqual([expect.stringMatching(/sags at an end/)]);
  });

  it("of columns that would nearly all be ties must be stated", () => {
    const table = "id,b,h,L,N\nP1,30,30,3,-500";
    expect(() => imported("column", table)).toThrow(/would be in tension/);
    expect(["tension", "compression"].map((axial) => membersOf("column", table, { axial })[0].N)).toEqual([500, -500]);
  });
});

it("a beam takes the envelope of its combinations, and a column keeps them apart", () => {
  const beams = `combo,${BEAMS}\nA,V1,25,50,6,120,60,90,125,100\nB,,,,,70,80,130,95,135`;
  expect(membersOf("beam", beams)).toEqual([V1]);
  expect(membersOf("beam", beams.replace("B,,,", "B,V1,30,"))).toEqual([
    bad("V1", /^row 3: b differs from that of row 2/),
  ]);
  const columns = "pilar,planta,caso,sección,L,N,Mx cabeza,Mx pie\nP1,2,A,30x40,3,900,10,-5\n,,B,30x40,3,300,80,-90";
  expect(membersOf("column", columns)).toEqual([
    { name: "P1 / 2 / A", b: 30, h: 40, L: 3, N: 900, Mx_top: 10, Mx_bottom: -5 },
    { name: "P1 / 2 / B", b: 30, h: 40, L: 3, N: 300, Mx_top: 80, Mx_bottom: -90 },
  ]);
});

describe("units stated away from the header", () => {
  it.each([
    ["Esfuerzos en toneladas\n", ""],
    ["Unidades: t, m\n", ""],
    ["Forces in kips\n", ""],
    [",cm,cm,m,,,,t,t\n", ""],
    ["", "\n\nNota: esfuerzos en t y t·m"],
  ])("are not read as the basis's: %j %j", (above, below) => {
    const table = `${above}${BEAMS}\nV1,25,50,6,12,8,13,12.5,13.5${below}`;
    expect(() => imported("beam", table)).toThrow(/speaks of/);
    expect(membersOf("beam", table, { fileUnits: "tf" })).toEqual([V1]);
  });

  it("count in a column of their own", () =>
    expect(() => imported("beam", `${BEAMS},Unidades\n${ROW},t·m`)).toThrow(/speaks of "t·m"/));

  it("are not seen in an amount, nor refused where they agree", () => {
    expect(membersOf("beam", `Grúa de 5 toneladas\n${BEAMS}\n${ROW}\nAcero total: 250 kg`)).toEqual([V1]);
    expect(membersOf("beam", `En toneladas\n${BEAMS}\n${ROW}`, { units: "tf" })).toEqual([V1]);
  });

  it("are asked for where the sizes look like mm", () => {
    const table = "id,b,h,L,N\nP1,300,400,3,900";
    expect(() => imported("column", table)).toThrow(/"b" would be read as cm, but look like mm/);
    expect(membersOf("column", table, { fileUnits: "kN-mm" })).toEqual([{ name: "P1", b: 30, h: 40, L: 3, N: 900 }]);
    expect(membersOf("column", table, { fileUnits: "kN" })[0].b).toBe(300);
  });
});

describe("a column that changes the verdict", () => {
  it.each([
    ["f'c (MPa)", 20],
    ["fck [kg/cm²]", 200],
    ["Hormigón", "H-20"],
  ])("is not passed over: %s", (heading, value) =>
    expect(() => imported("beam", `${BEAMS},${heading}\n${ROW},${value}`)).toThrow(/a force or a strength/),
  );

  it("is told from a quantity", () => expect(membersOf("beam", `${BEAMS},Hormigón (m3)\n${ROW},0.75`)).toEqual([V1]));

  it("gives a punching table its positions and keeps its moment", () => {
    const given = { position: "interior", c1: "30", c2: "30", d: "20" };
    const positions = (table) => membersOf("punching", table, { given }).map(({ position }) => position);
    expect(positions("Pilar;Tipo;Vu\nP1;Borde;300")).toEqual(["Borde"]);
    expect(positions("Pilar;Tipo;Vu\nP1;T3;300")).toEqual(["interior"]);
    expect(() => positions("id,V,Unbalanced\nP1,300,80")).toThrow(/"Unbalanced" is not known/);
  });
});

describe("a beam's moments", () => {
  it.each([
    "Mi;Mc;Md;Vi;Vd",
    "Mu(-) izq;Mu(+) vano;Mu(-) der;V izq;V der",
    "M apoyo izq;Mu(+);M apoyo der;V apoyo izq;V apoyo der",
  ])("may be headed %s", (forces) =>
    expect(membersOf("beam", `Viga;b;h;Luz;${forces}\nV1;25;50;6;-120;80;-130;125;-135`)).toEqual([V1]),
  );

  it("are asked for their place where they have none", () =>
    expect(() => imported("beam", "id,b,h,L,M,V\nV1,25,50,6,80,60")).toThrow(/"M" does not say where/));

  it("are kept apart by span", () => {
    const table = "Viga;Tramo;x;M;V\nV1;1;0;0;70\n;;3;80;0\n;;6;-140;110\n;2;0;-140;100\n;;2;30;0\n;;4;0;50";
    expect(membersOf("beam", table, { given: { b: "25", h: "50" } })).toEqual([
      { name: "V1 / 1", b: 25, h: 50, L: 6, M_mid: 80, M_right: 140, V_left: 70, V_right: 110 },
      { name: "V1 / 2", b: 25, h: 50, L: 4, M_left: 140, M_mid: 30, V_left: 100, V_right: 50 },
    ]);
  });
});

describe("what a table says once", () => {
  it("holds for the beams of a storey", () => {
    const rows = ["1,V1,U1,10", ",V2,U1,20", "2,V1,U1,30", ",V2,U1,40"].map((row) => `${row},25,50,6,9`);
    const members = membersOf("beam", ["storey,id,combination,M_mid,b,h,L,V", ...rows].join("\n"));
    expect(members.map(({ name, M_mid }) => `${name}: ${M_mid}`)).toEqual([
      "V1 / 1: 10",
      "V2 / 1: 20",
      "V1 / 2: 30",
      "V2 / 2: 40",
    ]);
  });

  it("holds for a column's other combinations, and not for another column", () => {
    const table = "id,combination,b,h,L,N,bars\nP1,S1,30,30,3,700,4Ø12\n,U2,,,,1500,\nP2,U2,40,40,3,900,";
    expect(membersOf("column", table, { cases: "U*", given: { b: "60" } })).toEqual([
      { name: "P1 / U2", b: 30, h: 30, L: 3, N: 1500, bars: "4Ø12" },
      { name: "P2 / U2", b: 40, h: 40, L: 3, N: 900 },
    ]);
  });
});

describe("a column's cases", () => {
  const table = (...rows) => ["id,b,h,L,case,N,Mx", ...rows.map((row) => `P1,30,30,3,${row}`)].join("\n");
  const forces = (...rows) => membersOf("column", table(...rows)).map(({ N, Mx_top }) => [N, Mx_top]);

  it("are one envelope as Max and Min, but not as the extremes of one force", () => {
    expect(forces("ENV Max,600,90", "ENV Min,1500,-20")).toEqual([
      [1500, 90],
      [600, 90],
    ]);
    expect(forces("N max,1500,-20", "N min,600,90")).toEqual([
      [1500, -20],
      [600, 90],
    ]);
  });

  it.each([[["Dead", "Live", "SDL"]], [["CM", "CV", "Sismo X"]], [["D", "L"]], [["Dead", "Tabiques", "Modal 1"]]])(
    "are not design forces as %j",
    (names) => expect(() => forces(...names.map((name) => `${name},100,5`))).toThrow(/holds load cases/),
  );

  it("are design forces beside a combination, or with no gravity load among them", () => {
    expect(forces("Dead,100,5", "1.2D+1.6L,200,9")).toEqual([[200, 9]]);
    expect(forces("Gravedad,200,9", "Sismo X,150,40")).toHaveLength(2);
  });
});
