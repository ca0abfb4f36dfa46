// The names of concretes and steels, wherever a strength is asked for.
import { text, type Text } from "../../core/text";
import { BadInput } from "../cells";
import { readTyped } from "../units/typed";
import type { Parameter } from "./parameter";

type Material = "concrete" | "steel";

/** A name as capitals with no spaces or hyphens, and its strength with its unit. Undefined where there is no such grade. */
type Grade = readonly [name: RegExp, strength: (number: number, second?: number) => string | undefined];

/** EN 206: the cube strength of each cylinder strength. C28/35 and C32/40 are in national annexes. */
const CUBES = new Map(
  "8/10 12/15 16/20 20/25 25/30 28/35 30/37 32/40 35/45 40/50 45/55 50/60 55/67 60/75 70/85 80/95 90/105 100/115"
    .split(" ")
    .map((pair) => pair.split("/").map(Number) as [number, number]),
);

const inMPa = (number: number, exists: boolean): string | undefined => (exists ? `${number} MPa` : undefined);

/** Bolivia's and Spain's older names are in kgf/cm², from H-125 up. H-100 is a grade in either unit. */
const hormigon = (number: number): string | undefined =>
  number >= 125 && number <= 600 && number % 5 === 0 ? `${number} kgf/cm²` : inMPa(number, number < 100);

const GRADES: Readonly<Record<Material, readonly Grade[]>> = {
  concrete: [
    [/^H[AMP]100(?:\/.*)?$/, () => "100 MPa"],
    [/^H[AMP]?(\d+(?:\.5)?)(?:\/[A-Z].*)?$/, hormigon],
    [/^C(\d+)\/(\d+)(?:[,/]?X.*)?$/, (cylinder, cube) => inMPa(cylinder, CUBES.get(cylinder) === cube)],
    [/^C(\d+)$/, (cylinder) => inMPa(cylinder, CUBES.has(cylinder) || (cylinder % 5 === 0 && cylinder < 100))],
  ],
  steel: [
    [/^B(\d{3})(?:SD|[STABC])?$/, (number) => inMPa(number, [400, 420, 450, 500, 550, 600].includes(number))],
    [/^(?:ADN|ADM|ATR|AM|AL)(\d+)[SN]?$/, (number) => inMPa(number, [220, 420, 500].includes(number))],
    [
      /^AE?H(\d+)[NFLST]?$/,
      (number) =>
        [4000, 4200, 5000, 6000].includes(number)
          ? `${number} kgf/cm²`
          : inMPa(number, [215, 400, 420, 500, 600].includes(number)),
    ],
    [
      /^(?:(?:ASTM)?A(?:615|706)M?,?)?GR(?:AD[EO]|\.)?(\d+)$/,
      (number) =>
        [40, 50, 60, 75, 80, 100].includes(number)
          ? `${number} ksi`
          : inMPa(number, [280, 350, 420, 500, 520, 550, 690].includes(number)),
    ],
  ],
};

const EXAMPLES = { concrete: "HA-25, C30/37, H-25", steel: "B500S, ADN 420, AH-500, Grade 60" };

const OF_THE_OTHER: Readonly<Record<Material, Text>> = {
  concrete: text("names a steel, not a concrete", "nombra un acero, no un hormigón"),
  steel: text("names a concrete, not a steel", "nombra un hormigón, no un acero"),
};

const LONGEST = 60;

function strengthOf(written: string, material: Material): string {
  const name = written
    .slice(0, LONGEST)
    .toUpperCase()
    .replace(/(\d),(\d)/, "$1.$2")
    // Digits that are apart stay apart, so that "H-25-5" is not H-255.
    .replace(/(\d)[\s‐-―-]+(?=\d)/g, "$1_")
    .replace(/[\s‐-―-]/g, "");
  const gradeOf = (each: Material): Grade | undefined => GRADES[each].find(([pattern]) => pattern.test(name));
  const grade = gradeOf(material);
  const [, number, second] = grade?.[0].exec(name) ?? [];
  const strength = grade?.[1](Number(number), Number(second));
  if (strength) return strength;
  if (gradeOf(material === "steel" ? "concrete" : "steel")) throw new BadInput(OF_THE_OTHER[material]);
  throw new BadInput(
    grade
      ? text(
          "is not a grade that RC can be sure of: give the strength with its unit",
          "no es una clase que RC pueda leer con certeza: indique la resistencia con su unidad",
        )
      : text(
          `must be a strength, or a grade such as ${EXAMPLES[material]}`,
          `debe ser una resistencia, o una clase como ${EXAMPLES[material]}`,
        ),
  );
}

/** A strength that may be given by its grade. */
export const orGrade = (material: Material, parameter: Parameter<number>): Parameter<number> => ({
  ...parameter,
  about: text(
    `${parameter.about.en}, or its grade: ${EXAMPLES[material]}`,
    `${parameter.about.es}, o su clase: ${EXAMPLES[material]}`,
  ),
  read: (cell, context) =>
    parameter.read(typeof cell === "string" && !readTyped(cell) ? strengthOf(cell, material) : cell, context),
});
