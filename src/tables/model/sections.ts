// The sections and materials that an ETABS or SAP2000 model defines. Sizes are in mm and strengths in MPa.
import { fold } from "../../core/text";
import type { Row, Tables } from "./records";

export interface Material {
  name: string;
  strength?: number;
  /** Whether only its name, such as C25, tells the strength. */
  byName?: boolean;
}

export interface Section {
  name: string;
  shape: string;
  /** Undefined unless it is a rectangle or a tee. */
  sides?: { b: number; h: number; bf?: number; hf?: number };
  isConcrete: boolean;
  concrete?: Material;
  steel?: Material;
  /** What its reinforcement table takes it for. */
  role?: "beam" | "column";
}

const PSI = 0.00689476;

function strengthByName(name: string, g: number): number | undefined {
  const psi = /(\d{4,5}) ?psi/i.exec(name)?.[1];
  const kgf = /^(?:[a-z ]*f'?c|conc[a-z]*|h|c) ?[=_-]? ?([1-6]\d[05])(?!\d)/i.exec(name)?.[1];
  const mpa = /^(?:C|H[AP]?|f'?c|conc[a-z]*) ?[=_-]? ?([1-9]\d)(?![\d.,x])/i.exec(name)?.[1];
  return psi ? PSI * +psi : kgf ? (+kgf * g) / 100 : mpa ? +mpa : undefined;
}

export class Materials {
  private readonly strengths = new Map<string, number | undefined>();
  private readonly types = new Map<string, string>();

  constructor(
    tables: Tables,
    private readonly g: number,
  ) {
    const nameOf = (row: Row): string => row.words("material name");
    for (const row of tables.rows(/^mat(erial)?prop(erties)?(01)?general/))
      this.types.set(nameOf(row), row.words("type"));
    for (const row of tables.rows(/^mat(erial)?prop(erties)?(03[be])?(concrete|rebar)(data)?$/))
      this.strengths.set(nameOf(row), row.number("fc fy", "stress"));
  }

  concrete(name: string): Material | undefined {
    const strength = this.strengths.get(name);
    if (!name) return undefined;
    return strength ? { name, strength } : { name, strength: strengthByName(name, this.g), byName: true };
  }

  steel(name: string): Material | undefined {
    return name ? { name, strength: this.strengths.get(name) } : undefined;
  }

  /** Only a table of types can deny it. */
  mayBeConcrete(name: string): boolean {
    return /^(concrete)?$/i.test(this.types.get(name) ?? "");
  }
}

const DEFINITIONS = /^frame(sec(tion)?(property)?def|sectionproperties01|props01|sections$|prop(erty)?summary)/;
const REINFORCEMENT = /reinf|^frame(sectionproperties|props)0[23]concrete/;
export const OTHER_THAN_CONCRETE = /steel|wideflange|channel|angle|tube|pipe|joist|coldformed|timber|alumin/;

function sidesOf(row: Row, shape: string): Section["sides"] {
  const size = (keys: string): number | undefined => row.number(keys, "size") || undefined;
  const [h, width] = [size("depth t3 totaldepth"), size("width t2 totalwidth")];
  if (!h || !width) return undefined;
  if (/^(conc(rete)?)?rect(angular)?$/.test(shape)) return { b: width, h };
  const webs = ["tw webthicknessatflange webthickness", "webthicknessattip"].flatMap((keys) => size(keys) ?? []);
  const hf = size("tf flangethickness");
  return /^(conc(rete)?)?tee$/.test(shape) && webs.length && hf
    ? { b: Math.min(...webs), h, bf: width, hf }
    : undefined;
}

export function sectionsOf(tables: Tables, materials: Materials): Map<string, Section> {
  const sections = new Map<string, Section>();
  for (const { title, rows } of tables.titled(DEFINITIONS)) {
    if (REINFORCEMENT.test(title)) continue;
    for (const row of rows) {
      const [name, material] = [row.words("name sectionname"), row.words("material")];
      const shape = row.words("shape") || title.replace(/^.*?def(initions?)?/, "");
      const sides = sidesOf(row, fold(shape));
      if (sections.get(name)?.sides) continue;
      const isConcrete = materials.mayBeConcrete(material) && !OTHER_THAN_CONCRETE.test(fold(shape));
      sections.set(name, { name, shape, sides, isConcrete, concrete: materials.concrete(material) });
    }
  }
  for (const { title, rows } of tables.titled(/^frame(sec.*conc.*reinf|(sectionproperties|props)0[23]concrete)/)) {
    for (const row of rows) {
      const section = sections.get(row.words("name sectionname"));
      if (!section) continue;
      section.role = title.includes("beam") ? "beam" : "column";
      section.steel = materials.steel(row.words("longitudinalbarmaterial longitudinalrebarmaterial rebarmatl"));
    }
  }
  return sections;
}
