// Expected values are hand calculations, or come from the stiffness solution, which these sheets do not use.
import { SHEET_KINDS } from "../../src/sheets/kinds";
import { calculated } from "../support/sheet-readings";

describe.each([0, null])("where an empty cell arrives as %s", (blank) => {
  it("the Tank sheet refuses a face with no design moment", async () => {
    const { example } = SHEET_KINDS.find(({ id }) => id === "tank");
    const data = { ...example, members: [{ ...example.members[0], M_d: undefined }, example.members[1]] };
    expect((await calculated("tank", { data }, blank)).finding).toMatch(/M_d: is required/);
  });
});
