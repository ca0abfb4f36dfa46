// What a checking engineer asks of a function's declaration and of its printed working.
import { fold, inLanguage } from "../../src/core/text";
import { labelOf } from "../../src/core/working/term";
import { findFunction } from "../../src/functions/catalogue";
import { CellError } from "../../src/functions/cells";
import { signatureOf } from "../../src/functions/signature";
import { calculate, sizeOf } from "./calculator";
import { cells } from "./call";

const LONGEST_LABEL = 30;
const SYMBOL = /^\p{L}[\p{L}\d_'′∞*,]*$/u;
/** A name that follows a number is a unit, and one before a bracket a function. */
const SYMBOLS =
  /[\d.]+(?:e-?\d+)?(?: ?(?:kN|N|kgf|tf|kip|lbf)(?:·(?:[cm]?m|in|ft)\b²?)?(?:\/(?:[cm]?m|in|ft)\b)?| ?(?:[cm]m|in)²\/(?:m|ft)\b| m\/s\b| ?\p{L}+)?|[a-z]+\(|π|(\p{L}(?:[\p{L}\d_'′∞*]|,(?=\S))*)/gu;
const ENGLISH =
  /(^|[_,])(left|right|mid|top|bottom|placed|needed|ratio|bars|legs|cover|span|self|live|wind|gross|cracked|uncracked|plain|column|middle|walls?|storey|out|active|steel|concrete|count)($|[_,])/i;

export function faultsOfDeclaration(definition) {
  const faults = [];
  const args = signatureOf(definition).filter(({ name }) => name !== "basis" && name !== "show");
  for (const { name, parameter } of args) {
    if (!parameter.term) faults.push(`argument ${name} has no term`);
    else if (parameter.kind && parameter.term.kind !== parameter.kind)
      faults.push(`${name} has a term of another kind`);
  }
  const terms = [
    ...args.flatMap(({ name, parameter: { term } }) => (term ? [[name, term]] : [])),
    ...Object.entries(definition.results).map(([key, [step]]) => [key, step]),
  ];
  for (const [name, term] of terms) {
    for (const language of ["en", "es"]) {
      const [symbol, label] = [inLanguage(term.symbol, language), labelOf(term)[language]];
      const isNumber = typeof term.kind === "string" && term.kind !== "text";
      if (symbol ? !SYMBOL.test(symbol) : isNumber) faults.push(`${name} has no proper symbol: "${symbol}"`);
      if (language === "es" && ENGLISH.test(symbol))
        faults.push(`${name} has English in its Spanish symbol, ${symbol}`);
      if (label.length > LONGEST_LABEL + (term.general ? 12 : 0))
        faults.push(`${name} needs a shorter label: ${label}`);
    }
  }
  const headings = args.flatMap(({ name, parameter: { term } }) => [
    ...new Set([name, ...(term ? Object.values(labelOf(term)) : [])].map(fold)),
  ]);
  faults.push(
    ...headings.filter((each, i) => headings.indexOf(each) < i).map((each) => `two arguments are headed ${each}`),
  );
  return [...new Set(faults)];
}

function faultsOfLine([symbol, meaning, formula, numbers, value, unit, clause], earlier, language) {
  const faults = [];
  if (symbol && earlier.has(symbol)) faults.push("has two lines");
  if (symbol ? !SYMBOL.test(symbol) : typeof value === "number") faults.push(`(${meaning}) has no proper symbol`);
  if (language === "es" && ENGLISH.test(symbol)) faults.push("is English");
  if (formula && !clause) faults.push("has no clause");
  if (/[|@{}[\]]/.test(formula)) faults.push(`lists cases, or names what has no line: ${formula}`);
  if (!numbers) return faults;
  const unknown = [...formula.matchAll(SYMBOLS)].flatMap(([, used]) => (used && !earlier.has(used) ? [used] : []));
  if (unknown.length) return [...faults, `uses ${unknown.join(" ")} with no earlier line: ${formula}`];
  const got = calculate(numbers) / sizeOf(unit);
  if (typeof value === "number" && !(Math.abs(got - value) <= 0.002 * Math.abs(value) + 1e-6))
    faults.push(`= ${formula} = ${numbers} gives ${got}, not ${value} ${unit}`);
  return faults;
}

/** Every line must add up, and every number that the function returns must have its line. */
export function faultsOfSteps(name, args) {
  const definition = findFunction(name);
  const rows = cells(name, { ...args, show: "steps" });
  const [[status]] = cells(name, { ...args, show: "status" });
  const [[first]] = rows;
  if (first instanceof CellError) return first.message === status ? [] : [`fails only in steps: ${first.message}`];
  if (rows[0].length !== 7) return status ? ["gives no steps"] : [];
  const language = /lang=es/.test(args.basis) ? "es" : "en";
  const values = new Map();
  const faults = rows.flatMap((row) => {
    const found = faultsOfLine(row, values, language).map((fault) => `${row[0]} ${fault}`);
    values.set(row[0], row[4]);
    return found;
  });
  const keys = Object.keys(definition.results).filter((key) => typeof definition.results[key][0].kind === "string");
  if (!keys.length) return faults;
  const [results] = cells(name, { ...args, show: [keys] });
  const [symbols] = args.basis
    ? cells("ABOUT", { basis: args.basis, function: name, name: [keys], show: "symbol" })
    : [keys.map((key) => inLanguage(definition.results[key][0].symbol, language))];
  results.forEach((result, i) => {
    if (typeof result !== "number") return;
    // A value that is the same at every place may have one line for them all.
    const line = values.get(symbols[i]) ?? values.get(symbols[i].replace(/[,_][^,_]+$/, ""));
    if (line === undefined) faults.push(`result ${keys[i]} has no line ${symbols[i]}`);
    else if (!(Math.abs(line - result) <= 1e-9 * Math.abs(result) + 1e-12))
      faults.push(`result ${keys[i]} is ${result}, and its line ${symbols[i]} says ${line}`);
  });
  return faults;
}
