// Gives the rows of a table of forces their sizes, lengths and materials from the model.
import { mapText, numberInWords, text, type Text } from "../../core/text";
import type { Basis } from "../../functions/basis";
import { kindIn } from "../mapping/completeness";
import { subjectOf, type Mapping } from "../mapping/mapping";
import {
  groupsOf,
  largest,
  memberKey,
  nameOf,
  numberIn,
  type Entry,
  type Member,
  type Values,
} from "../members/member";
import { atRow, listing, quote, someOf } from "../problems";
import type { Model } from "./model";
import { Parts, type Part } from "./parts";
import type { Material } from "./sections";

/** Those that the rows of this table may name. */
export function partsFor(mapping: Mapping, model: Model): Parts {
  if (mapping.header.layout.id !== "csi") return new Parts();
  const subject = subjectOf(mapping);
  return subject === "pier" ? model.piers : subject === "spandrel" ? model.spandrels : model.frames;
}

/** The arguments that the model gives, to some members at least. */
export const argumentsIn = ({ all }: Parts): string[] => [
  ...(all.some(({ section }) => section?.sides) ? ["b", "h"] : []),
  ...(all.some(({ length, farOffset }) => length || farOffset !== undefined) ? ["L"] : []),
];

function valuesOf(part: Part, rows: readonly Entry[], { kind }: Mapping, { units }: Basis): Values {
  const { section, length, farOffset } = part;
  const { b, h, bf, hf } = section?.sides ?? {};
  const values: Values = {};
  for (const [name, size] of Object.entries(kind === "beam" ? { b, h, bf, hf } : { b, h }))
    if (size) values[name] = size / units.factor.size;
  if (length) values.L = length / units.factor.span;
  else if (farOffset !== undefined)
    values.L = largest(rows.map((entry) => numberIn(entry, "station"))) + farOffset / units.factor.span;
  return values;
}

const FOLDED = text(
  "this pier's panels are not in one plane, so it is no rectangle: check it with RC.CORE or RC.SECTION",
  "los paños de este muro no están en un plano, y no es un rectángulo: compruébelo con RC.CORE o RC.SECTION",
);

/** Why RC cannot check a part as a rectangle. */
export function misfitOf({ section, isFolded }: Part, { kind }: Mapping): Text | undefined {
  if (isFolded) return FOLDED;
  if (!section?.shape || (section.sides ? kind === "beam" || !section.sides.bf : /rect/i.test(section.shape)))
    return undefined;
  return text(
    `its section ${quote(section.name)} is no rectangle: check it with RC.SECTION`,
    `su sección ${quote(section.name)} no es rectangular: compruébela con RC.SECTION`,
  );
}

export interface Applied {
  entries: Entry[];
  notices: Text[];
}

/** Leaves out the frames of another kind or material, and fills the others' rows. `given` serves where the model is silent. */
export function applyModel(
  mapping: Mapping,
  parts: Parts,
  entries: Entry[],
  given: Values,
  basis: Basis,
  isShared: boolean,
): Applied {
  if (!parts.all.length) return { entries, notices: [] };
  const sortsKinds = kindIn(mapping.header) === undefined;
  const hasSections = argumentsIn(parts).includes("b");
  const left = { otherKind: [] as string[], otherMaterial: [] as string[] };
  const kept = groupsOf(entries, memberKey).filter((rows) => {
    const [first] = rows;
    const { storey = "", id = "", unique = "" } = first.values;
    const part = parts.find(String(storey), String(id), String(unique)) ?? {};
    const isOtherKind = sortsKinds && part.role !== undefined && part.role !== mapping.kind;
    if (isOtherKind || part.section?.isConcrete === false) {
      left[isOtherKind ? "otherKind" : "otherMaterial"].push(nameOf(first));
      return false;
    }
    const values = Object.entries(valuesOf(part, rows, mapping, basis));
    for (const entry of rows) {
      entry.modelled = part;
      for (const [name, value] of values) entry.values[name] ??= value;
    }
    const lacks = (name: string): boolean => (first.values[name] ?? given[name]) === undefined;
    if (hasSections && (lacks("b") || lacks("h")) && !misfitOf(part, mapping)) {
      const named = part.section ? ` ${quote(part.section.name)}` : "";
      first.problem ??= atRow(
        first.row,
        text(
          `the file does not give the sides of its section${named}: export the section tables too, with their units`,
          `el archivo no da los lados de su sección${named}: exporte también las tablas de secciones, con sus unidades`,
        ),
      );
    }
    return true;
  });
  const others = mapping.kind === "beam" ? ["Columns", "Pilares"] : ["Beams", "Vigas"];
  const overruled = argumentsIn(parts).filter((name) => given[name] !== undefined);
  const notices = [
    !isShared &&
      left.otherKind.length > 0 &&
      listing(`${others[0]}, not read here`, `${others[1]}, que no se leen aquí`, left.otherKind),
    left.otherMaterial.length > 0 &&
      listing("Not of concrete, not checked", "No son de hormigón, y no se comprueban", left.otherMaterial),
    overruled.length > 0 &&
      listing(
        "Where the model has its own, it wins over the value for all",
        "Donde el modelo tiene el suyo, prevalece sobre el valor para todos",
        overruled,
      ),
  ];
  return { entries: kept.flat(), notices: notices.filter((notice) => notice !== false) };
}

