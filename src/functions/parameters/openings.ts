// Openings in a slab, as one text, so that a schedule holds them in a cell of each row.
import { gapsTo } from "../../core/codes/methods/punching-perimeter";
import type { Connection, Opening } from "../../core/codes/rules/punching";
import { mapText, text, type Text } from "../../core/text";
import { BadInput } from "../cells";
import type { Units } from "../units/units";
import type { Parameter } from "./parameter";
import { readQuantity } from "./quantity";
import { range, type Range } from "./ranges";

const LONGEST = 240;
const SIZE = range("span", 20, 8000);
const PLACE = range("span", -15_000, 15_000);

/** Forgives the rounding of an opening that touches the column. */
const TOUCHING = 0.01;

const LENGTH = String.raw`([-−]?\d+(?:[.,]\d+)?\s*(?:mm|cm|m|in|ft|["'])?)`;
const SIDES = String.raw`(?:${LENGTH}\s*[x×]\s*${LENGTH}|[øφ⌀]\s*${LENGTH})`;
const OPENING = new RegExp(String.raw`^${SIDES}\s*(?:@|at|en)\s*\(?\s*${LENGTH}\s*(?:;|/|,\s)\s*${LENGTH}\s*\)?$`);

const EXPECTED = text(
  'must be sides and centre in m (ft under kip), such as "0.4x0.6 @ 0.8; 0" or "Ø0.2 @ 0; -0.5", with + between openings',
  'deben ser lados y centro en m (ft con kip), como "0,4x0,6 @ 0,8; 0" o "Ø0,2 @ 0; -0,5", con + entre huecos',
);

function readLength(written: string, limits: Range, units: Units): number {
  try {
    return readQuantity(written, limits, units);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    throw new BadInput(mapText((language) => `${written.trim()} ${error.problem[language]}`));
  }
}

/** A round opening counts as the square about it. */
function readOpening(written: string, units: Units): Opening {
  const match = OPENING.exec(written.trim());
  if (!match) throw new BadInput(EXPECTED);
  const sides = match[3] ? [match[3], match[3]] : [match[1], match[2]];
  const [l1, l2] = sides.map((side) => readLength(side, SIZE, units));
  const [x, y] = [match[4], match[5]].map((place) => readLength(place, PLACE, units));
  return { x, y, l1, l2 };
}

export const openingsInSlab: Parameter<Opening[]> = {
  about: text(
    'Openings, in m or ft: sides along c1 and c2, then the centre from the column\'s, positive away from free edges: "0.4x0.6 @ 0.8; 0 + Ø0.2 @ 0; -0.5"',
    'Huecos, en m o ft: lados según c1 y c2, y su centro desde el del pilar, positivo al alejarse de los bordes libres: "0,4x0,6 @ 0,8; 0 + Ø0,2 @ 0; -0,5"',
  ),
  read(cell, { units }) {
    if (typeof cell !== "string" || cell.length > LONGEST) throw new BadInput(EXPECTED);
    return cell
      .toLowerCase()
      .split("+")
      .map((opening) => readOpening(opening, units));
  },
};

function misplaced(connection: Connection, opening: Opening): Text | undefined {
  const { position, c1, c2 } = connection;
  if (Math.max(...gapsTo(connection, opening)) < -TOUCHING)
    return text("overlaps the column", "se solapa con el pilar");
  if ((position !== "interior" && opening.x < -c1 / 2) || (position === "corner" && opening.y < -c2 / 2))
    return text(
      "lies beyond a free edge; distances are positive towards the slab",
      "queda fuera de un borde libre; las distancias son positivas hacia la losa",
    );
  return undefined;
}

/** An opening with a wrong sign or origin would otherwise cast no shadow. */
export function requireBeside(connection: Connection): void {
  connection.openings.forEach((opening, i) => {
    const fault = misplaced(connection, opening);
    if (fault) throw new BadInput(text(`opening ${i + 1} ${fault.en}`, `el hueco ${i + 1} ${fault.es}`), "openings");
  });
}
