import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { bodyOf, textOf } from "../report/support";
import { rcExcel, scratch } from "../support/command";

const path = scratch();
const BASIS = ["--code", "EHE-08", "--units", "kN", "--fck", "25", "--fyk", "500"];
const TABLE = "id,N,position,c1,c2,d,rho\nP1,200,interior,30,30,22,0.008\nP2,900,interior,30,30,22,0.008\n";

function report(table, out, ...more) {
  writeFileSync(path("table.csv"), table);
  return rcExcel("report", "punching", path("table.csv"), ...BASIS, "--out", path(out), ...more);
}

const read = (out) => textOf(bodyOf(readFileSync(path(out))));

it("writes the report whatever the verdicts, and replaces only its own file", () => {
  const { status, stdout } = report(TABLE, "a.docx", "--project", "Torre 2", "--lang", "es");
  expect([status, stdout]).toEqual([0, expect.stringContaining("Cumplen: 1. No cumplen: 1.")]);
  expect(read("a.docx")).toMatch(/Torre 2.*Cálculo: P1.*NO CUMPLE.*Cálculo: P2/s);

  expect(report(TABLE, "a.docx", "--governing").status).toBe(0);
  expect(read("a.docx").match(/Calculation: P\d/g)).toEqual(["Calculation: P2"]);

  writeFileSync(path("theirs.docx"), "someone's work");
  expect(report(TABLE, "theirs.docx")).toMatchObject({ status: 2, stderr: expect.stringContaining("--force") });
  expect([report(TABLE, "a.pdf").status, existsSync(path("a.pdf"))]).toEqual([2, false]);
});

it("shows a bad row as an error beside the others", () => {
  expect(report(`${TABLE}P3,mucho,interior,30,30,22,0.008\n`, "b.docx").status).toBe(2);
  expect(read("b.docx")).toMatch(/P1\n0\.\d+\nPASS.*P3\n–\nERROR\n.*"mucho"/s);
});
