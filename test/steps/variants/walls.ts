export const WALLS = {};