/** 250 kgf/cm² is 24.5 MPa or 25, by the g that converts it. */
const SAME_STRENGTH = 0.025;

type Strength = "fck" | "fyk";

const materialsOf = (parts: readonly (Part | undefined)[], name: Strength): Material[] =>
  parts.flatMap((part) => (name === "fck" ? part?.section?.concrete : part?.section?.steel) ?? []);

/** The strengths of a member's parts that are under the basis's, in its units. A stronger one is never counted. */
export function weakerOf(parts: readonly (Part | undefined)[], { materials, units }: Basis): Member["materials"] {
  const weaker = (["fck", "fyk"] as const).flatMap((name) => {
    const least = Math.min(...materialsOf(parts, name).map(({ strength = Infinity }) => strength));
    const isWeaker = least < (1 - SAME_STRENGTH) * materials[name];
    return isWeaker ? [[name, Number((least / units.factor.stress).toPrecision(4))] as const] : [];
  });
  return weaker.length ? Object.fromEntries(weaker) : undefined;
}

/** A line for each material that differs from the basis's, or whose strength the file does not give. */
export function materialNotices(members: readonly Entry[], { materials, units }: Basis): Text[] {
  return (["fck", "fyk"] as const).flatMap((name) => {
    const uses = members.flatMap((entry) =>
      materialsOf([entry.modelled], name).map((material) => ({ entry, material })),
    );
    return groupsOf(uses, ({ material }) => material.name).flatMap((group) => {
      const { name: called, strength, byName } = group[0].material;
      if (strength && Math.abs(strength / materials[name] - 1) <= SAME_STRENGTH) return [];
      return mapText((language) => {
        const amount = (value: number): string =>
          `${numberInWords(Number((value / units.factor.stress).toPrecision(4)), language)} ${units.symbol("stress")}`;
        const who = someOf(
          group.map(({ entry }) => nameOf(entry)),
          language,
          3,
        );
        const [material, basis] = [quote(called), amount(materials[name])];
        if (!strength) {
          return text(
            `The file does not give ${name} of the material ${material}, so the basis's ${basis} is taken: ${who}.`,
            `El archivo no da ${name} del material ${material}, y se toma el de las bases, ${basis}: ${who}.`,
          )[language];
        }
        const [own, taken] = [amount(strength), amount(Math.min(strength, materials[name]))];
        return text(
          `The material ${material} differs from the basis: ${name} is ${own}${byName ? " by its name" : ""}, not ${basis}. Checked with the lower, ${taken}: ${who}.`,
          `El material ${material} difiere de las bases: ${name} es ${own}${byName ? " según su nombre" : ""}, no ${basis}. Se comprueba con el menor, ${taken}: ${who}.`,
        )[language];
      });
    });
  });
}
