import { inflateSync } from "node:zlib";
import { lettered } from "../../src/sheets/drawing/lettering";
import { pngOf } from "../../src/sheets/drawing/png";
import { rasterOf } from "../../src/sheets/drawing/raster";
import { box, dot, label, line } from "../../src/sheets/drawing/shapes";

const BLACK = "#000000";

/** The area that is inked, in square points. */
function inked(shape) {
  const { rows, palette } = rasterOf({ width: 100, height: 100, shapes: [shape] }, 3);
  return rows.reduce((sum, index) => sum + 1 - palette[index][0] / 255, 0) / 9;
}

it.each([
  ["a circle", dot([50, 50], 20, BLACK), Math.PI * 400],
  [
    "a slanting line",
    line(
      [
        [10, 10],
        [70, 90],
      ],
      { stroke: BLACK, weight: 2 },
    ),
    200 + Math.PI,
  ],
  ["a box that leaves the picture", box([-20, 80.5], [30.25, 140], { stroke: undefined, fill: BLACK }), 30.25 * 19.5],
])("inks the area of %s", (_, shape, area) => {
  expect(inked(shape) / area).toBeCloseTo(1, 1.7);
});

it("writes a PNG that zlib reads", () => {
  const png = Buffer.from(pngOf({ width: 10, height: 4, shapes: [] }, 2));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([20, 8]);
  expect(inflateSync(png.subarray(png.indexOf("IDAT") + 4))).toHaveLength(21 * 8);
  expect(png.subarray(-8).toString("hex")).toBe("49454e44ae426082");
});

it("letters Spanish, and ends a subscript with its word", () => {
  const lowest = (text) =>
    Math.max(
      ...lettered(label(text, [0, 0]))
        .at(-1)
        .points.map(([, y]) => y),
    );
  expect(lettered(label("ñ", [0, 0]))).toHaveLength(lettered(label("n", [0, 0])).length + 1);
  expect(lowest("M_L")).toBeGreaterThan(lowest("L"));
  expect(lowest("M_L L")).toBe(lowest("L"));
});
