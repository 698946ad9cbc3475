export { cbrt, cos, sin, takeCosSin, takeLog } from './functions';
export { fileFish, followFish } from './grid';
export { linkGroups } from './groups';
export { findNearest, measureLinks } from './nearest';
export { sumZones } from './zones';
