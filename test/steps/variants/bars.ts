export const BARS = {};
