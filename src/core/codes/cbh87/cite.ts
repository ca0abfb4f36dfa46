import { citing } from "../../working/citation";

export const NAME = "CBH-87";
export const cite = citing(NAME);
