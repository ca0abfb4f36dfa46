// The entry of reference.js: keeps the functions that match every word typed, the best first.
import { fold } from "../core/text";

const all = <T extends HTMLElement>(selector: string): T[] => [...document.querySelectorAll<T>(selector)];
const wordsOf = (written: string): string[] => written.split(/\s+/).map(fold).filter(Boolean);

/** Where a word may be found, from the most telling place to the least. */
const ENTRIES = all("article").map((article) => ({
  article,
  link: all(`nav a[href="#${article.id}"]`)[0],
  names: [article.id, article.querySelector("h3")?.textContent ?? ""].map(fold),
  places: [article.id, article.dataset.summary, article.textContent].map((words) => wordsOf(words ?? "").join(" ")),
}));

function search(query: string): void {
  const words = wordsOf(query);
  for (const { article, link, names, places } of ENTRIES) {
    const ranks = words.map((word) => places.findIndex((place) => place.includes(word)));
    link.hidden = article.hidden = ranks.includes(-1);
    article.style.order = words.length ? String(names.includes(fold(query)) ? -1 : Math.max(...ranks)) : "";
  }
  for (const group of all("nav section")) group.hidden = !group.querySelector("a:not([hidden])");
  for (const part of all("h2, #rules")) part.hidden = words.length > 0;
  all("#none")[0].hidden = ENTRIES.some(({ article }) => !article.hidden);
  scrollTo(0, 0);
}

const [box] = all<HTMLInputElement>("input");
const [otherLanguage] = all<HTMLAnchorElement>("#language");
box.addEventListener("input", () => search(box.value));
otherLanguage.addEventListener("click", () => (otherLanguage.hash = location.hash));
