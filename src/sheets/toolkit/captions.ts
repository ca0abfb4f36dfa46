// The words over the symbols that head a table. No word may be wider than a column.
import { text, type Text } from "../../core/text";
import type { Definition } from "../../functions/define";
import type { Draft } from "../kind";

type Captions = Readonly<Partial<Record<string, Text>>>;

const COMMON: Captions = {
  L: text("Span", "Luz"),
  b: text("Width", "Ancho"),
  h: text("Depth", "Canto"),
  d: text("Effective depth", "Canto útil"),
  M_d: text("Design moment", "Momento de cálculo"),
  As_calc: text("Steel by calculation", "Acero por cálculo"),
  As_min: text("Least steel", "Acero mínimo"),
  As: text("Steel needed", "Acero necesario"),
  As_placed: text("Steel placed", "Acero dispuesto"),
  bars: text("Tension bars", "Armadura de tracción"),
  ratio: text("Demand / capacity", "Demanda / capacidad"),
};

const PLATE: Captions = {
  h: text("Thickness", "Espesor"),
  f_total: text("Total deflection", "Flecha total"),
  f_active: text("Active deflection", "Flecha activa"),
  exposure: text("Exposure class", "Clase de exposición"),
  V_d: text("Design shear", "Cortante de cálculo"),
  V_rd: text("Shear resistance", "Cortante resistente"),
  w_k: text("Crack width", "Abertura de fisura"),
};

const FOUNDATION: Captions = {
  N: text("Design load", "Carga de cálculo"),
  R: text("Design reaction", "Reacción de cálculo"),
  a: text("Column's side", "Lado del pilar"),
  T: text("Tie force", "Tracción del tirante"),
  bars: text("Bars of the tie", "Armadura del tirante"),
  As_mesh: text("Mesh between bands", "Malla entre bandas"),
  Asv: text("Vertical links", "Estribos verticales"),
  a2: text("Its other side", "Su otro lado"),
  edge: text("Pile to edge", "Del pilote al borde"),
  pile: text("Pile's diameter", "Diámetro del pilote"),
  cover: text("Cover to the links", "Recubr. de estribos"),
  mesh: text("Mesh between bands", "Malla entre bandas"),
  hangers: text("Links of the bands", "Estribos de las bandas"),
  stirrups: text("Stirrups of the span", "Estribos del vano"),
  legs: text("Legs of a stirrup", "Ramas por estribo"),
  sigma_b: text("Bearing stress", "Tensión de apoyo"),
};

const DIAGRAM: Captions = {
  p: text("Pressure", "Presión"),
  V: text("Shear", "Cortante"),
  M: text("Moment", "Momento"),
};

