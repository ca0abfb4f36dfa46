import { MENDOZA_SENSITIVITY } from "../../src/sheets/kinds/cellular/sensitivity.example";
import { basis, rc } from "../support/call";
import { figure } from "./figure";

const B = basis("CIRSOC-201", "kN", 13, 420, "density=1633");
const call = (name, args, key?) => rc(name, { basis: B, ...args }, key);
const simpleSpan = (L, g, key) => call("SPANS", { L, g, unfactored: true }, key);
const leastDepth = (span, member) => call("HMIN", { span, member, support: "simple" });

const SLAB_MINIMUM =
  "**Unsafe.** The report places a third more than equilibrium needs, which is the relief for beams. A slab needs the shrinkage steel, 0.0018·b·h, in each direction (10.5.4 and 7.12); in 6.1 the report takes that on d and halves it.";
const LAMBDA = "**Unsafe.** The report leaves out λ = 0.75 on the concrete's share of the shear.";
const DEPTH_FACTOR =
  "**Unsafe.** The schedule of beams leaves out the factor 1.65 − 0.0003·wc, which 6.2 applies. The depths adopted still pass.";

/** Name, span, h, d, permanent load; then the printed design load, moment, least depth, steel for equilibrium and steel needed. */
const SLABS = [
  ["L1", 3.77, 22, 18.4, 4.02, 6.43, 11.42, 21.87, 1.67, 2.22],
  ["L2", 1.55, 15, 11.8, 2.9, 5.08, 1.53, 8.99, 0.34, 0.46],
  ["L3", 2.23, 15, 11.8, 3.85, 6.22, 3.87, 12.94, 0.88, 1.17],
  ["L4", 3.63, 22, 18.4, 4.97, 7.57, 12.46, 21.06, 1.83, 2.43],
];

/** Name, span, h, d, design load; then the printed moment, least depth, steel for equilibrium, least steel and Vc. */
const BEAMS = [
  ["V2", 4.2, 40, 36.8, 27.64, 60.95, 26.25, 5.04, 2.45, 44.23],
  ["V5", 1.55, 20, 17, 14.63, 4.39, 9.69, 0.71, 1.13, 20.43],
];

const slab = { M: 9.84, b: 100, h: 21, d: 18.5, member: "slab" };
const web = { V: 27.87, bw: 20, d: 26.9 };

export const MEMBERS = {
  title: "Slabs, beams and columns of cellular concrete: Mendoza 6.1 to 6.3, 7.4 and 7.5",
  about:
    "With the report's f'c of 13 MPa, which is under CIRSOC-201's least of 20, and its density of 1633 kg/m³. Each step starts from the report's own previous figure. Its 18 cm column is also under the least side of 20 cm, and is not checked for slenderness.",
  figures: [
    figure("6.1: design load [kN/m²]", call("COMBINE", { G: 3.9, Q: 1, S: 0.3 }), 6.43),
    figure("6.1: moment [kN·m]", simpleSpan(3.5, 6.43, "M_max"), 9.84),
    figure("6.1: steel for equilibrium [cm²/m]", call("FLEXURE", slab, "As_calc"), 1.43),
    figure("6.1: main steel [cm²/m]", call("FLEXURE", slab), 1.9, { right: 0.18 * 21, why: SLAB_MINIMUM }),
    figure("6.1: cross steel [cm²/m]", call("FLEXURE", slab, "As_min"), 1.66, { right: 0.18 * 21, why: SLAB_MINIMUM }),
    figure("6.2: design load [kN/m]", call("COMBINE", { G: 0.96 + 1.75 * 3.9, Q: 1.75, S: 1.75 * 0.3 }), 17.09, {
      right: 1.2 * 0.96 + 11.25,
      why: "The report factors the slab's reaction a second time, by 1.4. It does so again for the column of 6.3.",
    }),
    figure("6.2: moment [kN·m]", simpleSpan(4, 17.09, "M_max"), 34.18),
    figure("6.2: least depth [cm]", leastDepth(4, "beam"), 29),
    figure("6.2: least steel [cm²]", call("FLEXURE", { M: 34.18, b: 20, h: 30, d: 26.9 }, "As_min"), 1.79),
    figure("6.2: largest nominal shear [kN]", call("SHEAR", web, "V_max") / 0.75, 161.65, {
      right: 161.65 - 0.25 * 32.33,
      why: LAMBDA,
    }),
    figure("6.2: least stirrups [cm²/m]", call("SHEAR", web, "Asw_min"), 1.59, {
      right: 660 / 420,
      why: "The report's floor is 1/3 MPa, and RC's 0.33.",
    }),
    figure("6.2: largest spacing of stirrups [cm]", call("SHEAR", web, "s_max"), 13.45),
    figure("6.3: squash load [kN]", call("AXIAL", { b: 18, h: 18, As: 4.52 }, "N_0"), 542.86),
    figure("6.3: largest spacing of ties [cm]", call("TIES", { bars: "4Ø12", b: 18, h: 18 }, "s_max"), 14.4),
    ...SLABS.flatMap(([name, L, h, d, G, q, M, h_min, As_calc, As]) => {
      const section = { M, b: 100, h, d, member: "slab" };
      return [
        figure(`7.4, ${name}: design load [kN/m²]`, call("COMBINE", { G, Q: 1 }), q),
        figure(`7.4, ${name}: moment [kN·m]`, simpleSpan(L, q, "M_max"), M),
        figure(`7.5, ${name}: least depth [cm]`, leastDepth(L, "slab"), h_min),
        figure(`7.5, ${name}: steel for equilibrium [cm²/m]`, call("FLEXURE", section, "As_calc"), As_calc),
        figure(`7.5, ${name}: main steel [cm²/m]`, call("FLEXURE", section), As, {
          right: 0.18 * h,
          why: SLAB_MINIMUM,
        }),
      ];
    }),
    ...BEAMS.flatMap(([name, L, h, d, q, M, h_min, As_calc, As_min, V_c]) => [
      figure(`7.5, ${name}: moment [kN·m]`, simpleSpan(L, q, "M_max"), M),
      figure(`7.5, ${name}: least depth [cm]`, leastDepth(L, "beam"), h_min, {
        right: 1.1601 * h_min,
        why: DEPTH_FACTOR,
      }),
      figure(`7.5, ${name}: steel for equilibrium [cm²]`, call("FLEXURE", { M, b: 20, h, d }, "As_calc"), As_calc),
      figure(`7.5, ${name}: least steel [cm²]`, call("FLEXURE", { M, b: 20, h, d }, "As_min"), As_min),
      figure(`7.5, ${name}: Vc [kN]`, call("SHEAR", { V: (q * L) / 2, bw: 20, d }, "V_c"), V_c, {
        right: 0.75 * V_c,
        why: LAMBDA,
      }),
    ]),
    figure("7.5, V2: stirrups [cm²/m]", call("SHEAR", { V: 58.05, bw: 20, d: 36.8 }, "Asw_calc"), 2.15, {
      right: (77.4 - 0.75 * 44.23) / (42 * 0.368),
      why: LAMBDA,
    }),
    figure("7.5, columns: least steel [cm²]", call("AXIAL", { b: 20, h: 20, As: 4.52 }, "As_min"), 4),
    figure("7.5, columns: most steel [cm²]", call("AXIAL", { b: 20, h: 20, As: 4.52 }, "As_max"), 32),
  ],
};

