export const SLABS = {};
