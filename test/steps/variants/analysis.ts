export const ANALYSIS = {};
