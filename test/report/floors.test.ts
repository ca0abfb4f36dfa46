import { chapterOf, laidOut } from "./support";

const under = (body, title) => body[body.findIndex(({ text }) => text === title) + 1];

it("a floor's chapter has its plan, its maps, its tables and each column's punching", () => {
  const { body } = laidOut([chapterOf("FLOOR")]);
  expect(body.filter(({ type }) => type === "figure")).toHaveLength(6);
  const outline = under(body, "Outline");
  expect([outline.columns.map(({ heading }) => heading), outline.rows()[2]]).toEqual([
    ["Row", "x [m]", "y [m]"],
    ["3", "7", "6"],
  ]);
  // A quarter of 7·6·(0.22·25 + 2 + 3).
  const reactions = under(body, "Reactions and punching").rows();
  expect(reactions.map(([row, reaction]) => [row, Math.round(reaction)])).toEqual(
    ["1", "2", "3", "4"].map((row) => [row, expect.closeTo(110, -0.5)]),
  );
});

it("a frame's chapter sets its reactions beside its loads", () => {
  const { body } = laidOut([chapterOf("FRAME")]);
  expect(body.filter(({ type }) => type === "figure")).toHaveLength(4);
  expect(under(body, "Loads and reactions").rows()[0]).toEqual(["G", "0", "150", "0", "150"]);
});
