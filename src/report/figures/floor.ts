// A floor's plan, and its maps two by two.
import { LAYERS, MAPS, mapsOf, shadeOf, type FloorMap, type FloorMaps } from "../../core/floors/maps";
import { isLine, type Box, type FloorModel } from "../../core/floors/model";
import { between, boxOf } from "../../core/floors/plane";
import type { Point } from "../../core/sections/geometry";
import { text } from "../../core/text";
import type { Deflecting } from "../../functions/catalogue/floors/deflection";
import type { Designed } from "../../functions/catalogue/floors/design";
import { INK, type Look, type Shape, type Spot } from "../../sheets/drawing/model";
import { box, dimension, dot, label, line, polygon } from "../../sheets/drawing/shapes";
import { shadesOf } from "../../sheets/kinds/floors/shades";
import { WIDTH, Wording, type Figure, type Portrait } from "./portrait";

type Out = Designed & Deflecting;

const CELLS_ALONG = 48;
const WHITE = "#ffffff";

interface View {
  at(this: void, point: Point): Spot;
  scale: number;
  height: number;
}

/** The outline, centred across `width` from a corner, and at most `most` high. */
function viewOf({ outline }: FloorModel, [left, top]: Spot, width: number, most: number): View {
  const bounds = boxOf(outline.rings[0]);
  const scale = Math.min(width / outline.width, most / outline.height);
  const start = left + (width - scale * outline.width) / 2;
  return {
    at: ({ x, y }) => [start + scale * (x - bounds.left), top + scale * (bounds.top - y)],
    scale,
    height: scale * outline.height,
  };
}

const rectangle = ({ at }: View, { left, bottom, right, top }: Box, look: Look): Shape =>
  box(at({ x: left, y: bottom }), at({ x: right, y: top }), look);

function supportsOf({ floor, design }: Out, view: View): Shape[] {
  const lines = floor.model.supports.filter(isLine).map((each) => {
    const width = each.kind === "beam" ? each.b : (each.t ?? 0);
    const stroke = each.kind === "beam" ? INK.tie : INK.faint;
    return line([each.from, each.to].map(view.at), { stroke, weight: Math.max(width * view.scale, 1.5) });
  });
  const pads = design.value.pads.map((pad) => {
    const fill = pad.table === "loads" ? INK.load : INK.line;
    return pad.size ? rectangle(view, pad.box, { fill, stroke: fill }) : dot(view.at(pad), 2, fill);
  });
  return [...lines, ...pads];
}

function planOf(out: Out, words: Wording): Figure {
  const { model } = out.floor;
  const view = viewOf(model, [40, 14], WIDTH - 80, 320);
  const { left, bottom, right, top } = boxOf(model.outline.rings[0]);
  const [origin, far] = [view.at({ x: left, y: bottom }), view.at({ x: right, y: top })];
  const numbered = (row: number, place: Point, colour: string): Shape => {
    const [x, y] = view.at(place);
    return label(String(row), [x + 2, y - 6], { align: "start", size: 8, colour });
  };
  const shapes = [
    ...model.outline.rings.map((ring, i) =>
      polygon(ring.map(view.at), { fill: i ? WHITE : INK.concrete, weight: 0.9 }),
    ),
    ...model.zones.flatMap((zone) => (zone.box ? rectangle(view, zone.box, { stroke: INK.faint, dashed: true }) : [])),
    ...supportsOf(out, view),
    ...model.loads.flatMap((load) =>
      load.shape === "line"
        ? line([load.from, load.to].map(view.at), { stroke: INK.load, dashed: true, weight: 1.2 })
        : load.shape === "area" && load.box
          ? rectangle(view, load.box, { stroke: INK.load, dashed: true })
          : [],
    ),
    ...model.supports.filter(isLine).map(({ row, from, to }) => {
      const { x, y } = between(from, to, 0.4);
      return numbered(row, { x: x + 3 / view.scale, y: y + 3 / view.scale }, INK.tie);
    }),
    ...out.design.value.pads.map(({ row, table, box: own }) =>
      numbered(row, { x: own.right, y: own.top }, table === "loads" ? INK.load : INK.line),
    ),
    ...dimension(origin, [far[0], origin[1]], 14, words.amount(right - left, "span")),
    ...dimension([origin[0], far[1]], origin, -14, words.amount(top - bottom, "span")),
  ];
  const caption = text(
    "Plan, to scale, with x to the right and y upward. Numbers are rows of the table of supports. Loads are in red, with their own rows.",
    "Planta, a escala, con x hacia la derecha e y hacia arriba. Los números son filas de la tabla de apoyos. Las cargas van en rojo, con sus propias filas.",
  );
  return { drawing: { width: WIDTH, height: view.height + 46, shapes }, caption: words.say(caption) };
}