/** A size of the example sheet. */
function sizeOf(family, i) {
  const prefix = `${family}.${i}.`;
  const own = Object.entries(MENDOZA_SENSITIVITY.shared).filter(
    ([key]) => key.startsWith(prefix) && !/name|adopted/.test(key),
  );
  return Object.fromEntries(own.map(([key, value]) => [key.slice(prefix.length), value]));
}

/** A metre of singly reinforced slab in closed form, in kN·m, from cm and cm². */
function slabByHand(fck, { As, d }) {
  const [block, elastic] = [0.85 * 0.85 * fck * 100, 600 * As];
  const c = Math.min((420 * As) / block, (Math.sqrt(elastic ** 2 + 4 * block * elastic * d) - elastic) / (2 * block));
  const phi = Math.min(Math.max(0.65 + (250 / 3) * ((0.003 * (d - c)) / c - 0.002), 0.65), 0.9);
  return (phi * block * c * (d - 0.425 * c)) / 1000;
}

const columnByHand = (fck, { b, h, As }) => (0.8 * 0.65 * (0.85 * fck * (b * h - As) + 420 * As)) / 10;

const SLABS_HIGH =
  "**Unsafe.** Every slab capacity is 1/0.85 too high, and φ stays at 0.90 where the steel's strain is under 5 ‰. Many of these slabs are under the least strain of 4 ‰, and the sheet flags them.";
const COLUMNS_HIGH = "**Unsafe.** The table leaves out φ = 0.65, and applies the 0.80 to the concrete alone.";

const row = (family, fck, printed, make) => printed.map((value, i) => make(fck, sizeOf(family, i), value));

const slabFigure = (fck, size, printed) =>
  figure(`Table 31: ${size.h} cm at ${fck} MPa [kN·m]`, call("MRDAT", { fck, ...size }), printed, {
    right: slabByHand(fck, size),
    why: SLABS_HIGH,
  });
const beamFigure = (fck, size, printed) =>
  figure(`Table 33: ${size.b} × ${size.h} at ${fck} MPa [kN·m]`, call("MRDAT", { fck, ...size }), printed);
const columnFigure = (fck, size, printed) =>
  figure(`Table 35: ${size.b} × ${size.h} at ${fck} MPa [kN]`, call("AXIALAT", { fck, ...size }), printed, {
    right: columnByHand(fck, size),
    why: COLUMNS_HIGH,
  });

export const SENSITIVITY = {
  title: "Sensitivity: Mendoza 6.1.4, 6.2.4 and 6.3.4",
  about:
    "Depths and compression steel are those of the report's annexes 2 and 3. The report changes a beam's steel with its strength; the sheet keeps the steel, so that its table shows the strength alone. The report finds that slabs lose under 7 % from 20 to 13 MPa. With its steel that holds at 20 and 25 cm; at 7.5 and 10 cm they lose over a quarter.",
  figures: [
    ...row("slab", 13, [10.15, 18.88, 48.52, 88.69, 137.16], slabFigure),
    ...row("slab", 20, [11.97, 20.7, 52.3, 94.6, 145.46], slabFigure),
    ...row("beam", 13, [14.38, 24.69, 35.38, 49.28, 70.43], beamFigure),
    beamFigure(15, { b: 20, h: 25, As: 3.64, d: 21.9, As2: 1.57, d2: 3.1 }, 26.72),
    beamFigure(20, { b: 20, h: 40, As: 5.59, d: 36.6, As2: 3.14, d2: 3.1 }, 71.94),
    ...row("column", 13, [539.6, 831.51, 809.41], columnFigure),
    ...row("column", 20, [727.85, 1125.78, 1091.78], columnFigure),
  ],
};
