import { mechanics } from "../../src/core/working/citation";
import { numbered, term } from "../../src/core/working/term";
import { Working } from "../../src/core/working/working";
import { linked } from "../../src/functions/working/linking";

const [h, half, z] = ["h", "y", "z"].map((symbol) => term(symbol, "size", symbol, symbol));

/** The lines of places that each halve h, which is 500 unless the place has its own. */
function printed(...depths) {
  const w = new Working();
  w.given(h, 500);
  depths.forEach((depth, i) => {
    const at = w.at(numbered(i + 1, "span", "vano"));
    at.given(h, depth);
    at.once().line(half, mechanics("h/2"), depth / 2);
    at.line(z, mechanics("y/2"), depth / 4);
  });
  return linked(w.lines).map(({ term, scope }) => term.symbol + scope.places.map(({ mark }) => mark).join(""));
}

test("a line that takes nothing from its place is printed once for all of them", () => {
  expect(printed(500, 500)).toEqual(["h", "y", "z1", "z2"]);
});

test("a place with its own input keeps its own line, whichever comes first", () => {
  expect(printed(500, 400, 500)).toEqual(["h", "h2", "y", "z1", "y2", "z2", "z3"]);
  expect(printed(400, 500)).toEqual(["h", "h1", "y1", "z1", "y", "z2"]);
});
