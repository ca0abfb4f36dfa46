// The entry of report.js, which the pane loads when a report is first written.
import { wordFile } from ".";

Object.assign(globalThis, { rcWordFile: wordFile });
