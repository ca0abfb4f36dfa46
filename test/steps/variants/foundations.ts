export const FOUNDATIONS = {};
