// The site's function reference. It is whole without its script, which only searches it.
import { LANGUAGES, fold, text, type Language, type Text } from "../core/text";
import type { Definition } from "../functions/define";
import { RESERVED_MEANINGS } from "../functions/enums";
import { helpEntry, helpGroups } from "../functions/help-entry";
import { referenceFile } from "../functions/site";
import { VERSION } from "../functions/version";

const WORDS = {
  title: text("RC function reference", "Referencia de las funciones de RC"),
  search: text("Search by name, subject, key or clause", "Buscar por nombre, tema, clave o artículo"),
  none: text("No function matches.", "Ninguna función coincide."),
  own: text("English", "Español"),
  rules: text(
    'Most functions take the text of RC.BASIS first, and numbers in its units; a value may also name its own unit, as in "0.30 m". Arguments in brackets may be left out. A range gives a result for each of its cells. In a result\'s formula, | separates cases.',
    'La mayoría de las funciones toma primero el texto de RC.BASIS, y los números en sus unidades; un valor también puede llevar su unidad, como "0,30 m". Los argumentos entre corchetes pueden omitirse, y su Excel puede separarlos con punto y coma. Un rango da un resultado por cada celda. En la fórmula de un resultado, | separa casos.',
  ),
  show: text(
    "The argument show takes a key of the function's results; left out, it gives the first. Where they apply, it also takes:",
    "El argumento show toma una clave de los resultados de la función; si se omite, da la primera. Donde corresponde, también toma:",
  ),
  helper: text(
    "RC's sheets use it. Excel does not offer it while you type, but you may call it.",
    "La usan las hojas de RC. Excel no la ofrece al escribir, pero puede llamarla.",
  ),
  check: text("Check", "Comprobación"),
  fails: text("Fails when", "No cumple si"),
  clause: text("Clause", "Artículo"),
  argument: text("Argument", "Argumento"),
  key: text("Key", "Clave"),
  meaning: text("Meaning", "Significado"),
  unit: text("Unit", "Unidad"),
  source: text("Formula and clause", "Fórmula y artículo"),
};

const escaped = (words: string): string => words.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const code = (words: string): string => `<code>${escaped(words)}</code>`;
const paragraph = (words?: string): string => (words ? `<p>${escaped(words)}</p>` : "");
const each = <T>(items: readonly T[], html: (item: T) => string): string => items.map(html).join("\n");

function table(headings: readonly Text[], rows: readonly (readonly string[])[], language: Language): string {
  if (!rows.length) return "";
  const head = each(headings, (heading) => `<th>${heading[language]}</th>`);
  const body = each(rows, (cells) => `<tr>${each(cells, (cell) => `<td>${cell}</td>`)}</tr>`);
  return `<div class="table"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}

function article(definition: Definition, language: Language): string {
  const { name, summary, remarks, isHelper } = definition;
  const { call, args, results, checks } = helpEntry(definition, language);
  const inBrief = LANGUAGES.flatMap((any) => summary[any].split(/\s+/).map(fold)).join(" ");
  return `<article id="${name}" data-summary="${inBrief}">
<h3><a href="#${name}">${call.slice(1, call.indexOf("("))}</a></h3>
${paragraph(`${summary[language]}.`)}
<pre>${escaped(call)}</pre>
${paragraph(remarks?.[language])}${paragraph(isHelper && WORDS.helper[language])}
${table(
  [WORDS.argument, WORDS.meaning, WORDS.unit],
  args.map((it) => [code(it.name), escaped(it.meaning), escaped(it.unit)]),
  language,
)}
${table(
  [WORDS.key, WORDS.meaning, WORDS.unit, WORDS.source],
  results.map((it) => [
    each(it.keys, code),
    escaped(it.meaning),
    escaped(it.unit),
    it.sources.map(escaped).join(" <br>"),
  ]),
  language,
)}
${table(
  [WORDS.check, WORDS.fails, WORDS.clause],
  checks.map((it) => [escaped(it.name), escaped(it.outcome), it.clauses.map(escaped).join(" <br>")]),
  language,
)}
</article>`;
}

export function helpPage(language: Language): string {
  const groups = helpGroups(language);
  const other = language === "en" ? "es" : "en";
  const link = ({ name, summary }: Definition): string =>
    `<a href="#${name}" title="${escaped(summary[language])}">${name}</a>`;
  const reserved = Object.entries(RESERVED_MEANINGS) as [string, Text][];
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${WORDS.title[language]}</title>
<link rel="icon" href="assets/icon-32.png">
<link rel="stylesheet" href="reference.css?v=${VERSION}">
</head>
<body>
<header>
<h1>${WORDS.title[language]} <small>${VERSION}</small></h1>
<input type="search" aria-label="${WORDS.search[language]}" placeholder="${WORDS.search[language]}">
<a id="language" lang="${other}" href="${referenceFile(other)}">${WORDS.own[other]}</a>
</header>
<nav>${each(groups, ({ title, members }) => `<section><b>${escaped(title)}</b>\n${each(members, link)}</section>`)}</nav>
<main>
<div id="rules">
${paragraph(WORDS.rules[language])}${paragraph(WORDS.show[language])}
<ul>${each(reserved, ([key, meaning]) => `<li>${code(key)}: ${meaning[language]}</li>`)}</ul>
</div>
<p id="none" role="status" hidden>${WORDS.none[language]}</p>
${each(groups, ({ title, members }) => `<h2>${escaped(title)}</h2>\n${each(members, (it) => article(it, language))}`)}
</main>
<script src="reference.js?v=${VERSION}"></script>
</body>
</html>
`;
}
