import { CIRSOC, column, rc } from "../../support/call";

// One storey of 3 m on four walls of 3 m: z = 2.5 − 0.5 = 2, so R is at most 2.5.
const slab = [1, 5, 4, 10, 8, 0.15, 3];
const house = (change, key) =>
  rc(
    "SEISMIC",
    {
      ...{ basis: CIRSOC, direction: "X", zone: 2, site: 2, group: "B", R: 2.5, z: column(3), elements: [slab] },
      walls: [
        ["X", 5, 0.1, 3, 20],
        ["X", 5, 7.9, 3, 20],
        ["Y", 0.1, 4, 3, 20],
        ["Y", 9.9, 4, 3, 20],
      ],
      ...change,
    },
    key,
  );

it("shows in the ratio an R that the walls do not give, along either direction", () => {
  expect(house({}, "ok")).toBe(true);
  expect(house({ R: 5 }, "ratio")).toBeNear(2);
  expect(house({ R_y: 4 }, "ratio")).toBeNear(1.6);
});

it("says when the walls' weight may be missing", () => {
  expect(house({}, "notes")).toMatch(/no element stands for the walls/);
  expect(house({ elements: [slab, [1, 5, 0.1, 3, 0.2, 1.5, ""]] }, "notes")).not.toMatch(/no element/);
});

it("notes the soil's flexibility in groups Ao and A, for sheets that show only the notes", () =>
  expect(["Ao", "A", "B"].map((group) => house({ group }, "notes").includes("8.2.2"))).toEqual([true, true, false]));
