import { writeFileSync } from "node:fs";
import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { wordFile } from "../../src/report/word";
import { pngInBase64 } from "../../src/sheets/drawing/png";
import { scratch } from "../support/command";
import { schemaFaults } from "../support/stored-workbook";
import { bodyOf, chapterOf, laidOut, textOf, written } from "./support";

const path = scratch();
const AWKWARD = '=1+1 <w:p/> & "<rc-table/>" \u0007';

it("is valid for Microsoft's SDK, with a firm's cover and any text of the user's", async () => {
  const logo = { png: pngInBase64({ width: 30, height: 10, shapes: [] }), width: 90, height: 30 };
  const firm = { name: AWKWARD, details: "Madrid", logo, author: "Ana", checkedBy: "Luis", fields: ["Job"] };
  const chapters = ["BEAM", "COLUMN", "PUNCHING", "SPANS"].map((name) => chapterOf(name, [{ name: AWKWARD }]));
  const file = await written(chapters, { firm, project: AWKWARD, language: "es" });
  writeFileSync(path("report.docx"), file);
  expect(schemaFaults(path("report.docx"))).toEqual([]);

  const body = bodyOf(file);
  expect(body).toContain("=1+1 &lt;w:p/&gt; &amp;");
  expect(body.match(/<w:drawing>/g)).toHaveLength(5);
  const found = (pattern) => [...body.matchAll(pattern)].map(([, name]) => name);
  expect(found(/PAGEREF (\w+)/g)).toEqual(found(/<w:bookmarkStart[^>]* w:name="(\w+)"/g));
  expect(textOf(body)).toMatch(/Memoria de cálculo.*Ana.*Luis.*Índice.*Bases de cálculo.*Veredictos.*Sin comprobar/s);
});

it("prints a step as an equation that a hand can follow", async () => {
  const body = bodyOf(await written([chapterOf("PUNCHING", [{ c1: 30, c2: 40, d: 20, position: "interior" }])]));
  // 2·(30 + 40) + 4·π·20 = 391.3 cm
  expect(textOf(body).replace(/\n(?=[=+])/g, "")).toContain("u1=2·c1+c2+4·π·d=2·30 cm+40 cm+4·π·20 cm=391.3 cm");
  expect(body).toMatch(/<w:tblHeader\/>.*<m:oMath>.*<m:f><m:num>/);
});

it("keeps a text that is longer than its buffer whole, with either compressor", async () => {
  const name = "ñ😀".repeat(150_000);
  const piece = (bytes, isLast) =>
    deflateRawSync(bytes, { finishFlush: isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH });
  const layout = laidOut([chapterOf("IEQ", [{ name }])]);
  for (const compressor of [undefined, { piece, whole: deflateSync }])
    expect(bodyOf(await wordFile(layout, { compressor })).split(name)).toHaveLength(4);
});
