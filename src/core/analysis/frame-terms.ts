import { text } from "../text";
import { place, term, type Place } from "../working/term";
import type { Action } from "./frame-model";

export const FRAME = {
  beam: term("k_v", "ratio", "Factor on the beams", "Factor de las vigas"),
  column: term("k_p", "ratio", "Factor on the columns", "Factor de los pilares"),
  wall: term("k_m", "ratio", "Factor on the walls", "Factor de los muros"),
  tilt: term("θ_i", "ratio", "Tilt of the frame", "Desplome del pórtico"),
  psi2: term("ψ2", "ratio", "Lasting share of Q", "Parte cuasipermanente de Q"),
  k: term("k", "ratio", "Factor on the inertia", "Factor de la inercia"),
  k_service: term("k_s", "ratio", "Factor on the inertia in service", "Factor de la inercia en servicio"),
  EI: term("EI", "rigidity", "Stiffness under design loads", "Rigidez con cargas de cálculo"),
  EI_service: term("EI_s", "rigidity", "Stiffness in service", "Rigidez en servicio"),
  GA: term("GA", "force", "Shear stiffness", "Rigidez a cortante"),
  loads: [
    term("H", "force", "Loads to the right", "Cargas hacia la derecha"),
    term("P", "force", "Loads downwards", "Cargas hacia abajo"),
  ],
  reactions: [
    term("R_x", "force", "Reaction to the right", "Reacción hacia la derecha"),
    term("R_y", "force", "Reaction upwards", "Reacción hacia arriba"),
  ],
  balance: term("ε_R", "ratio", "Imbalance of the reactions", "Desequilibrio de reacciones"),
  lambda: term("λ_cr", "ratio", "Critical load factor", "Factor de carga crítica"),
  amplification: term("δ_II", "ratio", "Second-order amplification", "Amplificación de segundo orden"),
  amplification_max: term("δ_II,lim", "ratio", "Amplification allowed", "Amplificación admisible"),
  ratio_amplification: term("η_II", "ratio", "Ratio of second-order effects", "Ratio de segundo orden"),
  height: term("H", "span", "Height of the frame", "Altura del pórtico"),
  drift: term("δ", "fine", "Greatest drift", "Desplazamiento máximo"),
  shift: term(
    "Δδ",
    "fine",
    "Drift between the ends of the steepest column",
    "Desplazamiento relativo del pilar más inclinado",
  ),
  rise: term("h_p", "span", "Height of that column", "Altura de ese pilar"),
  N_max: term("N_max", "force", "Greatest compression", "Compresión máxima"),
};

export const caseAt = (action: Action): Place =>
  place(action, `case ${action}`, `hipótesis ${action}`, text(action, action));
