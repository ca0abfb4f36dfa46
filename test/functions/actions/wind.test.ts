// Expected values are hand calculations, written out beside each.
import { call, near } from "../../support/by-hand";
import { basis, column, error } from "../../support/call";

describe("wind", () => {
  it("follows each roughness", () => {
    const speed = (roughness) => call("WIND", { z: 100, v_k: 40, roughness }, "v_c")[0];
    expect(["I", "II", "III", "IV"].map(speed)).toEqual(near(50.357, 48.563, 44.373, 39.83));
    expect(call("WIND", { z: 10, v_k: 40, roughness: "I", c: -0.5 }, "p")).toEqual(near(-0.4908));
  });

  it("reads NBE-AE/88", () =>
    expect(
      [[10], [10.5], [30, true], [101], [101, true]].flatMap(([H, exposed]) => call("WINDNBE", { H, exposed }, "w")),
    ).toEqual(near(0.5, 0.75, 1, 1.25, 1.5)));

  it("sways a stepped cantilever as virtual work does", () => {
    const B = basis("EHE-08", "kN", 25, 500, "Ec=30000");
    const expected = ((100 / 3) * (5 ** 3 / 1 + (10 ** 3 - 5 ** 3) / 2)) / 30e3;
    expect(call("DRIFT", { basis: B, z: column(5, 10), F: column(0, 100), I: column(2, 1) }, "drift", "M")).toEqual(
      near(expected, 1000),
    );
    expect(call("DRIFT", { z: column(5, 4), F: 1, I: 1 }, "drift")).toEqual([error("#VALUE!", /must rise/)]);
  });

  it("gives half of a storey's wind to each floor", () =>
    expect(call("WINDLOAD", { z: 10, width: 10, I: 1, v_k: 40, roughness: "I", c: 1 }, "V", "M")).toEqual(
      near(98.16, 490.8),
    ));
});