const MAP = { width: WIDTH / 2, margin: 10, top: 18, most: 190, key: 36 };

function mapOf(
  out: Out,
  { cells }: FloorMaps,
  map: FloorMap,
  left: number,
  words: Wording,
): { shapes: Shape[]; height: number } {
  const { model } = out.floor;
  const [[kind, title], colours, peak] = [MAPS[map.key], shadesOf(map.key), map.peak ?? 0];
  const view = viewOf(model, [left + MAP.margin, MAP.top], MAP.width - 2 * MAP.margin, MAP.most);
  const [keyTop, step] = [MAP.top + view.height + 8, (MAP.width - 60) / colours.length];
  const edges = [...colours, ""].map((_, i) => left + 30 + i * step);
  const shapes = [
    label(`${words.say(title)} [${words.unit(kind)}]`, [left + MAP.width / 2, 7]),
    ...cells.map((cell, i) => {
      const fill = colours[shadeOf(map.values[i], peak, colours.length)];
      return rectangle(view, cell, { fill, stroke: fill, weight: 0.4 });
    }),
    ...model.outline.rings.map((ring, i) => polygon(ring.map(view.at), { fill: i ? WHITE : undefined, weight: 0.8 })),
    ...supportsOf(out, view),
    ...colours.map((fill, i) => box([edges[i], keyTop], [edges[i + 1], keyTop + 7], { fill, weight: 0.4 })),
    ...edges.slice(1).map((x, i) => {
      const value = words.inUnits((peak * (i + 1)) / colours.length, kind);
      return label(words.plain(Number(value.toPrecision(3))), [x, keyTop + 15], { size: 8 });
    }),
  ];
  return { shapes, height: MAP.top + view.height + MAP.key };
}

const CAPTIONS = {
  movement: text("Deflection, positive downward.", "Flecha, positiva hacia abajo."),
  soil: text("Under the unfactored loads.", "Con las cargas sin mayorar."),
  m: text(
    "Wood–Armer design moments, averaged over strips.",
    "Momentos de cálculo de Wood–Armer, promediados por bandas.",
  ),
  As: text("The steel placed: the mesh and the extra bars.", "Armadura dispuesta: la malla y los refuerzos."),
};

function mapFigures(out: Out, words: Wording): Figure[] {
  const all = mapsOf(out.floor, out.design.value, out.deflection.value, CELLS_ALONG);
  return Array.from({ length: 1 + LAYERS.length }, (_, i): Figure => {
    const pair = all.maps.slice(2 * i, 2 * i + 2).filter(({ peak }) => peak !== undefined);
    const drawn = pair.map((map, side) => mapOf(out, all, map, side * MAP.width, words));
    const topic = i ? (pair[0].key.startsWith("m") ? "m" : "As") : out.deflection.value ? "movement" : "soil";
    return {
      drawing: { width: WIDTH, height: drawn[0].height, shapes: drawn.flatMap(({ shapes }) => shapes) },
      caption: words.say(CAPTIONS[topic]),
    };
  });
}

export const floorPortrait: Portrait = {
  inBrief(solved) {
    const [{ floor, design }, words] = [solved.out as Out, new Wording(solved)];
    return [words.equal("h", floor.model.h, "size"), words.amount(design.value.mass, "mass")];
  },
  figures(solved) {
    const [out, words] = [solved.out as Out, new Wording(solved)];
    return [planOf(out, words), ...mapFigures(out, words)];
  },
  tables: { at_supports: ["d"], at_loads: ["d"], bars: ["kind", "m_Ed"] },
};
