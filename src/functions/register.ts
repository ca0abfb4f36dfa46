// The entry of functions.js. It needs nothing but CustomFunctions, and runs before any interface code.
import type { Language } from "../core/text";
import { calculate, languageOfCall, type Calculation } from "./adapter/evaluate";
import { CATALOGUE } from "./catalogue";
import { CellError, type Cell } from "./cells";
import { TOO_LARGE, fitsTheWeb } from "./payload";

/** The pane shares this thread, and Excel restarts an add-in that holds it for five seconds. */
const SLICE_MS = 50;
const LONGEST_MESSAGE = 255;

function excelError({ code, message }: CellError): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  const brief = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE - 1)}…` : message;
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, brief);
}

function isDesktop(): boolean {
  const { Office: office } = globalThis as { Office?: { context?: { platform?: unknown } } };
  return ["PC", "Mac"].includes(String(office?.context?.platform));
}

function forExcel(cells: Cell[][], language: () => Language): unknown[][] {
  if (!isDesktop() && !fitsTheWeb(cells)) throw excelError(new CellError("#VALUE!", TOO_LARGE[language()]));
  const [[first]] = cells;
  // Thrown, a lone error keeps its message on the builds that drop it from inside an array.
  if (cells.length === 1 && cells[0].length === 1 && first instanceof CellError) throw excelError(first);
  for (const row of cells as unknown[][]) {
    row.forEach((cell, i) => {
      if (cell instanceof CellError) row[i] = excelError(cell);
    });
  }
  return cells;
}

/** Works for one slice; gives the cells if that was enough. */
function advance(calculation: Calculation): Cell[][] | undefined {
  const until = Date.now() + SLICE_MS;
  for (;;) {
    const { done, value } = calculation.next();
    if (done) return value;
    if (Date.now() > until) return undefined;
  }
}

/** Lets other work run. A message comes at once, while a closed pane's timers may fire only each second or minute. */
function pause(): Promise<unknown> {
  if (typeof MessageChannel !== "function")
    return new Promise((resume) => (typeof setTimeout === "function" ? setTimeout(resume) : resume(undefined)));
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(undefined);
  return new Promise((resume) => (port1.onmessage = resume)).then(() => port1.close());
}

async function finish(calculation: Calculation, invocation?: CustomFunctions.CancelableInvocation): Promise<Cell[][]> {
  const state = { cancelled: false };
  if (invocation) invocation.onCanceled = () => (state.cancelled = true);
  for (;;) {
    await pause();
    const cells = state.cancelled ? [[new CellError("#N/A", "cancelled")]] : advance(calculation);
    if (cells) return cells;
  }
}

/** Excel passes it last. Its arguments are matrices, and a list of functions that it has cached may have fewer of them. */
const isInvocation = (last: unknown): boolean => typeof last === "object" && last !== null && !Array.isArray(last);

for (const definition of CATALOGUE) {
  CustomFunctions.associate(definition.name, (...given: unknown[]) => {
    const invocation = isInvocation(given.at(-1)) ? (given.pop() as CustomFunctions.CancelableInvocation) : undefined;
    const calculation = calculate(definition, given);
    const cells = advance(calculation);
    const answer = (all: Cell[][]): unknown[][] => forExcel(all, () => languageOfCall(definition, given));
    return cells ? answer(cells) : finish(calculation, invocation).then(answer);
  });
}
