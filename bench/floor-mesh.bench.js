// How FLOOR's results converge as its mesh is halved.
const { load } = require("../scripts/load");
const { report } = require("./add-in");

const { floorColumn, floorOf, linesRound, momentAlong, rectangle } = load("test/support/floors.ts");

const SQUARE = rectangle(8, 8);
const ELL = [
  [0, 0],
  [12, 0],
  [12, 6],
  [6, 6],
  [6, 12],
  [0, 12],
];
const plate = (outline, supports, at) => ({ outline, h: 20, supports, loads: [["G", 10]], nu: 0.3, at: [at] });
const clamped = plate(SQUARE, linesRound("fixed", SQUARE), [0, 4]);
const onPins = plate(
  rectangle(12, 12),
  [0, 6, 12].flatMap((x) => [0, 6, 12].map((y) => ["column", x, y])),
  [6, 6],
);
const first = (args, key) => (mesh) => floorColumn({ ...args, mesh }, key)[0];

const FIGURES = {
  "Clamped square: w_max, mm": first(clamped, "w_max"),
  "Clamped square: moment at the edge": first(clamped, "mx"),
  "Four bays on pins: w_max, mm": first(onPins, "w_max"),
  "Four bays on pins: moment over the middle pin": first(onPins, "mx"),
  "Four bays on pins: its mean over 3 m": (mesh) => {
    const floor = floorOf({ ...onPins, mesh });
    return momentAlong(floor, floor.service, "mx", [6, 4.5, 6, 7.5]) / 3;
  },
  "L on walls: w_max, mm": first(plate(ELL, linesRound("wall", ELL), [3, 3]), "w_max"),
};
const MESHES = [1, 0.5, 0.25, 0.125];

const row = (values) => values.map((value) => value.toPrecision(4).padStart(8)).join("");
report("\nMesh, m", row(MESHES));
const found = MESHES.map((mesh) => Object.values(FIGURES).map((figure) => figure(mesh)));
Object.keys(FIGURES).forEach((name, i) => report(name, row(found.map((figures) => figures[i]))));
