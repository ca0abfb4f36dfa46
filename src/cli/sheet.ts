import { Command, Option } from "commander";
import { fold } from "../core/text";
import { NO_FIRM, defaultBasis, type Firm } from "../firm/firm";
import { sheetOf } from "../firm/template";
import type { BasisSpec } from "../functions/call";
import { STARTS, buildSheet, dataFor, type Start } from "../sheets/build";
import type { SheetKind } from "../sheets/kind";
import { SHEET_KINDS } from "../sheets/kinds";
import type { Sheet } from "../sheets/model";
import { SUMMARY, buildSummary } from "../sheets/summary";
import type { Calculated } from "../workbook/captured";
import { fitted } from "../workbook/fit";
import { freeName } from "../workbook/workbook";
import { valuesFile, workbookFile } from "../workbook/xlsx";
import { firmAt } from "./firm-file";
import { addImportOptions, importOptionIn, importedSheets, type ImportOptions } from "./import-options";
import { namespaceOption } from "./installation";
import { bindingFor } from "./manifest";
import { addBasisOptions, basisFrom } from "./options";
import { requireWritable, writeWhole } from "./out-file";

interface SheetOptions extends ImportOptions {
  out: string;
  from?: string;
  size?: string;
  start?: Start;
  firm?: string;
  store?: string;
  namespace?: string;
  values?: boolean;
  valuesOnly?: boolean;
  force?: boolean;
}

const IDS = [...SHEET_KINDS.map(({ id }) => id), SUMMARY.id];

/** An example's modulus and density belong to its own concrete and code. */
function exampleBasis(kind: SheetKind, { code, fck, start = "example" }: SheetOptions): BasisSpec {
  const { basis } = dataFor(kind, start);
  return (code ?? fck) === undefined ? basis : { ...basis, overrides: "" };
}

/** Several sheets are led by their summary, so that a failure on the last is not missed. */
async function sheetsFor(name: string, options: SheetOptions, { profile, templates }: Firm): Promise<Sheet[]> {
  const { from, lang: language = profile?.language ?? "en" } = options;
  const size = options.size === undefined ? undefined : Number(options.size);
  const usual = profile && defaultBasis(profile);
  const example = (kind: SheetKind): Sheet =>
    buildSheet(kind, {
      language,
      size,
      start: options.start,
      firm: profile,
      basis: basisFrom(options, usual ?? exampleBasis(kind, options)),
    });
  const named = ({ id, name: { en, es } }: Pick<SheetKind, "id" | "name">): boolean =>
    [id, en, es].some((word) => fold(word) === fold(name));
  const summed = (sheets: Sheet[]): Sheet[] => {
    sheets.forEach(
      (sheet, i) =>
        (sheet.name = freeName(
          sheet.name,
          sheets.slice(0, i).map((other) => other.name),
        )),
    );
    return sheets.length > 1 ? [buildSummary(sheets, language, profile), ...sheets] : sheets;
  };

  const template = templates.find((one) => one.name === name);
  if (template) {
    const given = (["from", "size", "start", "code", "units", "fck", "fyk", "overrides"] as const).find(
      (option) => options[option] !== undefined,
    );
    if (given) throw new Error(`--${given}: a template is written as it was saved`);
    return [sheetOf(template)];
  }
  const kind = SHEET_KINDS.find(named);
  if (!kind && !named(SUMMARY))
    throw new Error(`"${name}" is not one of ${[...IDS, ...templates.map((one) => one.name)].join(", ")}`);
  if (from === undefined) {
    const unused = importOptionIn(options);
    if (unused) throw new Error(`${unused}: is for a table, and there is no --from`);
    return summed(kind ? [example(kind)] : SHEET_KINDS.map(example));
  }
  const filled = await importedSheets(kind?.id ?? SUMMARY.id, from, { ...options, lang: language }, usual);
  return summed(filled.map((each) => buildSheet(each.kind, { language, data: each.data, firm: profile })));
}

function verdictOf({ sheet: { name, names }, values }: Calculated): string {
  const [verdict, finding] = ["rcx_verdict", "rcx_finding"].map((key) =>
    key in names ? values[names[key].row][names[key].column] : "",
  );
  return `${name}: ${[verdict, finding].filter((words) => words && typeof words === "string").join(". ")}`;
}

const BOUND_CENTRALLY =
  'The workbook binds to RC as a firm deploys it centrally. If RC was side-loaded, by "npm start" or "rc-excel serve", add --store sideload.';

async function writeSheets(name: string, options: SheetOptions): Promise<void> {
  const binding = bindingFor(options.store ?? "central");
  const firm = options.firm === undefined ? NO_FIRM : await firmAt(options.firm);
  await requireWritable(options.out, options.force);
  const sheets = await sheetsFor(name, options, firm);
  // The formula engine takes a second to load, which the other commands are spared.
  const { calculateSheets } = await import("../workbook/univer/calculate");
  const calculated = await calculateSheets(sheets, (pass) => console.error(`Calculating, pass ${pass}`));
  const [ready, isLive] = [calculated.map(fitted), !(options.values ?? options.valuesOnly)];
  await writeWhole(options.out, isLive ? workbookFile(ready, binding, options.namespace) : valuesFile(ready));
  if (isLive && options.store === undefined) console.error(BOUND_CENTRALLY);
  console.log([...calculated.map(verdictOf), `Wrote ${options.out}.`].join("\n"));
}

export const sheetCommand = new Command("sheet")
  .summary("write a calculation sheet as an .xlsx workbook")
  .description(
    "Writes a sheet as a live workbook with its results stored, and exits 0 whatever the verdicts. Without --from it holds the worked example, whose basis the options change; summary gives every example, led by their Summary.",
  )
  .argument("<kind>", `${IDS.join(", ")}; or a template of --firm`)
  .requiredOption("--out <file>", "the .xlsx to write")
  .option("--from <file>", "a table of members or forces, for beam, column, punching or footing")
  .addOption(new Option("--size <count>", "spans, storeys or rows (default: the example's)").conflicts("from"))
  .addOption(
    new Option("--start <with>", "no members, the worked example, or a report's own case (default: example)")
      .choices(STARTS)
      .conflicts("from"),
  )
  .option("--values-only", "results in place of formulas, for people without the add-in")
  .addOption(new Option("--values").hideHelp())
  .option(
    "--store <route>",
    "how the reader's RC was installed: central, sideload, or a shared folder's path (default: central)",
  )
  .addOption(namespaceOption())
  .option("--firm <file>", "a firm's file, for its profile and templates")
  .option("--force", "replace a file that rc-excel did not write, or that was saved since")
  .action(writeSheets);

addImportOptions(addBasisOptions(sheetCommand));
