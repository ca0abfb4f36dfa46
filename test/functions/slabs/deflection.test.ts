// Hand calculations, in N and mm. The reports' figures are in test/verification.
import { CBH, CIRSOC, EHE, basis, cells, column, error, rc } from "../../support/call";

describe("deflections", () => {
  const span = { basis: basis("EHE-08", "kN", 25, 500, "Ec=30000"), ln: 6, q: 10, I: 1e5, k: 1 };
  const unit = (10 * 6000 ** 4) / (30000 * 1e9);

  it("match beam theory when k is 1", () => {
    expect(rc("ELASTICLINE", { ...span, M_left: 0, M_right: 0 })).toBeNear((5 / 384) * unit, 1e-9);
    expect(rc("ELASTICLINE", { ...span, M_left: -30, M_right: 30 })).toBeNear(unit / 384, 1e-9);
    expect(rc("ELASTICLINE", { ...span, M_left: 45, M_right: 0 })).toBeNear(unit / 184.63, 1e-4);
    expect(rc("ELASTICLINE", { ...span, M_left: 45, M_right: 0 }, "x_max")).toBeNear(6 * 0.5785);
  });

  it("creep by the table, with compression steel and a load that comes and goes", () => {
    const history = {
      deflections: column(2, 1, 0),
      ages: column(2, "1 year", 0),
      sustained: column(1, 0, 0),
      rho2: 0.01,
      t_partitions: 6,
    };
    expect(rc("LONGTERM", history)).toBeNear(2 * (1 + 1.15 / 1.5) + 1, 1e-12);
    expect(rc("LONGTERM", history, "f_active")).toBeNear((2 * 0.8) / 1.5 + 1, 1e-12);
    expect(rc("LONGTERM", { ...history, ages: column(2, 0, 0) })).toEqual(error("#VALUE!", /^ages: entry 2 is empty/));
    expect(rc("LONGTERM", { ...history, ages: column(2, 3) })).toEqual(error("#VALUE!", /as many cells/));
  });

  it("have each code's limits and depths", () => {
    expect(
      cells("DEFLIMIT", { basis: [[EHE, CBH, CIRSOC]], span: 6, show: column("f_active_lim", "f_total_lim") }),
    ).toEqual([
      [15, 12, 12.5],
      [22, 24, 24],
    ]);
    expect(cells("HMIN", { basis: [[EHE, CIRSOC, CBH]], span: 2.4, member: "viga", support: "voladizo" })).toEqual([
      [45, 30, error("#N/A", /no span-to-depth table/)],
    ]);
  });
});
