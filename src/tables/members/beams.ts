// A beam is the envelope of all its rows.
import { atMost } from "../../core/numeric";
import type { Text } from "../../core/text";
import type { Basis } from "../../functions/basis";
import { addressOf, area } from "../../sheets/area";
import type { MomentSign } from "../choices";
import { END_FORCES } from "../mapping/completeness";
import { hasStations, subjectOf, type Mapping } from "../mapping/mapping";
import { atRow, refuse } from "../problems";
import type { Span } from "../spans/spans";
import { slotOf } from "./cells";
import { envelopeOf, type Envelope, type Moment, NOISE } from "./envelope";
import {
  BadMember,
  directForces,
  largestSize,
  placesOf,
  propertiesOf,
  reject,
  requireForce,
  stationsOf,
  twists,
  type Build,
  type Station,
} from "./frames";
import {
  NOTES,
  copyOf,
  groupsOf,
  largest,
  least,
  memberOf,
  numberIn,
  stepOf,
  type Entry,
  type Member,
  type Values,
} from "./member";
import { NO_DESIGN_CASE } from "./selection";

const SECTIONS = ["M_left", "M_mid", "M_right"];

/** The signs of a table of end and span moments, where they can only mean hogging ends and a sagging span. */
export function momentSignOf(mapping: Mapping, entries: readonly Entry[]): MomentSign {
  if (hasStations(mapping)) return "sagging";
  const signs = new Map<string, string>();
  for (const entry of entries) {
    for (const { field, index } of mapping.columns) {
      const M = field && (SECTIONS.includes(field.name) || field.name === "M_ends") ? numberIn(entry, field.name) : 0;
      if (!M) continue;
      const [place, other] = field?.name === "M_mid" ? ["span", "end"] : ["end", "span"];
      const cell = addressOf(area(entry.row, index));
      const clash = signs.get(place + String(M < 0)) ?? (M < 0 ? signs.get(`${other}false`) : undefined);
      if (clash) {
        refuse(
          `The signs of the moments in cells ${clash} and ${cell} may mean a reversal: state what is positive in {moments}.`,
          `Los signos de los momentos de las celdas ${clash} y ${cell} pueden indicar una inversión: indique qué es positivo en {moments}.`,
        );
      }
      if (!signs.has(place + String(M > 0))) signs.set(place + String(M > 0), cell);
    }
  }
  return "unsigned";
}

function sagging(M: number, atEnd: boolean, sign: MomentSign): number {
  if (sign === "sagging" || sign === "hogging") return sign === "sagging" ? M : -M;
  return (atEnd ? -1 : 1) * (sign === "usual" ? M : Math.abs(M));
}

const ENOUGH_STATIONS = 5;
/** In m. A program gives no station inside a frame this short. */
const SHORT_FRAME = 1;

const momentsAt = (stations: readonly Station[], sign: MomentSign): Moment[] =>
  stations.map(({ at, entry }) => ({ at, M: sagging(numberIn(entry, "M"), false, sign) }));

/** Under a uniform load: the peak between two stations whose shears differ in sign, and the middle of a beam that has only two. */
function momentsBetween(stations: readonly Station[], L: number, sign: MomentSign): Moment[] {
  return groupsOf(stations, ({ entry }) => stepOf(entry)).flatMap((series) => {
    const moments = momentsAt(series, sign);
    return series.slice(1).flatMap(({ entry }, i) => {
      const [from, to, before, after] = [
        moments[i],
        moments[i + 1],
        numberIn(series[i].entry, "V"),
        numberIn(entry, "V"),
      ];
      const [width, load] = [to.at - from.at, Math.abs(before - after)];
      const under = (t: number): Moment => ({
        at: from.at + t * width,
        M: from.M + t * (to.M - from.M) + (load * width * L * t * (1 - t)) / 2,
      });
      return [...(before * after < 0 ? [Math.abs(before) / load] : []), ...(series.length === 2 ? [0.5] : [])].map(
        under,
      );
    });
  });
}

/** The envelopes of a beam's design rows and of its service rows. */
type Envelopes = [design: Envelope, service?: Envelope];

function alongStations(
  build: Build,
  { rows, isCoarse }: Span,
  inputs: Values,
  sign: MomentSign,
  notes: Text[],
): Envelopes {
  requireForce(rows, "M");
  requireForce(rows, "V");
  const all = stationsOf(build, rows, inputs);
  const [stations, service] = [false, true].map((wanted) =>
    all.filter(({ entry }) => Boolean(entry.isService) === wanted),
  );
  const places = placesOf(stations);
  const distanceOf = ({ entry }: Station): number => Number(entry.values.station ?? NaN);
  const covered = distanceOf(stations[stations.length - 1]) - distanceOf(stations[0]) || Number(inputs.L);
  const endsSuffice =
    places === 2 && (atMost(covered, SHORT_FRAME * build.metre) || subjectOf(build.mapping) === "spandrel");
  if (places < 3 && !endsSuffice) {
    reject(
      rows[0],
      "the beam has no station inside its span, so its sagging moment is unknown: export it with five or more",
      "la viga no tiene estaciones en el vano, y se desconoce su momento positivo: expórtela con cinco o más",
    );
  }
  const envelopeAt = (own: readonly Station[]): Envelope => {
    const between = endsSuffice || isCoarse ? momentsBetween(own, covered, sign) : [];
    return envelopeOf([...momentsAt(own, sign), ...between].sort((a, b) => a.at - b.at));
  };
  const envelope = envelopeAt(stations);
  const shear = (holds: (at: number) => boolean): number =>
    largestSize(
      stations.filter(({ at }) => holds(at)).map(({ entry }) => entry),
      "V",
    );
  inputs.V_left = shear((at) => at < 0.501);
  inputs.V_right = shear((at) => at > 0.499);
  if (envelope.cantilever && inputs.support === undefined) {
    inputs.support = "cantilever";
    notes.push(NOTES.cantilever);
  } else if (endsSuffice || isCoarse) notes.push(NOTES.betweenStations);
  else if (places < ENOUGH_STATIONS) notes.push(NOTES.fewStations);
  return service.length ? [envelope, envelopeAt(service)] : [envelope];
}

