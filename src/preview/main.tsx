// A workbook in the browser, for machines without Excel: the same functions, pane and sheets, on Univer.
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingWords from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreWords from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationWords from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingWords from "@univerjs/preset-sheets-drawing/locales/en-US";
import { LifecycleStages, LocaleType, createUniver, mergeLocales } from "@univerjs/presets";
import type { ILanguagePack } from "@univerjs/core";
import { createRoot } from "react-dom/client";
import { buildSheet } from "../sheets/build";
import { beamSheet } from "../sheets/kinds/beams/beam";
import { columnSheet } from "../sheets/kinds/columns/column";
import { punchingSheet } from "../sheets/kinds/slabs/punching";
import { download } from "../taskpane/download";
import { installedNamespace } from "../taskpane/installed";
import { Pane } from "../taskpane/pane";
import { initialLanguage } from "../taskpane/preferences";
import { namespaced } from "../workbook/namespaced";
import { addSummary } from "../workbook/report";
import { addFunctions, rcCalls } from "../workbook/univer/functions";
import { univerWorkbook } from "../workbook/univer/workbook";
import { floatOver } from "./floats";
import { roundToFit } from "./general-format";
import { addHints } from "./hints";

/** Every sheet would be slow to open, and the pane builds the others. */
const OPENING_SHEETS = [beamSheet, columnSheet, punchingSheet];

const language = initialLanguage(navigator.language);

const { univer, univerAPI: api } = createUniver({
  locale: LocaleType.EN_US,
  locales: {
    [LocaleType.EN_US]: mergeLocales([coreWords, formattingWords, validationWords, drawingWords] as ILanguagePack[]),
  },
  presets: [
    UniverSheetsCorePreset({
      container: "workbook",
      toolbar: false,
      sheets: { disableForceStringAlert: true, disableForceStringMark: true },
    }),
    UniverSheetsConditionalFormattingPreset(),
    UniverSheetsDataValidationPreset(),
    UniverSheetsDrawingPreset(),
  ],
});

const book = api.createWorkbook({
  name: "RC",
  sheets: { blank: { id: "blank", name: language === "es" ? "Hoja1" : "Sheet1" } },
});
const namespace = installedNamespace();
const grid = univerWorkbook(univer, api, book, {
  draw: (worksheet, sheet) => floatOver(univer, api, worksheet, sheet),
  open: (file, name) => Promise.resolve(download(file, `${name}.xlsx`)),
});
const workbook = namespaced(grid, namespace);

async function open(): Promise<void> {
  addFunctions(univer, rcCalls(namespace));
  addHints(univer, namespace, language);
  roundToFit(univer);
  const names = [];
  for (const kind of OPENING_SHEETS) names.push(await workbook.addSheet(buildSheet(kind, { language })));
  await addSummary(workbook, language);
  book.getSheetByName(names[0])?.activate();
  createRoot(document.getElementById("pane") as HTMLElement).render(
    <Pane workbook={workbook} language={language} dark={false} />,
  );
  // For scripts that drive the preview, such as the tests and the screenshots.
  Object.assign(window, { preview: { api, workbook } });
}

api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
  if (stage === LifecycleStages.Rendered) setTimeout(() => void open());
});
