export { fileFish, followFish } from './grid';
export { linkGroups } from './groups';
export { findNearest, measureLinks } from './nearest';
export { sumZones } from './zones';

// JavaScript engines differ in the last bit of these functions. Compiled here, they are the same everywhere.

export function sin(angle: f64): f64 {
  return Math.sin(angle);
}

export function cos(angle: f64): f64 {
  return Math.cos(angle);
}

export function log(value: f64): f64 {
  return Math.log(value);
}

export function cbrt(value: f64): f64 {
  return Math.cbrt(value);
}
