import { PRADO_TAKE_DOWN } from "../../src/sheets/kinds/actions/take-down.example";
import { PRADO_WIND } from "../../src/sheets/kinds/actions/wind.example";
import { column, rc } from "../support/call";
import { differing, each, figure, further } from "./figure";
import { KGF } from "./reports";

function takeDownFigures() {
  const groups = further(PRADO_TAKE_DOWN, "group").members;
  const columns = (key) =>
    PRADO_TAKE_DOWN.members.map((member) => {
      const areas = column(...groups.map((_, i) => member[`A${i + 1}`] ?? null));
      const floors = column(...groups.map((group) => group.floors));
      const args = { basis: KGF, areas, floors, q: 1100, gamma_f: 1, R_c: 113000 };
      return { name: member.name, value: rc("TAKEDOWN", args, key) };
    });
  // The report's load under floor 1, or five of its loads a floor, and then that of the ground floor.
  const upper = [53434.81, 109339.78, 127326.87, 138549.95, 123581.81];
  const lower = [5929.77, 7476.7, 11277.2, 9944.22, 6294.64].map((load) => 5 * load);
  const ground = [7486.82, 11262.24, 14186.48, 15392.08, 19296.75, 11402.16, 7476.7, 11277.2, 9944.22, 6294.64];
  const summed = (i) => [...upper, ...lower][i - 8] + ground[i - 8];
  return [
    ...each(
      "load [kgf]",
      columns("N"),
      [
        ...[98225.16, 324734.52, 98225.16, 160005.56, 160005.56, 127749.6, 132659.34, 6034.71, 12344.53],
        ...[22524.48, 28372.96, 30784.16, 33778.58, 17331.93, 14953.4, 22554.4, 19888.44, 12589.28],
      ],
      {
        ...differing(
          [8, 9, 10, 11, 12],
          "The report's last table adds the ground floor to the load of one floor, and not to the load accumulated above. With the whole load, P11's 780 cm² is too small even by its own rule.",
          summed,
        ),
        ...differing([13, 14, 15, 16, 17], "The report counts one of the five floors from 5 to 1.", summed),
      },
    ),
    ...each("concrete [cm²]", columns("Ac"), [693.35, 2292.24, null, 1129.45, null, 901.76, 936.42, 42.6]),
    ...each("piles", columns("piles"), [2, null, 2, 2, 2, 1, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1, 1, 1], {
      ...differing([0, 2], PILE_LOADS, () => Math.ceil(98.2 / 113)),
      ...differing([5, 6], PILE_LOADS, (i) => Math.ceil([127.7, 132.7][i - 5] / 113)),
    }),
  ];
}

const PILE_LOADS =
  "The report counts piles from another set of loads: 119 and 122 tf for P1 and P3, and 108 tf for P6 and P7. Tributary areas are some 20 % off those either way, so count piles again once the structure is analysed.";

function windFigures() {
  const lists = Object.fromEntries(
    ["z", "width", "I"].map((name) => [name, column(...PRADO_WIND.members.map((storey) => storey[name]))]),
  );
  const site = Object.fromEntries(Object.entries(PRADO_WIND.shared).filter(([key]) => !key.includes(".")));
  const wind = (key) => rc("WINDLOAD", { basis: KGF, ...site, ...lists }, key);
  const byStorey = Array.from({ length: 11 }, (_, i) => 16.35 * Math.max(2.6 * (i + 1), 5) ** 0.44 * 26 * 2.6);
  return [
    figure("Speed at 28.6 m [m/s]", wind("v_c"), 38.16),
    figure("Pressure at 28.6 m [kgf/m²]", wind("p"), 71.5),
    figure("Drift allowed [mm]", wind("drift_max"), 38.1),
    figure("Moment at the base [tf·m]", wind("M") / 1000, 1149.4, {
      right: byStorey.reduce((M, F, i) => M + F * 2.6 * (i + 0.5), 0) / 1000,
      why: "The report loads its piles with this moment (2.4.3) and does not derive it. Its own pressures, with c = 0.8 on 26 m by 28.6 m, give RC's. The Piles sheet keeps the report's.",
    }),
  ];
}

export const ACTIONS = [
  {
    title: "Take-down sheet: Prado 2.1 and 2.4.1",
    about: "At the foot of the ground floor, with the report's 0.85·fcd and no load factor.",
    figures: takeDownFigures(),
  },
  {
    title: "Wind sheet: Prado 1.4.3 and 3",
    about:
      "UNIT 50-84, roughness IV, c = 0.8. The report's drift cannot be checked: it does not print the core's inertia.",
    figures: windFigures(),
  },
];