const PLACES = [
  ["M_left", 0],
  ["M_ends", 0],
  ["M_mid", 0.5],
  ["M_ends", 1],
  ["M_right", 1],
] as const;

function envelopeAtSections(rows: readonly Entry[], sign: MomentSign): Envelope {
  const moments: Moment[] = [];
  for (const [name, at] of PLACES)
    for (const entry of rows) moments.push({ at, M: sagging(numberIn(entry, name), at !== 0.5, sign) });
  return envelopeOf(moments, 0);
}

const SECTION_FORCES = [...END_FORCES.beam, "M_ends", "V"];

function atSections(design: readonly Entry[], service: readonly Entry[], inputs: Values, sign: MomentSign): Envelopes {
  const bare = design.find(({ values }) => SECTION_FORCES.every((name) => values[name] === undefined));
  if (bare) reject(bare, "it has no moment and no shear", "no tiene momentos ni cortantes");
  for (const name of ["V_left", "V_right"]) {
    inputs[name] = Math.max(largestSize(design, name), largestSize(design, "V"));
    // With none at all, RC.BEAM takes what statics needs. Another combination's shear would hide the lack.
    const lacking = inputs[name] && design.find(({ values }) => (values[name] ?? values.V) === undefined);
    if (lacking) requireForce([lacking], name);
  }
  return service.length
    ? [envelopeAtSections(design, sign), envelopeAtSections(service, sign)]
    : [envelopeAtSections(design, sign)];
}

/** A compression under this share of fck·b·h earns no row of its own. */
const SLIGHT_COMPRESSION = 0.01;
const ROUNDING = 1e-6;

/** The axial forces to check the whole envelope with: its two extremes cover all between them. */
function axialForces(rows: readonly Entry[], { b, h }: Values, { units, materials }: Basis): number[] {
  const squash = (materials.fck * Number(b) * Number(h) * units.factor.size ** 2) / units.factor.force;
  const forces = rows.map((entry) => numberIn(entry, "N")).map((N) => (Math.abs(N) < ROUNDING * squash ? 0 : N));
  const [low, high] = [least(forces), largest(forces)];
  return high === low || high <= SLIGHT_COMPRESSION * squash ? [low] : [low, high];
}

/** An empty cell does not say that there is none. */
const hasTorsion = ({ columns }: Mapping, { values }: Entry): boolean =>
  columns.some((column) => column.field?.name === "T" && values[slotOf(column)] !== undefined);

export interface Beams {
  members: Member[];
  upsideDown: boolean;
}

export function beamOf(build: Build, span: Span, sign: MomentSign, basis: Basis): Beams {
  const inputs = propertiesOf(build, span.rows);
  const rows = span.rows.filter(({ isService }) => !isService);
  const serviceRows = span.rows.filter(({ isService }) => isService);
  if (!rows.length) throw new BadMember(atRow(span.rows[0].row, NO_DESIGN_CASE));
  const notes: Text[] = [];
  const atStations = hasStations(build.mapping);
  const [{ moments, upsideDown }, service] = atStations
    ? alongStations(build, span, inputs, sign, notes)
    : atSections(rows, serviceRows, inputs, sign);
  Object.assign(inputs, moments);
  for (const [name, value] of Object.entries(directForces(build, rows)))
    inputs[name] = Math.max(Number(value), Number(inputs[name] ?? 0));
  if (service) {
    const { M_left, M_mid, M_right } = service.moments;
    for (const [name, M] of Object.entries({ Ms_left: M_left, Ms_mid: M_mid, Ms_right: M_right })) inputs[name] ||= M;
    inputs.Ns ??= axialForces(serviceRows, inputs, basis)[0];
  }

  const { M_left, M_mid, M_right } = moments;
  if (inputs.M_left_pos || inputs.M_right_pos) notes.push(NOTES.endSags);
  if (((M_left || M_mid) && !inputs.V_left) || ((M_right || M_mid) && !inputs.V_right)) notes.push(NOTES.noShear);
  if (inputs.M_mid_neg) notes.push(NOTES.spanHogs);
  const bending = largest(Object.values(moments));
  const T = Number(inputs.T ?? NaN);
  const isTwisted = T > NOISE * bending;
  if (!isTwisted || !basis.code.torsion) inputs.T = undefined;
  if (twists(build, rows, bending, basis.code.torsion ? 0 : T || 0)) notes.push(NOTES.notChecked);

  const forces = axialForces(rows, inputs, basis);
  if (forces.length > 1) notes.push(NOTES.twoAxial);
  const labels = forces.length > 1 ? ["N min", "N max"] : [""];
  const members = forces.map((N, i) => memberOf(rows[0], [labels[i]], copyOf(inputs, { N }), notes));
  const isReversed = inputs.M_left_pos || inputs.M_mid_neg || inputs.M_right_pos;
  const hasNoTorsion = !isTwisted && rows.every((row) => hasTorsion(build.mapping, row));
  const zeros = [...(atStations && !isReversed ? ["M_mid_neg"] : []), ...(hasNoTorsion ? ["T"] : [])];
  if (zeros.length) for (const member of members) member.zeros = zeros;
  return { members, upsideDown };
}
