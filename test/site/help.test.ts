// The help that Excel gives while a formula is typed, and what an older Excel or Safari cannot take.
import { readFileSync } from "node:fs";
import { evaluate } from "../../src/functions/adapter/evaluate";
import { requireBasis } from "../../src/functions/call";
import { findFunction } from "../../src/functions/catalogue";
import { signatureOf } from "../../src/functions/signature";
import { EHE } from "../support/call";

const read = (name) => readFileSync(`dist/${name}`, "utf8");

describe.each([
  ["functions.json", "reference.html"],
  ["functions.es.json", "reference.es.html"],
])("%s", (file, page) => {
  const metadata = JSON.parse(read(file));
  const { functions, enums } = metadata;
  const offered = ({ customEnumId }) => enums.find(({ id }) => id === customEnumId)?.values ?? [];

  it("points each function at its entry in the reference of its language", () => {
    const entries = [...read(page).matchAll(/<article id="(\w+)"/g)].map(([, id]) => id);
    expect(functions.map(({ helpUrl }) => helpUrl)).toEqual(
      entries.map((id) => `https://localhost:3000/${page}#${id}`),
    );
    expect(functions.map(({ name }) => name)).toEqual(entries);
  });

  it("has enums within the limits of Microsoft's schema, in a file that Windows loads", () => {
    expect(new Set(enums.map(({ id }) => id.toUpperCase())).size).toBe(enums.length);
    expect(enums.filter(({ id, type }) => !/^[A-Za-z][\w.]{2,63}$/.test(id) || type !== "string")).toEqual([]);
    const fits = ({ name, stringValue, tooltip = "" }) =>
      name && stringValue && Math.max(name.length, tooltip.length) <= 256;
    expect(enums.flatMap(({ values }) => values).filter((value) => !fits(value))).toEqual([]);
    expect(Buffer.byteLength(read(file))).toBeLessThan(1e6);
  });

  it("offers every word of a choice, and only words that it takes", () => {
    for (const { name, parameters } of functions)
      for (const [i, { name: slot, parameter }] of signatureOf(findFunction(name)).entries()) {
        if (slot === "show") continue;
        const words = offered(parameters[i]).flatMap(({ name, stringValue }) => [name, stringValue]);
        expect(words).toHaveLength(2 * (parameter.choices?.length ?? 0));
        for (const word of words)
          expect(() =>
            parameter.read(word, requireBasis({ code: "EHE-08", units: "kN", fck: 25, fyk: 500, overrides: "" })),
          ).not.toThrow();
      }
  });

  it("offers for show the keys that the function lists when it refuses one, each with its meaning", () => {
    for (const { name, parameters } of functions.filter((it) => findFunction(it.name).takesShow)) {
      const args = parameters.map((it) => ({ ...findFunction(name).example, basis: EHE, show: "?" })[it.name]);
      const [[{ message }]] = evaluate(findFunction(name), args, "en");
      const keys = offered(parameters.find((it) => it.name === "show"));
      expect(message).toBe(`show = "?": must be one of ${keys.map(({ stringValue }) => stringValue).join(", ")}`);
      expect(keys.filter(({ tooltip }) => !tooltip)).toEqual([]);
    }
  });

  it("still takes a range of anything for every argument", () => {
    const kinds = functions.flatMap(({ parameters }) => parameters.map((it) => `${it.type} ${it.dimensionality}`));
    expect(new Set(kinds)).toEqual(new Set(["any matrix"]));
  });

  it("keeps the sheets' helpers out of autocomplete", () => {
    const hidden = functions.filter(({ options }) => options.excludeFromAutoComplete).map(({ name }) => name);
    expect(hidden).toEqual(expect.arrayContaining(["ABOUT", "SEISMICWALL", "MRDAT"]));
    expect(hidden).not.toContain("BEAM");
  });

  it("does not ask for data types, which with errors as arguments crash Excel 2021", () => {
    expect(Object.keys(metadata)).toEqual(["allowErrorForDataTypeAny", "functions", "enums"]);
  });
});

it.each(["functions.js", "taskpane.js", "preview.js", "reference.js", "report.js"])(
  "%s, with its dependencies, has no lookbehind, which stops a script before Safari 16.4",
  (script) => {
    // The docx library builds one from a template to patch a document, which RC never does.
    const source = script === "report.js" ? read(script).replace("(?<=${", "") : read(script);
    expect(source.match(/\(\?<[=!].{0,40}/g)).toBeNull();
  },
);
