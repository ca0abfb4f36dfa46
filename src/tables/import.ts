// From a mapped table to the members of a schedule.
import { mapText, type Text } from "../core/text";
import type { Basis } from "../functions/basis";
import type { Choices, DecimalMark, MomentSign } from "./choices";
import { caseWarnings, columnNotices, spanNotices } from "./describe";
import { dropUnknownExposures } from "./exposure";
import { importFootings } from "./footings/footings";
import { assumptions, givenValues } from "./given";
import { isEmpty } from "./grid";
import { findGaps, requireRightKind } from "./mapping/completeness";
import { hasStations, type Mapping } from "./mapping/mapping";
import { findUnstatedUnits, findWrongUnits, unitNotices } from "./mapping/units";
import { bendingIn, membersOf, spansOf } from "./members/assemble";
import { requireAxesByStatics } from "./members/axes";
import { momentSignOf } from "./members/beams";
import { numberReader, readEntries } from "./members/entries";
import { buildOf, withOwnSection } from "./members/frames";
import { groupsOf, memberKey, type Entry, type Member } from "./members/member";
import { roleByForces } from "./members/roles";
import { selectCases, selectMembers } from "./members/selection";
import { applyModel, argumentsIn, materialNotices, partsFor } from "./model/apply";
import { NO_MODEL, type Model } from "./model/model";
import { requireLikelyAxial, requireLikelySizes } from "./plausibility";
import { Faults, listing, refuse, someOf } from "./problems";

export interface Imported {
  mapping: Mapping;
  members: Member[];
  /** Rows of the table that went into them. */
  rows: number;
  /** What was assumed, and what was left out. */
  notices: Text[];
  /** Where the file differs from the basis, or leaves a doubt that only the user can settle. */
  warnings: Text[];
  decimal?: DecimalMark;
  /** For beams. */
  moments?: MomentSign;
}

export interface Surroundings {
  /** What the file's other tables say. */
  model?: Model;
  /** Whether the table is read for beams and for columns in turn, so that each takes only its own. */
  isShared?: boolean;
  /** Whether the file's other tables are read too, so that this one may have none of the members wanted. */
  isOneOfMany?: boolean;
}

/** Keeps the frames of this kind among those that the model does not sort. */
function ofOwnKind(mapping: Mapping, entries: readonly Entry[]): { entries: Entry[]; notices: Text[] } {
  const frames = groupsOf(entries, memberKey).filter(
    (rows) => (rows[0].modelled?.role ?? roleByForces(rows, bendingIn(mapping))) === mapping.kind,
  );
  const guessed = frames.flatMap(([{ modelled, values }]) => (modelled?.role ? [] : String(values.id)));
  const [en, es] = mapping.kind === "beam" ? ["beams", "vigas"] : ["columns", "pilares"];
  const notice = listing(`Taken as ${en}, by their forces`, `Se toman como ${es}, por sus esfuerzos`, guessed);
  return { entries: frames.flat(), notices: guessed.length ? [notice] : [] };
}

const hasRows = ({ grid, firstRow }: Mapping): boolean =>
  grid.rows.some((cells, row) => row >= firstRow && !cells.every(isEmpty));

const refuseNoRows = (): never =>
  refuse("The table has a header, but no rows.", "La tabla tiene encabezado, pero no filas.");

