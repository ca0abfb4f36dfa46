import { readFileSync } from "node:fs";
import { CATALOGUE, findFunction } from "../../src/functions/catalogue";
import { headingOf } from "../../src/functions/schedule/headings";

// A line a function. After its name, each argument with its headings in English and in Spanish.
const RELEASED = readFileSync("test/site/released-labels.txt", "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split("\t"));

it("lists the headings of every function", () => {
  const listed = RELEASED.map(([name]) => name);
  expect(CATALOGUE.filter(({ name, takesShow }) => takesShow && !listed.includes(name))).toEqual([]);
});

it("reads each heading that a saved sheet may hold as the same argument", () => {
  const misread = RELEASED.flatMap(([name, ...args]) =>
    args
      .map((argument) => argument.split("|"))
      .filter(([argument, ...headings]) =>
        headings.some((heading) => headingOf(findFunction(name), heading, "table").slot.name !== argument),
      )
      .map((argument) => [name, ...argument]),
  );
  expect(misread).toEqual([]);
});
