// What the model's definitions say each combination is for.
import { isGravity, isPermanent } from "../members/case-names";
import type { Tables } from "./records";

export type Purpose = "design" | "service";

interface Definition {
  /** What SAP2000 designs concrete with it for. */
  stated: string;
  terms: { load: string; factor: number }[];
}

const DEEPEST = 8;

/** By load pattern: "Dead", "Live", "Wind"… */
export const loadTypesOf = (tables: Tables): Map<string, string> =>
  new Map(
    tables.rows(/^loadpattern(definition)?s$/).map((row) => [row.words("name loadpat"), row.words("type designtype")]),
  );

/**
 * A combination that factors a load up is for design, whatever its name. One of gravity loads alone, with the
 * permanent ones at 1, is for service. Others, such as 0.9D + W, are left to their names.
 */
export function purposesOf(tables: Tables): Map<string, Purpose> {
  const definitions = new Map<string, Definition>();
  let name = "";
  for (const row of tables.rows(/^(load)?combination(definition)?s$/)) {
    name = row.words("name comboname") || name;
    const definition = definitions.get(name) ?? { stated: row.words("concdesign"), terms: [] };
    const load = row.words("loadname casename loadcasecombo");
    if (load) definition.terms.push({ load, factor: row.number("sf scalefactor", "ratio") ?? NaN });
    definitions.set(name, definition);
  }
  if (!definitions.size) return new Map();
  const types = loadTypesOf(tables);
  const weighs = (load: string): boolean =>
    types.has(load) ? /dead|live|snow/i.test(types.get(load) as string) : isGravity(load);
  const stays = (load: string): boolean =>
    types.has(load) ? /dead/i.test(types.get(load) as string) : isPermanent(load);

  const known = new Map<string, Purpose | undefined>();
  function purposeOf(combination: string, depth: number): Purpose | undefined {
    if (known.has(combination) || depth > DEEPEST) return known.get(combination);
    const { stated, terms } = definitions.get(combination) as Definition;
    const ofTerms = terms.map(({ load, factor }): Purpose | undefined => {
      if (definitions.has(load)) return Math.abs(factor) > 1 ? "design" : purposeOf(load, depth + 1);
      if (!weighs(load)) return undefined;
      return factor > 1 ? "design" : factor === 1 || (factor >= 0 && !stays(load)) ? "service" : undefined;
    });
    const isService = /^serv/i.test(stated) || (terms.length > 0 && ofTerms.every((each) => each === "service"));
    const isDesign = ofTerms.includes("design") || /^strength/i.test(stated);
    known.set(combination, isDesign ? "design" : isService ? "service" : undefined);
    return known.get(combination);
  }
  return new Map(
    [...definitions.keys()].flatMap((each) => {
      const purpose = purposeOf(each, 0);
      return purpose ? [[each, purpose] as const] : [];
    }),
  );
}
