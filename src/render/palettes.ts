// Colours that carry meaning. They differ in lightness, or along the blue to orange axis, so that colour-blind
// readers can tell them apart. The categories are Okabe and Ito's.
import { Role, type Senses } from '../../systems/core/inspection.ts';
import type { Colouring } from '../content/display-options.ts';
import type { PullName } from '../simulation/inspector.ts';

const RISING = ['#3b3a8f', '#3a62a8', '#3388ad', '#35ab9f', '#6cc983', '#b4dd5c', '#ece54e', '#fffbd0'];

/** Eight colours each, evenly spaced. */
export const PALETTES: Record<Exclude<Colouring, 'natural'>, readonly string[]> = {
  heading: ['#fff6e0', '#f5c24e', '#e0701c', '#a84a5e', '#7a58d8', '#4f9cf0', '#a4dcf4', '#fff6e0'],
  speed: RISING,
  group: ['#56b4e9', '#e69f00', '#f0e442', '#009e73', '#d55e00', '#cc79a7', '#0072b2', '#dddddd'],
  startle: RISING,
  circling: ['#2b7bd6', '#4f9be0', '#94c4ec', '#d5e4ef', '#f1e2c8', '#f7c67e', '#f09a34', '#dc5f08'],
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
