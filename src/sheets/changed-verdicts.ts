// The record of a recalculation: once a sheet is restamped, nothing else remembers what it said before.
import { text, type Language } from "../core/text";
import { VERSION } from "../functions/version";
import { area } from "./area";
import type { Sheet } from "./model";
import { AS_TEXT } from "./number-formats";
import { SHEET } from "./summary/links";
import { Page, type Span } from "./toolkit/page";
import { highlightVerdicts } from "./toolkit/verdicts";
import { WORDS } from "./words";

export interface ChangedVerdict {
  sheet: string;
  address: string;
  /** The member's name, where the sheet has one beside the verdict. */
  member: string;
  before: string;
  after: string;
  finding: string;
}

const NAME = text("Changed verdicts", "Veredictos cambiados");
const TITLE = text(`Verdicts that changed with RC ${VERSION}`, `Veredictos que cambiaron con RC ${VERSION}`);
const HEADINGS = [
  WORDS.number,
  SHEET,
  text("Cell", "Celda"),
  WORDS.member,
  text("Before", "Antes"),
  text("Now", "Ahora"),
  WORDS.finding,
];

export function buildChangedVerdicts(changes: readonly ChangedVerdict[], language: Language): Sheet {
  const page = new Page(NAME[language], { nameWidth: 90, width: 60, count: 10 });
  const title = page.take();
  page.put(title, page.rest(0), TITLE[language], "title");
  page.sheet.rowHeights[title] = 26;
  const spans: Span[] = [[0, 1], [1, 1], [2, 1], [3, 2], [5, 1], [6, 1], page.rest(7)];
  const header = page.take();
  HEADINGS.forEach((words, i) => page.put(header, spans[i], words[language], "header"));
  changes.forEach(({ sheet, address, member, before, after, finding }, i) => {
    const row = page.take();
    page.put(row, spans[0], i + 1, "smallCentre");
    [sheet, address, member, before, after, finding].forEach((words, at) =>
      page.put(row, spans[at + 1], words, "text", AS_TEXT),
    );
  });
  highlightVerdicts(page, area(header + 1, 5, changes.length, 2), language);
  return page.finish("");
}
