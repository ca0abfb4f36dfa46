// Expected values are hand calculations, written out beside each.
import { call, near } from "../../support/by-hand";
import { CBH, CIRSOC, EHE, column, rc } from "../../support/call";

describe("loads", () => {
  it.each([
    [EHE, 135 + 52.5 + 60, "1.35·G + 1.05·Q + 1.5·W", 100 - 60],
    [CBH, 1.44 * 190, "1.44·G + 1.44·Q + 1.44·W", 81 - 57.6],
    [CIRSOC, 120 + 50 + 64, "1.2·G + 1·Q + 1.6·W", 90 - 64],
  ])("combines under %s", (B, max, name, min) =>
    expect(call("COMBINE", { basis: B, G: 100, Q: 50, W: 40 }, "U", "min", "governing")).toEqual([
      ...near(max, min),
      name,
    ]),
  );

  it("takes a column down", () => {
    const given = { areas: column(10, null, 20), q: column(5, null, 10), floors: column(1, null, 3), R_c: 300 };
    expect(call("TAKEDOWN", given, "N", "Ac", "piles")).toEqual(near(650, 624, 3));
    expect(call("IMPOSED", { use: "galería comercial" }, "q")).toEqual(near(4));
  });
});

it("COMBINE keeps CIRSOC-201's f1 at 0.5 or more, except in an earthquake", () => {
  const U = (action) => rc("COMBINE", { basis: CIRSOC, G: 100, Q: 40, psi0: 0.25, ...action }, "U");
  expect(U({ W: 100 })).toBeNear(120 + 20 + 160);
  expect(U({ S: 100 })).toBeNear(120 + 20 + 160);
  expect(U({ E: 100 })).toBeNear(120 + 10 + 100);
});

it("COMBINE says when the permanent load may be an empty cell", () =>
  expect([0, "0", 5].map((G) => rc("COMBINE", { basis: EHE, G, Q: 10 }, "notes"))).toEqual([
    expect.stringMatching(/^G is 0/),
    "",
    "",
  ]));
