export const MATERIALS = {};
