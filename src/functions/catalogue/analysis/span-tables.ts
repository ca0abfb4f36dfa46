// The forces of RC.SPANS, as tables for the functions that design its spans.
import { letterOf } from "../../../core/analysis/terms";
import { cleanMoment, designSpanOf, type SectionEnvelope } from "../../../core/analysis/span-forces";
import type { Result, Step } from "../../define";
import { about, headedTable, type Columns } from "../parts/result-tables";
import { BEAM_COLUMNS, FOR_BEAM, type BeamRow } from "./beam-table";

/** A span with its elastic envelopes: under the design loads, and under the lasting ones. */
export interface EnvelopedSpan extends Pick<BeamRow, "id" | "b" | "h" | "L"> {
  design: readonly SectionEnvelope[];
  lasting: readonly SectionEnvelope[];
  hasFreeEnd: boolean;
}

type Zone = Pick<BeamRow, "id" | "b" | "h"> & Record<"M" | "V" | "Ms", number>;

const beamRow = ({ design, lasting, hasFreeEnd, ...span }: EnvelopedSpan): BeamRow => ({
  ...span,
  ...designSpanOf(design, lasting, span.L, hasFreeEnd),
});

const least = (sizes: readonly (number | undefined)[]): number | undefined =>
  sizes.includes(undefined) ? undefined : Math.min(...(sizes as number[]));

/** The top of each support that hogs, with the thinner of its two slabs, and the bottom of each span that sags. */
function zonesOf(spans: readonly EnvelopedSpan[]): Zone[] {
  const rows = spans.map(beamRow);
  function support(node: number): Zone {
    const sides = [[rows[node - 1], 1] as const, [rows[node], 0] as const].filter(([row]) => row);
    const worst = (force: (row: BeamRow, end: number) => number): number =>
      Math.max(...sides.map(([row, end]) => force(row, end)));
    return {
      id: letterOf(node),
      b: least(sides.map(([{ b }]) => b)),
      h: least(sides.map(([{ h }]) => h)),
      M: worst(({ M }, end) => M[2 * end]),
      V: worst(({ V }, end) => V[end]),
      Ms: worst(({ Ms }, end) => Ms[2 * end]),
    };
  }
  function span({ id, b, h, M, Ms }: BeamRow, i: number): Zone {
    // The bottom bars answer for the shear wherever the top ones may not be in tension.
    const sagging = spans[i].design.filter(({ M: [, greatest] }) => cleanMoment(greatest) >= 0);
    return { id, b, h, M: M[1], Ms: Ms[1], V: Math.max(0, ...sagging.map(({ V }) => Math.max(-V[0], V[1]))) };
  }
  return [support(0), ...rows.flatMap((row, i) => [span(row, i), support(i + 1)])].filter(({ M }) => M > 0);
}

const ZONE_COLUMNS: Columns<Zone> = {
  id: ["count", ({ id }) => id],
  width: ["span", ({ b }) => b],
  h: ["size", ({ h }) => h],
  M: ["moment", ({ M }) => M],
  V: ["force", ({ V }) => V],
  Ms: ["moment", ({ Ms }) => Ms],
};

const FOR_SLAB = about(
  ["Zones", "Zonas"],
  "A row for each support that hogs, by its letter, and each span that sags, headed for RC.SCHEDULE and SLABZONE",
  "Una fila por apoyo con momento negativo, con su letra, y por vano con positivo, con encabezados para RC.SCHEDULE y SLABZONE",
);

interface Enveloped {
  enveloped: () => EnvelopedSpan[];
}

export const designTables = (source: Step["source"]): Record<"beams" | "zones", Result<Enveloped>> => ({
  beams: headedTable(FOR_BEAM, source, (r: Enveloped) => r.enveloped().map(beamRow), BEAM_COLUMNS),
  zones: headedTable(FOR_SLAB, source, (r: Enveloped) => zonesOf(r.enveloped()), ZONE_COLUMNS),
});
