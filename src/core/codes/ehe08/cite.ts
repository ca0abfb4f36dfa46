import { citing } from "../../working/citation";

export const NAME = "EHE-08";
export const cite = citing(NAME);
