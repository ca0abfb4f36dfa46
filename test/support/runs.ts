/** A call of these solves a whole structure or searches for a size, at tens of times the cost of a member's. */
const COSTLY = { FLOOR: 12, FRAME: 5, FOOTINGSIZE: 8, BEAMDEPTH: 3, SLABDEPTH: 3, COLUMNDESIGN: 2, STRIP: 2 };

/** How many random calls a property of the whole catalogue makes of one function. RC_RUNS overrides it. */
export const runsOf = (name, usual) => ({
  numRuns: Number(process.env.RC_RUNS ?? Math.ceil(usual / (COSTLY[name] ?? 1))),
});
