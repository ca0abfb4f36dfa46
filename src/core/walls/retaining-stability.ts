// A cantilever wall as a rigid body, with the fill over its heel: Rankine's thrust, the weights and the soil under it.
import type { ActionRules } from "../codes/rules/actions";
import { IN_SERVICE, atCombination, factorOf, type Soil } from "../foundations/footing/loads";
import { pressureUnder, writePressure, type Pressure } from "../foundations/footing/pressure";
import { bearingOf, type Stability } from "../foundations/footing/stability";
import { COMBINED, SOIL } from "../foundations/footing/terms";
import { sum } from "../numeric";
import { text, type Text } from "../text";
import { cited, mechanics, practice, series } from "../working/citation";
import { place } from "../working/term";
import type { Working } from "../working/working";
import { BASEMENT, RETAINING } from "./retaining-terms";

/** The stem's back is upright, and the fill rises from its top. */
export interface RetainingShape {
  /** The length of wall that the forces are for. */
  b: number;
  H: number;
  t: number;
  t_top: number;
  toe: number;
  heel: number;
  h: number;
  unitWeight: number;
  gamma: number;
  slope: number;
  /** Of a thrust that runs parallel to the fill's surface. */
  K: number;
  surcharge: number;
  passive: number;
  soil: Soil;
}

export const RANKINE = {
  level: cited("Rankine", "(1 − sin(φ′))/(1 + sin(φ′))"),
  sloping: cited("Rankine", "cos(β)·(cos(β) − √(cos(β)² − cos(φ′)²))/(cos(β) + √(cos(β)² − cos(φ′)²))"),
};

export function activeCoefficient(phi: number, slope: number): number {
  const [cos, root] = [Math.cos(slope), Math.sqrt(Math.max(Math.cos(slope) ** 2 - Math.cos(phi) ** 2, 0))];
  return (cos * (cos - root)) / (cos + root);
}

export interface WallCase {
  mark: string;
  /** The factors of the weights and of the earth's thrust with its surcharge. */
  G: number;
  earth: number;
  /** Whether the surcharge stands over the heel too. */
  onHeel: boolean;
  R: number;
  pressure?: Pressure;
}

export interface RigidWall extends Stability, Record<"B" | "E_h" | "E_v" | "W" | "M_stb" | "M_dst", number> {
  service: WallCase[];
  design: WallCase[];
}

/** The horizontal thrust down to a depth z, and its moment about that level. */
export function thrustTo({ b, K, gamma, slope, surcharge }: RetainingShape, z: number): Record<"V" | "M", number> {
  const horizontal = K * Math.cos(slope) * b;
  return {
    V: horizontal * z * ((gamma * z) / 2 + surcharge),
    M: horizontal * z * z * ((gamma * z) / 6 + surcharge / 2),
  };
}

export function thrustFormulas({ slope, surcharge }: RetainingShape, z: string): Record<"V" | "M", string> {
  const over = (fill: string, load: string): string =>
    `K·${slope ? "cos(β)·" : ""}b·${surcharge ? `(${fill} + ${load})` : fill}`;
  return { V: over(`γ·${z}²/2`, `q·${z}`), M: over(`γ·${z}³/6`, `q·${z}²/2`) };
}

type Block = readonly [name: Text, W: number, x: number, weight: string, arm: string];

/** The weight, and its moment about the toe. */
function weightsOf(wall: RetainingShape, B: number, w?: Working): Record<"W" | "M_W", number> {
  const { b, H, t, t_top, toe, heel, h, unitWeight, gamma, slope } = wall;
  const [batter, top] = [t - t_top, t_top < t ? "t_c" : "t"];
  const all: Block[] = [
    [
      text("stem", "alzado"),
      unitWeight * b * t_top * H,
      toe + t - t_top / 2,
      `γ_con·b·${top}·H`,
      batter ? "v_p + t − t_c/2" : "v_p + t/2",
    ],
    [
      text("batter", "talud del alzado"),
      (unitWeight * b * batter * H) / 2,
      toe + (2 * batter) / 3,
      "γ_con·b·(t − t_c)·H/2",
      "v_p + 2·(t − t_c)/3",
    ],
    [text("base", "zapata"), unitWeight * b * h * B, B / 2, "γ_con·b·h_z·B", "B/2"],
    [text("fill", "relleno"), gamma * b * heel * H, B - heel / 2, "γ·b·v_t·H", "B − v_t/2"],
    [
      text("slope", "talud"),
      (gamma * b * heel * heel * Math.tan(slope)) / 2,
      B - heel / 3,
      "γ·b·v_t²·tan(β)/2",
      "B − v_t/3",
    ],
  ];
  const blocks = all.filter(([, W]) => W > 0);
  const totals = { W: sum(blocks.map(([, W]) => W)), M_W: sum(blocks.map(([, W, x]) => W * x)) };
  if (w) {
    blocks.forEach(([{ en, es }, W, x, weight, arm], i) => {
      const there = w.at(place(`${i + 1}`, en, es));
      there.line(RETAINING.W, mechanics(weight), W);
      there.line(RETAINING.x, mechanics(arm), x);
    });
    w.line(RETAINING.W, mechanics(series("W@#", blocks.length)), totals.W);
    w.line(RETAINING.M_W, mechanics(series("W@#·x@#", blocks.length)), totals.M_W);
  }
  return totals;
}

