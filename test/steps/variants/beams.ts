export const BEAMS = {};
