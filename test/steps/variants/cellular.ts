export const CELLULAR = {};
