// RC.SPECIMEN and RC.BATCH over a whole register, so that no batch goes unjudged.
import type { Test } from "../../../core/cellular/specimens";
import { Refusal } from "../../../core/refusal";
import { text, type Language } from "../../../core/text";
import { mechanics } from "../../../core/working/citation";
import { term } from "../../../core/working/term";
import { refusalError } from "../../adapter/refusals";
import { BadInput } from "../../cells";
import { allHold, leftOut, notChecked, ofPart } from "../../checks";
import { checksOf, define, step, type Definition, type Finding, type Result } from "../../define";
import { called } from "../../parameters/parameter";
import { wholeNumber } from "../../parameters/quantity";
import { filled, records } from "../../parameters/records";
import { requireThat } from "../parts/arguments";
import { batch, batchName, specimen, test, type Judged } from "./specimens";

export const MOST_SPECIMENS = 200;

interface Tested {
  id: string;
  test: Test;
  f: number;
  density?: number;
}

interface Register {
  all: Tested[];
  own?: Tested;
  batch?: Judged;
  name?: string;
}

const BATCH = term("", "text", "Batch", "Pastón");
const JUDGED = term("", "text", "Has specimens", "Tiene probetas");

const within = (results: Definition["results"], part: "own" | "batch"): Record<string, Result<Register>> =>
  Object.fromEntries(
    Object.entries(results).map(([key, [own, read]]) => [key, [own, (r: Register) => r[part] && read(r[part])]]),
  );

export const specimens = define({
  name: "SPECIMENS",
  isHelper: true,
  group: "cellular",
  summary: text(
    "The worst batch of a register of specimens, or the batch of one",
    "El peor pastón de un registro de probetas, o el pastón de una",
  ),
  remarks: batch.remarks,
  required: {
    specimens: called(
      "",
      "Batch",
      "Pastón",
      records(
        { required: { id: batchName, ...specimen.required }, options: specimen.options ?? {}, most: MOST_SPECIMENS },
        "A row a specimen: its batch, and test, P, a, b and W of RC.SPECIMEN",
        "Una fila por probeta: su pastón, y test, P, a, b y W de RC.SPECIMEN",
      ),
    ),
  },
  options: {
    test: {
      ...test,
      about: text("The test to judge; compression by default", "El ensayo que se juzga; compresión por defecto"),
    },
    specimen: called("j", "Specimen", "Probeta", {
      ...wholeNumber(1, 2000, "In place of test: a specimen's row", "En lugar de test: la fila de una probeta"),
      rowOf: "specimens",
    }),
  },
  compute({ specimens: rows, test: wanted = "compression", specimen: number }, basis, w, keys): Register {
    const tested = rows.map((row, i) => {
      try {
        return row && { ...row, ...(specimen.compute(row, basis, undefined, keys) as Omit<Tested, "id">) };
      } catch (error) {
        if (!(error instanceof BadInput || error instanceof Refusal)) throw error;
        const why = (language: Language): string =>
          error instanceof Refusal
            ? refusalError(error, basis.units, language).message
            : `${error.argument}: ${error.problem[language]}`;
        throw new BadInput(text(`row ${i + 1}, ${why("en")}`, `fila ${i + 1}, ${why("es")}`), "specimens");
      }
    });
    const [all, own] = [filled(tested), number ? tested.at(number - 1) : undefined];
    requireThat(!number || !!own, "specimen", "that row is empty", "esa fila está vacía");
    const lists = { f: all.map(({ f }) => f), batches: all.map(({ id }) => id), tests: all.map((each) => each.test) };
    const judge = ({ id, test: kind }: Tested, lines?: typeof w): Judged =>
      batch.compute({ ...lists, batch: id, test: kind }, basis, lines, keys) as Judged;
    const gravity = (judged: Judged): number => (allHold(checksOf(batch), judged) ? 0 : 1e9) + (judged.ratio ?? 0);
    const ofEach = new Map(all.filter((each) => each.test === wanted).map((each) => [each.id, each]));
    const shown =
      own ??
      [...ofEach.values()]
        .map((each) => [each, gravity(judge(each))] as const)
        .sort((a, b) => b[1] - a[1])
        .at(0)?.[0];
    w?.given(JUDGED, !!shown);
    const name = shown?.id.toUpperCase();
    w?.given(BATCH, name);
    const judged = shown && judge(shown, w);
    if (w && own) {
      const given = { ...specimen.required, ...specimen.options };
      for (const [key, { term: as, kind }] of Object.entries(given))
        if (as && kind) w.given(as, (own as unknown as Record<string, number>)[key]);
      specimen.compute({ ...own }, basis, w, keys);
    }
    return { all, own, batch: judged, name };
  },
  headline: "f_m",
  results: {
    batch: [step(BATCH, mechanics("–")), (r) => r.name],
    ...within(batch.results, "batch"),
    ...within(specimen.results, "own"),
    judged: [step(JUDGED, mechanics("–")), (r) => !!r.batch],
    points: [
      step(
        term(
          "",
          ["density", "stress"],
          "Rows of density and strength of the compression specimens that were weighed",
          "Filas de densidad y resistencia de las probetas a compresión que se pesaron",
          text("Points", "Puntos"),
        ),
        mechanics("ρ, f"),
      ),
      ({ all }) => {
        const points = all.flatMap((each) =>
          each.test === "compression" && each.density ? [[each.density, each.f]] : [],
        );
        return points.length ? points : undefined;
      },
    ],
  },
  checks: [
    ...ofPart((r: Register) => r.batch, checksOf(batch)),
    leftOut(
      text("This test", "Este ensayo"),
      "–",
      notChecked("it has no specimens", "no tiene probetas"),
      (r: Register) => !r.batch,
    ),
  ],
  notes: batch.notes?.map(([words, applies]): Finding<Register> => [words, (r) => !!r.batch && applies(r.batch)]),
  example: {
    specimens: [
      ["A", "compression", 560, 15, 30, 0.09],
      ["A", "compression", 585, 15, 30, 0.09],
      ["A", "compression", 570, 15, 30, 0.09],
      ["A", "splitting", 190, 15, 30, 0.09],
    ],
  },
});
