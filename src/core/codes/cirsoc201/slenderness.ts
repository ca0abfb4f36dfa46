import { SI } from "../methods/coefficients";
import { momentMagnifier } from "../methods/moment-magnifier";
import { NAME } from "./cite";

export const slenderness = momentMagnifier(SI, {
  clauses: {
    alpha: `${NAME} 10.12.1`,
    e_min: `${NAME} 10.12.3.2`,
    braced: `${NAME} 10.12.2`,
    sway: `${NAME} 10.13.2`,
    stiffness: `${NAME} 10.12.3`,
    magnifier: `${NAME} 10.12.3`,
  },
  leastCm: 0.4,
  swayLimit: { magnifier: 2.5, clause: `${NAME} 10.13.6` },
});
