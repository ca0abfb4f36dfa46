// Tarija's column line as a floor. Its report gives no plan, so all beyond that line is assumed.
import { TARIJA_STRIP } from "../../src/sheets/kinds/slabs/strip.example";
import { basis, cells, rc } from "../support/call";
import { example, figure } from "./figure";

const B = basis(...Object.values(TARIJA_STRIP.basis));
const SPANS = TARIJA_STRIP.members;
const [PANEL, HEAD, OVERHANG] = [4.63, 2.6, 1.9];

/** A fifth span like the fourth makes that one interior. */
const LINES = [...SPANS, SPANS[3]].reduce((all, { L }) => [...all, all.at(-1) + L], [0]);
const [END, SIDE] = [LINES.at(-1) + OVERHANG, PANEL + OVERHANG];
const COLUMNS = LINES.flatMap((x) => [-PANEL, 0, PANEL].map((y) => [x, y]));
const WAFFLE = [25, 0, 0, 0, 0, 5, 10, 50];
const MIDDLES = SPANS.map((_, i) => (LINES[i] + LINES[i + 1]) / 2);

const FLOOR = {
  basis: B,
  outline: [
    [-0.15, -SIDE],
    [END, -SIDE],
    [END, SIDE],
    [-0.15, SIDE],
  ],
  h: 25,
  supports: COLUMNS.map(([x, y]) => ["column", x, y, 0, 0, 30, 30, 3, 3]),
  zones: [
    WAFFLE,
    ...COLUMNS.filter(([x]) => x).map(([x, y]) => [
      25,
      x - HEAD / 2,
      y - HEAD / 2,
      x + HEAD / 2,
      y + HEAD / 2,
      0,
      0,
      0,
    ]),
  ],
  mesh: 0.4,
  at: MIDDLES.map((x) => [x, 0]),
};

const SELF = ["self", 0, 0, 0, 0, 0];
const loads = (live) => [
  SELF,
  ...[...SPANS, SPANS[3]].map(({ dead }, i) => ["G", dead, i ? LINES[i] : -1, -SIDE, i < 4 ? LINES[i + 1] : END, SIDE]),
  ["Q", live, 0, 0, 0, 0],
];
const ask = (changes, show) => cells("FLOOR", { ...FLOOR, ...changes, show }).flat();

/** Over the panel's whole width. */
function moments(changes) {
  const across = Array.from({ length: 10 }, (_, i) => ((i - 4.5) * PANEL) / 10);
  const all = ask({ ...changes, at: MIDDLES.flatMap((x) => across.map((y) => [x, y])) }, "mx");
  return MIDDLES.map((_, i) => (all.slice(10 * i, 10 * i + 10).reduce((a, b) => a + b) * PANEL) / 10);
}

const strip = (key) => example("STRIP", TARIJA_STRIP, key).map(({ value }) => value);
const printed = (key) => SPANS.map((span) => span[key]);

function rows() {
  const [light, whole] = [{ loads: [SELF] }, { loads: loads(0.04) }];
  /** Half the solid inertia, heads included, and the waffle's weight throughout. */
  const halved = ({ loads: [, ...others] }) => ({
    h: 25 / Math.cbrt(2),
    zones: undefined,
    loads: [["G", 0.305, 0, 0, 0, 0], ...others],
  });
  const middle = strip("ms_Ma_mid");
  const lasting = { loads: loads(0.1), cover: 1.5, sustained: 0.4, t_partitions: 1.667 };
  const compared = {
    "midspan moment of the panel [tf·m]": [
      moments(whole),
      moments(halved(whole)),
      strip("Ma_mid").map((M, i) => M + middle[i]),
      printed("M3_mid"),
    ],
    "deflection, own weight [mm]": [ask(light, "w"), ask(halved(light), "w"), strip("f_1"), printed("f1")],
    "deflection, all loads [mm]": [ask(whole, "w"), ask(halved(whole), "w"), strip("f_3"), printed("f3")],
    "total deflection [mm]": [ask(lasting, "w_total"), [], strip("f_total"), [1.66, 2.66, 4.12, 3.99]],
    "active deflection [mm]": [ask(lasting, "w_active"), [], strip("f_active"), [1.37, 2.08, 3.46, 2.78]],
  };
  return Object.entries(compared).flatMap(([what, values]) =>
    SPANS.map(({ name }, i) => [`${name}: ${what}`, ...values.map((each) => each[i])]),
  );
}

const weight = rc(
  "FLOOR",
  {
    ...FLOOR,
    outline: [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    supports: [["fixed", 0, 0, 1, 0]],
    zones: [WAFFLE],
    loads: [SELF],
  },
  "sum_loads",
);

export const FLOORS = [
  {
    title: "FLOOR beside STRIP and CYPECAD: Tarija 4.1 and 4.2",
    about:
      "The report gives one line of columns and no plan. The model repeats that line at 4.63 m on each side, adds a fifth span, and ends in overhangs of 1.9 m. It assumes storeys of 3 m, heads of 2.6 m at all but the edge columns, and the steel that FLOOR chooses. So the table compares methods, and checks only the size of the results.",
    figures: [figure("own weight of the waffle [kgf/m²]", 1000 * weight, 305)],
    unexplained: {
      about: [
        "All loads are the permanent ones and 40 % of the live load. The moments of STRIP are those of both its strips. CYPECAD's are read as the whole panel's, since its end and midspan moments add up to between 0.8 and 1.05 of the panel's static moment. The column of half inertia is FLOOR with CYPECAD's own stiffness: half that of the solid slab everywhere, and no heads. Three things set the results apart.",
        "1. **The heads.** They are 2.6 times as stiff as the ribs and cover over half of each span, so they draw moment from midspan to the columns. STRIP's coefficients and CYPECAD's uniform stiffness leave that out. With half inertia, FLOOR's midspan moments are within 17 % of CYPECAD's in the interior spans.\n2. **The neighbours' loads.** C31-C24 carries the least load, between heavier spans that lift it. FLOOR follows that, where STRIP takes each span alone.\n3. **The plan.** With half inertia, FLOOR still deflects less than CYPECAD: by a quarter in the first span, and by about 40 to 60 % in the others. The real panels, the walls' true places and the columns' shortening are not in the report, so that part is not explained. CYPECAD's 1.21 mm is probably a slip: that span's moments grow 2.6 times under the dead load, and its deflection 1.3 times.",
        "The total and active deflections of STRIP and CYPECAD are their instantaneous ones with the code's creep factors. FLOOR's also hold its cracking, and the worst pattern of the live load.",
      ].join("\n\n"),
      columns: ["Figure", "FLOOR", "FLOOR, half inertia", "STRIP", "CYPECAD"],
      // Only the page needs them, and they take some seconds.
      get rows() {
        return rows();
      },
    },
  },
];
