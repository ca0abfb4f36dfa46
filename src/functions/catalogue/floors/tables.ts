// The tables of a floor's supports, loads and zones.
import type { Action, Load, Support, Zone } from "../../../core/floors/model";
import { SNAP, lengthOf } from "../../../core/floors/plane";
import { choice, type Words } from "../../parameters/choice";
import { called, type Parameter } from "../../parameters/parameter";
import { quantity } from "../../parameters/quantity";
import * as R from "../../parameters/ranges";
import { field, records } from "../../parameters/records";
import { coordinate } from "./outline";
import { CORNERS, parts } from "./rows";

const MOST_ROWS = 500;

const of = (range: R.Range): Parameter<number> => quantity(range, "", "");
const at = (name: string): Parameter<number> => field("", name, name, coordinate);
const corners = { x1: at("x1"), y1: at("y1"), x2: at("x2"), y2: at("y2") };
const side = of(R.range("size", 50, 5000));
const sides = { b: field("", "b", "b", side), h: field("", "h", "h", side) };
const storey = of(R.range("span", 500, 30_000));

export const SLAB_DEPTH = R.range("size", 40, 5000);

const KINDS: Words<Support["kind"]> = {
  column: ["column", "pilar", "columna"],
  wall: ["wall", "muro"],
  fixed: ["fixed", "empotrado", "empotramiento"],
  beam: ["beam", "viga"],
  spring: ["spring", "muelle", "resorte", "pile", "pilote"],
  soil: ["soil", "suelo", "terreno"],
};

export const supports = called(
  "",
  "Supports",
  "Apoyos",
  parts(
    records(
      {
        required: { kind: field("", "Kind", "Tipo", choice(KINDS, "", "")) },
        options: {
          ...corners,
          ...sides,
          below: field("", "Storey below", "Altura inferior", storey),
          above: field("", "Storey above", "Altura superior", storey),
          k: field("k", "Spring", "Rigidez", of(R.range("lineLoad", 10, 1e9))),
          ks: field("ks", "Subgrade", "Balasto", of(R.range("volumeLoad", 5e-4, 5))),
        },
        most: MOST_ROWS,
      },
      "Rows of kind (column, wall, fixed, beam, spring, soil), x1, y1, x2, y2, sizes b and h, storeys below and above, stiffness k, subgrade modulus ks",
      "Filas de tipo (pilar, muro, empotrado, viga, muelle, suelo), x1, y1, x2, y2, lados b y h, alturas inferior y superior, rigidez k, módulo de balasto ks",
    ),
    (cells, { kind }): Support => {
      const { row } = cells;
      const storeys = { below: cells.option("below"), above: cells.option("above") };
      if (storeys.below ?? storeys.above) cells.needed("b");
      switch (kind) {
        case "column":
          cells.takesOnly("x1", "y1", "b", "h", "below", "above", "k");
          return { kind, row, ...cells.point(1), size: cells.size(), ...storeys, k: cells.option("k") };
        case "spring":
          cells.takesOnly("x1", "y1", "b", "h", "k");
          return { kind, row, ...cells.point(1), size: cells.size(), k: cells.needed("k") };
        case "wall":
        case "fixed":
          cells.takesOnly(...CORNERS, "b", "below", "above");
          return { kind, row, ...cells.line(), t: cells.option("b"), ...storeys };
        case "beam":
          cells.takesOnly(...CORNERS, "b", "h");
          return { kind, row, ...cells.line(), b: cells.needed("b"), h: cells.needed("h") };
        case "soil":
          cells.takesOnly(...CORNERS, "ks");
          return { kind, row, box: cells.box(), ks: cells.needed("ks") };
      }
    },
  ),
);

const CASES: Words<Action> = {
  G: ["G", "G", "D", "dead", "permanent", "permanente"],
  Q: ["Q", "Q", "L", "live", "sobrecarga"],
  self: ["self", "peso propio", "self-weight", "SW", "PP"],
  water: ["water", "agua", "liquid", "líquido"],
};

