export const ACTIONS = {};
