// Colours that carry meaning. They differ in lightness, or along the blue to orange axis, so that colour-blind
// readers can tell them apart. The categories are after Okabe and Ito's.
import { Role, type Senses } from '../../systems/core/inspection.ts';
import type { Colouring } from '../content/display-options.ts';
import type { PullName } from '../simulation/inspector.ts';

/** Eight colours each, evenly spaced. All are lighter than the water, so that no fish is lost in it. */
export const PALETTES: Record<Exclude<Colouring, 'natural'>, readonly string[]> = {
  heading: ['#fff6e0', '#f9cf52', '#f5862a', '#ee7f9c', '#b48cf5', '#66ccff', '#b4ecf4', '#fff6e0'],
  speed: ['#7cb8ff', '#a5d6f7', '#d5eef2', '#fffbdc', '#fdea90', '#fcc85c', '#fb9d3c', '#f8702c'],
  group: ['#7cc8f5', '#f5a623', '#f7ee58', '#2fd6a2', '#f5703c', '#f0a0cd', '#9a8cff', '#ffffff'],
  startle: ['#9cc8e8', '#fffbe8', '#fff3b0', '#ffe878', '#ffd040', '#ffad2c', '#ff8824', '#ff6538'],
  circling: ['#78bcff', '#9cd0f7', '#c4e2f2', '#f2f4f0', '#fae6be', '#fac87e', '#faa43c', '#ff7a1c'],
};

/** The tint of a fish that keeps its own colours. */
export const NO_TINT = -1;
/** The tint that is exactly a palette's n-th colour. */
export const tintAt = (n: number): number => n / 7;

/** The roles that a fish can have for the one whose mind is shown. */
export const NEIGHBOUR_ROLES = [
  'self',
  'repels',
  'aligns',
  'attracts',
  'neighbour',
  'hidden',
  'unheeded',
] as const;
export type NeighbourRole = (typeof NEIGHBOUR_ROLES)[number];

export const ROLE_COLOURS: Record<NeighbourRole, string> = {
  self: '#ffffff',
  repels: '#ff7a2e',
  aligns: '#56b4e9',
  attracts: '#f0e442',
  neighbour: '#2fd6a2',
  hidden: '#cc79a7',
  unheeded: '#5d6f85',
};

export const PULL_COLOURS: Record<PullName, string> = {
  repulsion: ROLE_COLOURS.repels,
  alignment: ROLE_COLOURS.aligns,
  attraction: ROLE_COLOURS.attracts,
  escape: '#ffffff',
  boundary: ROLE_COLOURS.neighbour,
  obstacles: ROLE_COLOURS.hidden,
  noise: '#8c8674',
};

/** A fish with several roles is shown by the one with the highest priority. */
export function roleOf(roles: number, { kind }: Senses): NeighbourRole {
  if (roles & Role.repels) return 'repels';
  if (roles & Role.hidden) return 'hidden';
  if (roles & Role.seen) return 'neighbour';
  if (roles & Role.aligns) return 'aligns';
  if (roles & Role.attracts) return 'attracts';
  return kind === 'everyone' || kind === 'caps' ? 'neighbour' : 'unheeded';
}

/** A hex colour's red, green and blue, from 0 to 1. */
export const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
