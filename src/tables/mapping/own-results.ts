// The results that a table may bring from the user's own workbook, to be set beside RC's.
import { text, type Text } from "../../core/text";
import type { Kind } from "../../core/working/kind";
import { columnDesign } from "../../functions/catalogue/columns/design";
import type { Definition } from "../../functions/define";
import type { MemberKind } from "../choices";

export interface OwnResult {
  name: string;
  about: Text;
  kind: Kind;
  /** RC's value is the largest of these results. */
  keys: readonly string[];
  /** The function that has them, where it is not the member's own. */
  of?: Definition;
  /** A resistance is unsafe when it is over RC's; steel, a stress or a ratio, when it is under. */
  isResistance?: boolean;
  /** The arguments without which RC's value is for other bars or sizes than the user's. */
  bars?: readonly string[];
}

const [LEFT, MID, RIGHT] = [text("left", "izquierda"), text("span", "vano"), text("right", "derecha")];

const steelAt = (...places: string[]): string[] => places.flatMap((place) => [`As_calc_${place}`, `As_min_${place}`]);

const BARS = ["bars_left", "bars_mid", "bars_right"];
const PAD = ["B1", "B2", "h", "d"];
const STIRRUPS = ["stirrups_left", "stirrups_right"];

const ratio = (name: string, en: string, es: string, key: string, bars?: string[]): OwnResult => ({
  name,
  about: text(en, es),
  kind: "ratio",
  keys: [key],
  bars,
});

export const OWN_RESULTS: Readonly<Record<MemberKind, readonly OwnResult[]>> = {
  beam: [
    ...Object.entries({ left: LEFT, mid: MID, right: RIGHT }).map(([place, { en, es }]): OwnResult => ({
      name: `As_${place}`,
      about: text(`steel, ${en}`, `armadura, ${es}`),
      kind: "area",
      keys: steelAt(place),
    })),
    { name: "As", about: text("largest steel", "mayor armadura"), kind: "area", keys: steelAt("left", "mid", "right") },
    ...Object.entries({ left: LEFT, right: RIGHT }).map(([place, { en, es }]): OwnResult => ({
      name: `Asw_${place}`,
      about: text(`stirrups, ${en}`, `estribos, ${es}`),
      kind: "areaPerLength",
      keys: [`Asw_calc_${place}`, `Asw_min_${place}`],
    })),
    {
      name: "Asw",
      about: text("heaviest stirrups", "mayores estribos"),
      kind: "areaPerLength",
      keys: ["Asw_calc_left", "Asw_min_left", "Asw_calc_right", "Asw_min_right"],
    },
    ratio("ratio_M", "ratio in bending", "ratio a flexión", "ratio_M", BARS),
    ratio("ratio_V", "ratio in shear", "ratio a cortante", "ratio_V", STIRRUPS),
    ratio("ratio", "governing ratio", "ratio determinante", "ratio", [...BARS, ...STIRRUPS]),
  ],
  column: [
    { name: "As", about: text("steel", "armadura"), kind: "area", keys: ["As_calc", "As_min"], of: columnDesign },
    ratio("ratio", "governing ratio", "ratio determinante", "ratio", ["bars"]),
  ],
  punching: [
    { name: "tau", about: text("shear stress", "tensión tangencial"), kind: "stress", keys: ["tau"] },
    { name: "tau_rd", about: text("resistance", "resistencia"), kind: "stress", keys: ["tau_rd"], isResistance: true },
    { name: "Asw", about: text("steel of a perimeter", "armadura por perímetro"), kind: "area", keys: ["Asw"] },
    ratio("ratio", "governing ratio", "ratio determinante", "utilisation"),
  ],
  footing: [
    { name: "q_max", about: text("net pressure", "presión neta"), kind: "areaLoad", keys: ["q_max"], bars: PAD },
    ...[1, 2].map((n): OwnResult => ({
      name: `As_${n}`,
      about: text(`steel along B${n}`, `armadura según B${n}`),
      kind: "area",
      keys: [`As_${n}`],
      bars: PAD,
    })),
  ],
};