const BY_FUNCTION: Readonly<Partial<Record<string, Captions>>> = {
  SLAB: {
    ...PLATE,
    g: text("Finishes", "Carga muerta"),
    q: text("Imposed load", "Sobrecarga"),
    support: text("Simple or cantilever", "Simple o voladizo"),
    riser: text("Step's height", "Alto del escalón"),
    tread: text("Step's going", "Ancho del escalón"),
    anchors: text("Bonded anchors", "Anclajes químicos"),
    embedment: text("Anchors' depth", "Largo del anclaje"),
    q_d: text("Design load", "Carga de cálculo"),
    bars_dist: text("Cross bars", "Armadura transversal"),
  },
  SLABZONE: {
    ...PLATE,
    M: text("Zone's design moment", "Momento de cálculo de la zona"),
    width: text("Zone's width", "Ancho de la zona"),
    factor: text("Factor on M", "Factor sobre M"),
    base: text("Base mesh", "Malla base"),
    bars: text("Extra bars", "Refuerzo"),
    M_d: text("Moment, unit width", "Momento unitario"),
    V: text("Zone's design shear", "Cortante de cálculo de la zona"),
    Ms: text("Zone's service moment", "Momento de servicio de la zona"),
    V_d: text("Shear, unit width", "Cortante unitario"),
    cover: text("Clear cover", "Recubr. libre"),
    As_zone: text("Steel in the zone", "Acero en la zona"),
  },
  SLABHISTORY: {
    ...PLATE,
    f_self: text("Deflection, own weight", "Flecha, peso propio"),
    f_walls: text("Deflection, walls", "Flecha, muros"),
    f_live: text("Deflection, imposed", "Flecha, sobrecarga"),
    theta_self: text("Rotation, own weight", "Giro, peso propio"),
    theta_walls: text("Rotation, walls", "Giro, muros"),
    theta_live: text("Rotation, imposed", "Giro, sobrecarga"),
    sustained: text("Sustained share", "Parte sostenida"),
    cantilever: text("Is it a cantilever", "Si es voladizo"),
    f_total_max: text("Total allowed", "Total admisible"),
    f_active_max: text("Active allowed", "Activa admisible"),
    theta_total: text("Total rotation", "Giro total"),
    theta_max: text("Rotation allowed", "Giro admisible"),
  },
  TANK: {
    ...PLATE,
    N_d: text("Design axial force", "Axil de cálculo"),
    M: text("Service moment", "Momento de servicio"),
    N: text("Service axial force", "Axil de servicio"),
    w_max: text("Crack allowed", "Fisura admisible"),
    M_s: text("Moment about steel", "Momento en el acero"),
    sigma_c: text("Stress, far face", "Tensión, otra cara"),
    sigma_t: text("Tension, this face", "Tracción, esta cara"),
    fct: text("Cracking stress", "Tensión de fisuración"),
  },
  TAKEDOWN: {
    floors: text("Like floors", "Plantas iguales"),
    q: text("Service load", "Carga de servicio"),
    b: text("Side x", "Lado x"),
    h: text("Side y", "Lado y"),
    N: text("Service load", "Carga de servicio"),
    N_d: text("Design load", "Carga de cálculo"),
    Ac: text("Concrete needed", "Sección necesaria"),
    piles: text("Piles needed", "Pilotes necesarios"),
  },
  WINDLOAD: {
    ...DIAGRAM,
    z: text("Floor level", "Cota del piso"),
    width: text("Facing the wind", "Frente al viento"),
    I: text("Core's inertia", "Inercia del núcleo"),
    F: text("Floor force", "Fuerza en el piso"),
    δ: text("Drift", "Desplaz."),
  },
  BASEMENTWALL: { ...DIAGRAM, z: text("Depth", "Profund.") },
  GROUPCAP: {
    ...FOUNDATION,
    Mx: text("Design moment", "Momento de cálculo"),
    My: text("Design moment", "Momento de cálculo"),
    a: text("Column's side, x", "Lado del pilar, x"),
    b: text("Column's side, y", "Lado del pilar, y"),
    bars_x: text("Bottom band, x", "Banda inferior, x"),
    bars_y: text("Bottom band, y", "Banda inferior, y"),
    top_x: text("Top band, x", "Banda superior, x"),
    top_y: text("Top band, y", "Banda superior, y"),
    v: text("Overhang", "Vuelo"),
    Ab_x: text("Bottom band, x", "Banda inferior, x"),
    Ab_y: text("Bottom band, y", "Banda inferior, y"),
    Ab_top_x: text("Top band, x", "Banda superior, x"),
    Ab_top_y: text("Top band, y", "Banda superior, y"),
  },
  ONEPILECAP: {
    ...FOUNDATION,
    b: text("Cap's side", "Lado del cabezal"),
    b2: text("Its other side", "Su otro lado"),
    T: text("Bursting force", "Tracción transversal"),
    bars: text("Legs of the links", "Ramas de estribos"),
  },
  PILECAP: {
    ...FOUNDATION,
    n: text("Piles", "Pilotes"),
    v: text("Overhang", "Vuelo"),
    As_top: text("Top steel", "Acero superior"),
    top: text("Top bars", "Barras superiores"),
    links: text("Links, both ways", "Estribos, dos planos"),
    As_web: text("Links, both ways", "Estribos, dos planos"),
  },
  TIEBEAM: {
    ...FOUNDATION,
    e: text("Pile's offset", "Desvío del pilote"),
    q: text("Design load", "Carga de cálculo"),
    bars: text("Bars on each face", "Armadura por cara"),
    M: text("Design moment", "Momento de cálculo"),
    T: text("Tension", "Tracción"),
    Asw: text("Stirrups needed", "Estribos necesarios"),
    V: text("Design shear", "Cortante de cálculo"),
  },
  STRAPBEAM: {
    ...FOUNDATION,
    n_piles: text("Piles", "Pilotes"),
    e: text("Column to piles", "Del pilar a los pilotes"),
    e_a: text("Accidental offset", "Desvío accidental"),
    V: text("Shear and uplift", "Cortante del vano"),
    As_links: text("Links", "Estribos"),
    links: text("Links of the overhang", "Estribos del vuelo"),
    hairpins: text("Hairpins", "Horquillas"),
    As_hairpins: text("Hairpins", "Horquillas"),
  },
  CORBEL: {
    ...FOUNDATION,
    F: text("Design load", "Carga de cálculo"),
    H: text("Outward pull", "Tracción horizontal"),
    a: text("Load's arm", "Brazo de la carga"),
    h_root: text("Depth at the column", "Canto en el pilar"),
    h_edge: text("Depth at the edge", "Canto en el borde"),
    a1: text("Bearing's length", "Largo del apoyo"),
    b1: text("Bearing's width", "Ancho del apoyo"),
    links: text("Horizontal links", "Estribos horiz."),
    b_min: text("Width needed", "Ancho necesario"),
    joint: text("Kind of joint", "Tipo de junta"),
    As_links: text("Horizontal links", "Estribos horiz."),
  },
};

/** Takes a row for the words over a table's columns, if its function has any. They start at the third column. */
export function captionRow({ page, language }: Draft, { name }: Definition, columns: readonly string[]): void {
  const own = BY_FUNCTION[name];
  if (!own) return;
  const row = page.take();
  page.put(row, [0, 2], "", "header");
  columns.forEach((key, i) => {
    const caption = own[key] ?? COMMON[key];
    if (!caption) throw new Error(`${name} has no caption for ${key}`);
    page.put(row, [2 + i, 1], caption[language], "headerRight");
  });
}
