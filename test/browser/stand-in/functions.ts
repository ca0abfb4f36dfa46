import { CellError } from "../../../src/functions/cells";
import { demand, object, text } from "./rules";

const CODES = { 1: "#N/A", 7: "#VALUE!" };
const anything = () => true;

/**
 * Custom functions as Excel runs them: the formula engine gets an answer from the cache, or #N/A while the call goes
 * to the add-in through Microsoft's runtime. Only functions and arguments that the metadata declares are sent.
 */
export function customFunctions(metadata, namespace, blank) {
  const answers = new Map();
  const waiting = new Map();
  let wanted = new Map();
  let older = [];
  let start;
  const ready = new Promise((resolve) => (start = resolve));

  const toAddIn = (cell) =>
    cell instanceof CellError ? { type: "CustomFunctionError", code: "#VALUE!" } : (cell ?? blank);
  const callOf =
    ({ id, parameters }) =>
    (args) => {
      if (args.length > parameters.length || parameters.some(({ optional }, i) => !optional && i >= args.length))
        return [[new CellError("#VALUE!", "argument count")]];
      const sent = parameters.map((_, i) => args[i]?.map((row) => row.map(toAddIn)) ?? null);
      const key = JSON.stringify([id, sent]);
      if (!answers.has(key)) wanted.set(key, [id, sent]);
      return answers.get(key) ?? [[new CellError("#N/A", "busy")]];
    };

  function receive([callId, succeeded, value, code]) {
    const isMatrix =
      Array.isArray(value) &&
      value.length > 0 &&
      value.every((row) => Array.isArray(row) && row.length === value[0].length && !row.includes(null));
    demand(succeeded ? isMatrix : code in CODES && value, `a result that Excel cannot show: ${JSON.stringify(value)}`);
    const cells = succeeded
      ? value.map((row) =>
          row.map((cell) => (typeof cell === "object" ? new CellError(cell.code, cell.message) : cell)),
        )
      : [[new CellError(CODES[code], value)]];
    waiting.get(callId)(cells);
  }

  return {
    calls: Object.fromEntries(
      metadata.functions.map((declared) => [`${namespace}.${declared.name}`, callOf(declared)]),
    ),
    service: object("CustomFunctions", {
      call: {
        _SetOsfControlContainerReadyForCustomFunctions: [[], start],
        _GetEnabledFeatures: [[], () => []],
        SetInvocationArrayResults: [[anything], (results) => results.forEach(receive)],
        _SetInvocationError: [[anything, text], () => demand(false, "an error with no code")],
      },
    }),
    /** Makes the answers so far those of an older version, from pairs of what this one gives and what that gave. */
    storeOlder(pairs) {
      const then = new Map(pairs);
      older = [...answers.keys()];
      for (const [key, cells] of answers)
        answers.set(
          key,
          cells.map((row) => row.map((cell) => then.get(cell) ?? cell)),
        );
    },
    forgetOlder: () => older.splice(0).forEach((key) => answers.delete(key)),
    /** Sends the calls that the last calculation lacked; false when there were none. */
    async answer(send) {
      const calls = [...wanted];
      wanted = new Map();
      if (!calls.length) return false;
      await ready;
      const flags = 1 | (metadata.allowErrorForDataTypeAny ? 4 : 0);
      const first = waiting.size;
      const results = calls.map(
        ([key], i) => new Promise((resolve) => waiting.set(first + i, (cells) => resolve(answers.set(key, cells)))),
      );
      send(
        calls.map(([, [id, args]], i) => [
          1,
          1000,
          "",
          JSON.stringify([first + i, id, args, "Sheet1!A1", flags]),
          "",
          false,
        ]),
      );
      await Promise.all(results);
      return true;
    },
  };
}
