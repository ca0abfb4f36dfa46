import { text, type Text } from "../text";
import { place, term, type Term } from "../working/term";

/** One bending direction of a compression member. End A is the top, and end B the bottom. */
export const SLENDERNESS = {
  psi_A: term(
    "ψ_A",
    "ratio",
    "Stiffness ratio at the top",
    "Relación de rigideces en cabeza",
    text("ψ top", "ψ cabeza"),
  ),
  psi_B: term(
    "ψ_B",
    "ratio",
    "Stiffness ratio at the bottom",
    "Relación de rigideces en el pie",
    text("ψ bottom", "ψ pie"),
  ),
  sway: term("", "text", "Sway", "Traslacional"),
  alpha: term("α", "ratio", "Buckling factor", "Factor de pandeo"),
  l0: term("l0", "span", "Buckling length", "Longitud de pandeo"),
  i: term("i", "size", "Radius of gyration", "Radio de giro"),
  // λ alone is the factor for lightweight concrete.
  slenderness: term("λm", "ratio", "Slenderness", "Esbeltez"),
  lambda_lim: term(
    "λ_lim",
    "ratio",
    "Slenderness limit of a short column",
    "Esbeltez límite de pilar corto",
    text("Slenderness limit", "Esbeltez límite"),
  ),
  short: term("", "text", "Short column", "Pilar corto"),
  beta: term("βs", "ratio", "Steel layout factor", "Factor de armado"),
  beta_d: term("βd", "ratio", "Sustained share of N", "Fracción permanente de N"),
  creep: term("φ_ef", "ratio", "Effective creep ratio", "Coeficiente de fluencia eficaz"),
  e1: term("e1", "size", "Smaller end eccentricity", "Menor excentricidad de extremo"),
  e2: term("e2", "size", "Larger end eccentricity", "Mayor excentricidad de extremo"),
  e_min: term("e_min", "size", "Minimum eccentricity", "Excentricidad mínima"),
  e_e: term("e_e", "size", "First-order eccentricity", "Excentricidad de primer orden"),
  e_a: term("e_a", "size", "Second-order eccentricity", "Excentricidad de segundo orden"),
  e_tot: term("e_tot", "size", "Total eccentricity", "Excentricidad total"),
  growth: term("η_δ", "ratio", "Ratio of the moment's growth", "Ratio del aumento del momento"),
  M_tot: term("M_tot", "moment", "Design moment", "Momento de cálculo"),
};

export const COLUMN = {
  L: term("L", "span", "Length", "Longitud"),
  M_A: term("M_A", "moment", "Moment at the top", "Momento en cabeza"),
  M_B: term("M_B", "moment", "Moment at the bottom", "Momento en el pie"),
  alphaGiven: term(
    "α0",
    "ratio",
    "Buckling factor given",
    "Factor de pandeo dado",
    text("Buckling factor", "Factor de pandeo"),
  ),
  shearGiven: term("V0", "force", "Shear", "Cortante"),
  barCover: term("c_b", "size", "Clear cover to the bars", "Recubrimiento de las barras"),
  faceBars: term("n", "count", "Bars on each face", "Barras en cada cara"),
  pitch: term("s_b", "size", "Spacing of the bars", "Separación de las barras"),
  clear: term("a", "size", "Clear distance between bars", "Distancia libre entre barras"),
  legs: term("n_r", "count", "Legs of the ties", "Ramas de estribo"),
  legsGiven: term("n_r0", "count", "Legs given", "Ramas dadas"),
  legsNeeded: term("n_r,min", "count", "Legs needed", "Ramas necesarias"),
  legsCounted: term("n_V", "count", "Legs that resist the shear", "Ramas que resisten el cortante"),
  crossTies_x: term(
    "n_g,x",
    "count",
    "Cross-ties between the faces along x",
    "Ganchos entre las caras según x",
    text("Cross-ties, faces along x", "Ganchos, caras según x"),
  ),
  crossTies_y: term(
    "n_g,y",
    "count",
    "Cross-ties between the faces along y",
    "Ganchos entre las caras según y",
    text("Cross-ties, faces along y", "Ganchos, caras según y"),
  ),
  rho: term("ρ_tot", "ratio", "Total steel ratio", "Cuantía de toda la armadura"),
  kern: term("N_k", "force", "Least N that compresses the whole section", "Axil mínimo que comprime toda la sección"),
  V_unaided: term("V_Rd,0", "force", "Shear resistance without the ties", "Cortante resistente sin los estribos"),
  needsStirrups: term("", "text", "The shear needs stirrups", "El cortante necesita estribos"),
  areStirrups: term("", "text", "The ties count as stirrups", "Los estribos cuentan a cortante"),
  t: term("t", "size", "Least thickness", "Espesor mínimo"),
  leastSide: term("t_lim", "size", "Least size allowed", "Dimensión mínima admitida"),
  leastBar: term("Ø_lim", "fine", "Least diameter allowed", "Diámetro mínimo admitido"),
};

const ratio = (symbol: string, en: string, es: string, label?: Text): Term => term(symbol, "ratio", en, es, label);

export const COLUMN_RATIO = {
  x: ratio("η_x", "Ratio, e_min with Mx", "Ratio, e_min con Mx"),
  y: ratio("η_y", "Ratio, e_min with My", "Ratio, e_min con My"),
  side: ratio("η_t", "Ratio of the least size", "Ratio de dimensión mínima"),
  bar: ratio("η_Ø", "Ratio of the least diameter", "Ratio de diámetro mínimo"),
  clear: ratio("η_a", "Ratio of the clear distance", "Ratio de distancia libre"),
  spacing: ratio("η_sb", "Ratio of the bars' spacing", "Ratio de separación de barras"),
  horizontal: ratio("η_h", "Ratio of horizontal steel", "Ratio de armadura horizontal"),
  legs: ratio("η_r", "Ratio of the legs", "Ratio de ramas"),
};

export const FOR_MOMENT = { x: place("x", "for Mx", "para Mx"), y: place("y", "for My", "para My") };
export const ALONG = { x: place("x", "along x", "según x"), y: place("y", "along y", "según y") };
export const WITHOUT_MINIMUM = place("0", "without e_min", "sin e_min");
