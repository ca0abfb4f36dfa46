import { citing } from "../../working/citation";
import { aciFooting } from "../methods/aci-footing";
import { NAME } from "./cite";

/** The rules for footings were read in the 2025 edition, and go by its numbers. */
export const footing = aciFooting({
  cite: citing("CIRSOC 201-2025"),
  leastDepth: { value: 150, text: "150 mm" },
  groundCover: () => 50,
  coverClause: `${NAME} 7.7.1`,
});