/** For the lines that a footing's base shares. */
export const AS_A_BASE = { B1: "B", B2: "b" };

/** The surcharge pushes in every case, and weighs on the heel in half of them. */
export function rigidWall(actions: ActionRules, wall: RetainingShape, w?: Working): RigidWall {
  const { b, H, t, toe, heel, h, slope, surcharge, passive, soil } = wall;
  const [B, H_back] = [toe + t + heel, h + H + heel * Math.tan(slope)];
  const { V: E_h, M: M_dst } = thrustTo(wall, H_back);
  const [E_v, Q] = [E_h * Math.tan(slope), surcharge * b * heel];
  if (w) {
    const thrust = thrustFormulas(wall, "H_v");
    w.line(RETAINING.B, mechanics("v_p + t + v_t"), B);
    w.line(RETAINING.H_back, mechanics(slope ? "h_z + H + v_t·tan(β)" : "h_z + H"), H_back);
    w.line(RETAINING.E_h, mechanics(thrust.V), E_h);
    w.line(RETAINING.E_v, mechanics(slope ? "E_h·tan(β)" : "0"), E_v);
    w.line(SOIL.tipping, mechanics(thrust.M), M_dst);
    w.ifUsed().line(RETAINING.Q, mechanics("q·b·v_t"), Q);
  }
  const { W, M_W } = weightsOf(wall, B, w);
  const M_stb = M_W + E_v * B;
  w?.line(SOIL.holding, mechanics(slope ? "M_W + E_v·B" : "M_W"), M_stb);

  const casesOf = (letter: string, factors: readonly number[], earth: number, clause: Text | string): WallCase[] =>
    factors
      .flatMap((G) => (Q ? [false, true] : [false]).map((onHeel) => ({ G, onHeel })))
      .map(({ G, onHeel }, i) => {
        const [mark, load] = [`${letter}${i + 1}`, onHeel ? Q : 0];
        const R = G * W + earth * (E_v + load);
        const e = (G * M_W + earth * (E_v * B + load * (B - heel / 2) - M_dst)) / R - B / 2;
        const pressure = pressureUnder([B, b], R, [e, 0]);
        if (w) {
          const there = atCombination(w, mark).calling(AS_A_BASE);
          const [ofWeights, ofEarth] = [factorOf(G), factorOf(earth)];
          const down = (thrust: string, onTop: string): string =>
            `${slope ? ` + ${ofEarth}${thrust}` : ""}${onHeel ? ` + ${ofEarth}${onTop}` : ""}`;
          there.line(COMBINED.R, { formula: `${ofWeights}W${down("E_v", "Q")}`, clause }, R);
          const moment = `${ofWeights}M_W${down("E_v·B", "Q·(B − v_t/2)")} − ${ofEarth}M_dst`;
          there.line(COMBINED.e[0], mechanics(`(${moment})/R − B/2`), e);
          if (pressure) writePressure(there, pressure, R);
        }
        return { mark, G, earth, onHeel, R, pressure };
      });
  const permanent = actions.combinations({}).flatMap(({ G, E }) => (E ? [] : G));
  const G = [Math.max(...permanent), Math.min(...permanent)];
  const service = casesOf("S", [1], 1, IN_SERVICE);
  const design = casesOf("U", G, actions.earthFactor, actions.sources.combination.clause);

  const bearing = bearingOf(
    soil,
    service.map((load) => ({ ...load, g: 0 })),
    w?.calling(AS_A_BASE),
  );
  const sliding = (soil.againstSliding * E_h) / ((soil.mu ?? 0) * (W + E_v) + passive);
  const overturning = (soil.againstOverturning * M_dst) / M_stb;
  const { earthFactor } = actions;
  const [, lightest] = G;
  const ratio = (earthFactor * M_dst) / (lightest * M_W + earthFactor * E_v * B);
  if (w) {
    w.given(SOIL.againstSliding, soil.againstSliding);
    w.given(SOIL.againstOverturning, soil.againstOverturning);
    w.line(SOIL.sliding, practice(`F_d·E_h/(μ_r·R@S1${passive ? " + E_p" : ""})`), sliding);
    w.line(SOIL.overturning, practice("F_v·M_dst/M_stb"), overturning);
    w.given(BASEMENT.gamma_f, earthFactor, actions.sources.earth.clause);
    w.line(SOIL.equilibrium, mechanics(`γf·M_dst/(${factorOf(lightest)}M_W${slope ? " + γf·E_v·B" : ""})`), ratio);
  }
  const equilibrium = { ratio, holds: design.every(({ pressure }) => pressure) };
  return {
    B,
    E_h,
    E_v,
    W,
    M_stb,
    M_dst,
    service,
    design,
    ...bearing,
    isPushed: true,
    sliding,
    overturning,
    equilibrium,
  };
}
