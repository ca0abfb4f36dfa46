import { fold } from "../core/text";
import { CATALOGUE, GROUPS } from "../functions/catalogue";
import type { Definition } from "../functions/define";
import { NAMESPACE } from "../functions/namespace";

/** Where a word may be found, from the most telling place to the least. Both languages are always searched. */
function placesOf({ name, summary, group, results }: Definition): string[] {
  const steps = Object.entries(results).flatMap(([key, [{ meaning }]]) => [key, meaning.en, meaning.es]);
  return [[NAMESPACE + name], Object.values(summary), [...Object.values(GROUPS[group]), ...steps]].map((texts) =>
    texts.map(fold).join(" "),
  );
}

const INDEX = CATALOGUE.map((definition) => ({ definition, places: placesOf(definition) }));

/** The functions that match every word of a query, the best first. */
export function searchFunctions(typed: string, namespace = NAMESPACE): Definition[] {
  const query = typed.replace(new RegExp(`\\b${namespace}\\.`, "gi"), `${NAMESPACE}.`);
  const words = query.split(/\s+/).map(fold).filter(Boolean);
  const named = (definition: Definition): number =>
    Number([definition.name, NAMESPACE + definition.name].map(fold).includes(fold(query)));
  return INDEX.map(({ definition, places }) => ({
    definition,
    ranks: words.map((word) => places.findIndex((place) => place.includes(word))),
  }))
    .filter(({ ranks }) => !ranks.includes(-1))
    .sort((p, q) => named(q.definition) - named(p.definition) || Math.max(0, ...p.ranks) - Math.max(0, ...q.ranks))
    .map(({ definition }) => definition);
}
