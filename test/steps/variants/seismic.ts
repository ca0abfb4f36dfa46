export const SEISMIC = {};
