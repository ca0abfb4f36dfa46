import { text } from "../text";
import { place, term } from "../working/term";

/** One bending direction of a compression member. End A is the top, and end B the bottom. */
export const SLENDERNESS = {
  psi_A: term("ψ_A", "ratio", "Stiffness ratio at the top", "Relación de rigideces en cabeza", text("ψ top", "ψ cabeza")),
  psi_B: term("ψ_B", "ratio", "Stiffness ratio at the bottom", "Relación de rigideces en el pie", text("ψ bottom", "ψ pie")),
  sway: term("", "text", "Sway", "Traslacional"),
  alpha: term("α", "ratio", "Buckling factor", "Factor de pandeo"),
  l0: term("l0", "span", "Buckling length", "Longitud de pandeo"),
  i: term("i", "size", "Radius of gyration", "Radio de giro"),
  // λ alone is the factor for lightweight concrete.
  slenderness: term("λm", "ratio", "Slenderness", "Esbeltez"),
  lambda_lim: term("λ_lim", "ratio", "Slenderness limit of a short column", "Esbeltez límite de pilar corto", text("Slenderness limit", "Esbeltez límite")),
  short: term("", "text", "Short column", "Pilar corto"),
  beta: term("βs", "ratio", "Steel layout factor", "Factor de armado"),
  beta_d: term("βd", "ratio", "Sustained share of N", "Fracción permanente de N"),
  e1: term("e1", "size", "Smaller end eccentricity", "Menor excentricidad de extremo"),
  e2: term("e2", "size", "Larger end eccentricity", "Mayor excentricidad de extremo"),
  e_min: term("e_min", "size", "Minimum eccentricity", "Excentricidad mínima"),
  e_e: term("e_e", "size", "First-order eccentricity", "Excentricidad de primer orden"),
  e_a: term("e_a", "size", "Second-order eccentricity", "Excentricidad de segundo orden"),
  e_tot: term("e_tot", "size", "Total eccentricity", "Excentricidad total"),
  M_tot: term("M_tot", "moment", "Design moment", "Momento de cálculo"),
};

export const FOR_MOMENT = { x: place("x", "for Mx", "para Mx"), y: place("y", "for My", "para My") };
export const ALONG = { x: place("x", "along x", "según x"), y: place("y", "along y", "según y") };
export const WITHOUT_MINIMUM = place("0", "without e_min", "sin e_min");
