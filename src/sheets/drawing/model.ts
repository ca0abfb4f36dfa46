// A drawing as data, for sheets and reports. Sizes are in points, from the top left corner.

export type Spot = readonly [x: number, y: number];

/** Colours are "#rrggbb". */
export interface Look {
  stroke?: string;
  /** Of the stroke; 0.6 by default. */
  weight?: number;
  dashed?: boolean;
  fill?: string;
}

export interface Path extends Look {
  type: "path";
  points: readonly Spot[];
  closed?: boolean;
}

export interface Circle extends Look {
  type: "circle";
  centre: Spot;
  radius: number;
}

/** "_" starts a subscript, which ends with its word: "M_Ed = 120". */
export interface Label {
  type: "label";
  text: string;
  /** Half way up its capitals. */
  at: Spot;
  /** By default in the middle. */
  align?: "start" | "middle" | "end";
  /** As a font's; 8.5 by default. */
  size?: number;
  colour?: string;
  /** Reads from the bottom up. */
  upright?: boolean;
}

export type Shape = Path | Circle | Label;

export interface Drawing {
  width: number;
  height: number;
  /** Later ones cover earlier ones. */
  shapes: readonly Shape[];
}

export const INK = {
  line: "#202020",
  faint: "#707070",
  grid: "#dcdcdc",
  concrete: "#ececec",
  support: "#c8c8c8",
  bar: "#1f3864",
  tie: "#2e75b6",
  load: "#c00000",
} as const;
