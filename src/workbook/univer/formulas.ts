// A formula as Univer's engine calculates it. The engine has no A1# and no names, and mixes up variables of one name.
import { NAMESPACE } from "../../functions/namespace";
import { areaAt, ref } from "../../sheets/area";
import type { Area, Sheet } from "../../sheets/model";
import { Unwritable, partsOf, type Part } from "../formula-parts";

/** This engine keeps empty cells apart from zeros, and is slow at an IF over a whole table. */
const AS_TYPED = /IF\(([$A-Z\d:]+)="","",\1\)(?=[,)])/g;

const beyond = (what: string): Unwritable => new Unwritable(`${what}, which RC cannot calculate without Excel`);

function namedCells(name: string, { names }: Sheet): string {
  const cells = Object.entries(names).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
  if (!cells) throw new Unwritable(`uses the name ${name}, which its sheet does not have`);
  return ref(cells);
}

/** A formula of one result spills over its own cell alone. */
function spillOf(anchor: string, { entries }: Sheet, spills: readonly Area[]): string {
  const at = areaAt(anchor) as Area;
  const isHere = ({ row, column }: Pick<Area, "row" | "column">): boolean => row === at.row && column === at.column;
  if (typeof entries.find(isHere)?.content !== "object") throw new Unwritable(`has ${anchor}#, but no formula there`);
  return ref(spills.find(isHere) ?? at);
}

/** Throws Unwritable where the engine would give an error, which IFERROR could hide, for want of something. */
export function forEngine(
  formula: string,
  sheet: Sheet,
  spills: readonly Area[],
  hasFunction: (name: string) => boolean,
): string {
  function spelled({ kind, text, id }: Part, next?: Part): string {
    switch (kind) {
      case "rc":
        return `${NAMESPACE}.${text}`;
      case "builtIn":
        if (!hasFunction(text)) throw beyond(`calls ${text}`);
        return text;
      case "passed":
        throw beyond(`passes ${text} with no LAMBDA round it`);
      case "variable":
        if (next?.text === "(") throw beyond(`calls its variable ${text}`);
        return `variable_${id}_`;
      case "name":
        return namedCells(text, sheet);
      case "spill":
        return spillOf(text, sheet, spills);
      default:
        return text;
    }
  }
  return partsOf(formula.includes('"exact=yes') ? formula.replace(AS_TYPED, "$1") : formula)
    .map((part, i, parts) => spelled(part, parts.at(i + 1)))
    .join("");
}