export const loads = called(
  "",
  "Loads",
  "Cargas",
  parts(
    records(
      {
        required: { case: field("", "Case", "Caso", choice(CASES, "", "")) },
        options: {
          q: field("q", "Area", "Por área", of(R.range("areaLoad", -2, 2))),
          ...corners,
          p: field("p", "Line", "Lineal", of(R.LINE_LOAD)),
          P: field("P", "Point", "Puntual", of(R.FORCE)),
          Mx: field("", "Mx", "Mx", of(R.MOMENT)),
          My: field("", "My", "My", of(R.MOMENT)),
          ...sides,
          gamma: field("γ", "Liquid", "Líquido", of(R.range("volumeLoad", 3e-6, 3e-5))),
        },
        most: MOST_ROWS,
      },
      "Rows of case (G, Q, self, water), area load q, x1, y1, x2, y2, line load p, point load P, Mx, My on sides b and h, unit weight of a liquid up to y1",
      "Filas de caso (G, Q, peso propio, agua), carga superficial q, x1, y1, x2, y2, carga lineal p, carga puntual P, Mx, My sobre lados b y h, peso específico de un líquido hasta y1",
    ),
    (cells, { case: action, p, P = 0, Mx = 0, My = 0, gamma }): Load => {
      const load = { row: cells.row, action };
      if (action === "self") {
        cells.takesOnly();
        return { ...load, shape: "weight" };
      }
      if (gamma) {
        cells.takesOnly("y1", "gamma");
        return { ...load, shape: "liquid", gamma, level: cells.orZero("y1") };
      }
      if (P || Mx || My) {
        cells.takesOnly("x1", "y1", "P", "Mx", "My", "b", "h");
        return { ...load, shape: "point", ...cells.point(1), P, Mx, My, size: cells.size() };
      }
      if (p) {
        cells.takesOnly(...CORNERS, "p");
        if (lengthOf(cells.line()) < SNAP) cells.refuse("needs two different ends", "necesita dos extremos distintos");
        return { ...load, shape: "line", ...cells.line(), p };
      }
      cells.takesOnly("q", ...CORNERS);
      const q = action === "water" ? cells.needed("q") : cells.orZero("q");
      return { ...load, shape: "area", q, box: q ? cells.box() : undefined };
    },
  ),
);

export const zones = called(
  "",
  "Zones",
  "Zonas",
  parts(
    records(
      {
        required: { h: field("h", "Depth", "Canto", of(SLAB_DEPTH)) },
        options: {
          ...corners,
          hf: field("hf", "Topping", "Capa", of(R.range("size", 30, 500))),
          rib: field("", "Rib", "Nervio", of(R.range("size", 50, 1000))),
          spacing: field("", "Spacing", "Intereje", of(R.range("size", 200, 2000))),
          infill: field("", "Blocks", "Bloques", of(R.range("volumeLoad", 0, 3e-5))),
        },
        most: MOST_ROWS,
      },
      "Rows of depth h, x1, y1, x2, y2 (none: the whole slab), and for a waffle its topping hf, rib, spacing and the unit weight of its blocks. A later row replaces an earlier one",
      "Filas de canto h, x1, y1, x2, y2 (sin ellas: toda la losa), y si es reticular su capa hf, nervio, intereje y peso específico de los bloques. Una fila posterior sustituye a la anterior",
    ),
    (cells, { h, hf, rib, spacing, infill = 0 }): Zone => {
      const zone = { row: cells.row, h, box: cells.box() };
      if (!hf && !rib && !spacing && !infill) return zone;
      const ribs = { hf: cells.needed("hf"), rib: cells.needed("rib"), spacing: cells.needed("spacing"), infill };
      if (ribs.hf >= h || ribs.rib >= ribs.spacing)
        cells.refuse("needs hf under h, and rib under spacing", "necesita hf menor que h, y rib menor que spacing");
      return { ...zone, ribs };
    },
  ),
);