/** Throws a TableError that names every fault of the whole table. A bad row becomes a member with a `problem`. */
export function importMembers(
  mapping: Mapping,
  basis: Basis,
  choices: Choices = {},
  { model = NO_MODEL, isShared = false, isOneOfMany = false }: Surroundings = {},
): Imported {
  const { kind } = mapping;
  requireRightKind(mapping);
  if (!hasRows(mapping)) refuseNoRows();
  const faults = new Faults();
  const parts = partsFor(mapping, model);
  const given = givenValues(kind, choices.given ?? {}, basis, faults);
  findGaps(mapping, [...Object.keys(given), ...argumentsIn(parts)], faults);
  findWrongUnits(mapping, basis.units, faults);
  findUnstatedUnits(mapping, basis.units, faults);

  const numbers = numberReader(mapping, choices.decimal);
  const read = faults.attempt(() => readEntries(mapping, numbers, basis));
  if (!read?.entries.length) {
    faults.settle();
    return refuseNoRows();
  }
  const modelled = applyModel(mapping, parts, read.entries, given, basis, isShared);
  const own = isShared ? ofOwnKind(mapping, modelled.entries) : { entries: modelled.entries, notices: [] };
  const wanted = faults.attempt(() => selectMembers(own.entries, choices.members, isOneOfMany));
  if (isOneOfMany && !own.entries.some((entry) => wanted?.isWanted(entry)))
    return { mapping, members: [], rows: 0, notices: modelled.notices, warnings: [] };
  if (!own.entries.length) {
    const { en, es } = mapText((language) => modelled.notices.map((notice) => notice[language]).join(" "));
    faults.add(
      `The table has no concrete member of this kind. ${en}`,
      `La tabla no tiene elementos de hormigón de este tipo. ${es}`,
    );
  }
  const build = buildOf(mapping, given, basis.units);
  // Before any case is left out, as its row may be the one that has the section.
  const all = withOwnSection(build, own.entries);
  if (kind === "footing") {
    const entries = all.filter((entry) => wanted?.isWanted(entry));
    faults.attempt(() => requireLikelySizes(mapping, entries));
    faults.settle();
    const { members, notices } = importFootings(build, entries, { basis, choices, model, numbers });
    const stated = [assumptions(mapping, given, basis, []), ...unitNotices(mapping, basis.units), ...notices];
    const leftOut = [...(wanted?.notices ?? []), ...columnNotices(mapping, entries, basis), ...read.notices];
    return {
      mapping,
      members,
      rows: entries.length,
      notices: [...stated, ...leftOut],
      warnings: [],
      decimal: numbers.mark,
    };
  }
  const cases = faults.attempt(() => selectCases(mapping, all, choices, model.purposes));
  const entries = (cases?.entries ?? []).filter((entry) => wanted?.isWanted(entry));

  faults.attempt(() => requireLikelySizes(mapping, cases ? entries : all));
  if (kind === "column" && !choices.axial) faults.attempt(() => requireLikelyAxial(mapping, cases ? entries : all));
  if (mapping.header.layout.id === "cypecad") faults.attempt(() => requireAxesByStatics(mapping, read.entries));
  const moments =
    kind === "beam" ? (choices.moments ?? faults.attempt(() => momentSignOf(mapping, entries))) : undefined;
  if (hasStations(mapping) && (moments === "usual" || moments === "unsigned"))
    faults.add(
      "{moments}: with stations, it must be sagging or hogging.",
      "{moments}: con estaciones, debe indicar qué cara tracciona.",
    );
  const broken = faults.any ? read.entries.flatMap(({ problem }) => problem ?? []) : [];
  if (broken.length) {
    const { en, es } = mapText((language) =>
      someOf(
        broken.map((problem) => problem[language]),
        language,
        5,
        300,
      ),
    );
    faults.add(`Rows that cannot be read: ${en}.`, `Filas que no pueden leerse: ${es}.`);
  }
  faults.settle();

  // A frame that was not asked for may be a piece of a span that was.
  const assembly = { build, basis, choices, model, moments, numbers };
  const spans = spansOf(assembly, cases?.entries ?? []).filter(({ frames }) =>
    frames.some((entry) => wanted?.isWanted(entry)),
  );
  const members = membersOf(assembly, spans);
  const exposures = dropUnknownExposures(kind, [given, ...members.map(({ inputs }) => inputs)], basis);
  const hasService = entries.some(({ isService }) => isService);
  const notices = [
    assumptions(mapping, given, basis, [...argumentsIn(parts), ...(hasService ? ["Ms_mid"] : [])]),
    ...unitNotices(mapping, basis.units),
    ...spanNotices(spans, members),
    ...[wanted, cases, modelled, own].flatMap((step) => step?.notices ?? []),
    ...columnNotices(mapping, entries, basis),
    ...read.notices,
  ];
  return {
    mapping,
    members,
    rows: entries.length,
    notices: notices.filter(({ en }) => en),
    warnings: caseWarnings(mapping).concat(
      exposures,
      materialNotices(parts.all.length ? spans.flatMap(({ frames }) => frames) : [], basis),
    ),
    decimal: numbers.mark,
    moments,
  };
}
