// What predation adds to each school, and to the world.
import { type Columns, allocatePlain, doubles, floats, ints, lasting, vectors } from '../core/memory.ts';
import type { Scale } from '../core/scale.ts';
import type { School } from '../core/school.ts';
import type { Triple } from '../core/vector.ts';
import { type Query, type World, orderedQuery } from '../core/world.ts';
import type { HasSolids } from '../solids/components.ts';
import type { KindName, Tactic } from './kinds.ts';

// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export const preyLayout = (rows: number) => ({
  Startle: lasting({
    /** From 0, when calm, to 1, in sight of a predator. */
    strength: floats(rows),
    /** The direction it flees in. */
    ...vectors(rows),
    /** Steps since the burst began. */
    age: ints(rows),
    /** Steps left of the burst or, once the strength is 0, of the rest that follows it. */
    stepsLeft: ints(rows),
    /** The id of the fish that it last copied. No system reads it: it is for measuring how a startle spreads. */
    leader: ints(rows),
  }),
  /** How near the school's centre a new fish must come to have joined it, or 0 once it has. */
  Newcomer: lasting({ goal: floats(rows) }),
  /** The share of its speed that a fish has lost to a sailfish's bill. Only `pelagic` reads it. */
  Injury: lasting({ lag: floats(rows) }),
  /** Of the whole school. */
  Fear: {
    /** Set only when every fish is known to be calm and rested, so that the escape systems can be skipped. */
    isCalm: ints(1),
    /** Steps left of the fright that follows a threat. Once the threat has gone the school is recovering. */
    fright: doubles(1),
    isRecovering: ints(1),
  },
  /** Set only when no new fish is on its way to the school. */
  Restock: { haveAllJoined: ints(1) },
});

export type CanBePrey = Columns<ReturnType<typeof preyLayout>>;
export type PreySchool = School & CanBePrey;

/** The world's components, indexed by its entities and in its units. */
// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
const huntLayout = (rows: number) => ({
  Predator: {
    id: ints(rows),
    /** kinds.ts lists the kinds, the tactics and the phases. */
    kind: ints(rows),
    tactic: ints(rows),
    phase: ints(rows),
    stepsLeft: ints(rows),
    /** The id of its pack's first member, which for a lone hunter is its own id. */
    pack: ints(rows),
    /** The place of the school that it hunts, and whether it was sent after that one. */
    school: ints(rows),
    isSent: ints(rows),
    /** The id, within that school, of the fish that it is chasing, or −1. */
    target: ints(rows),
    catches: ints(rows),
    /** The player who released it, or who last played it. */
    owner: ints(rows),
    /** For a lifelike hunter: the time at which its last strike began, and how many more fish a whale's lunge can take. */
    struckAt: doubles(rows),
    gulp: ints(rows),
    /** The times at which it arrived, turns to leave, and is removed. */
    since: doubles(rows),
    leaves: doubles(rows),
    until: doubles(rows),
  },
  Position: vectors(rows),
  Heading: vectors(rows),
  Speed: { value: floats(rows), cruise: floats(rows) },
  /** The velocity that a predator is trying to reach, and where it began this step. */
  Steering: vectors(rows),
  PreviousPosition: vectors(rows),
  /** Its school as a predator last saw it: the centre, and the radius. */
  SchoolEstimate: { ...vectors(rows), edge: floats(rows) },
  /** The horizontal direction from the school's centre to a circling predator's orbit point, which it follows round. */
  OrbitDirection: { x: floats(rows), y: floats(rows) },
  /** A predator has this while a player steers it. */
  PlayerControl: { turn: floats(rows), climb: floats(rows), pace: floats(rows) },
  /** A player's number, as commands give it, and the entity of the predator that they steer. */
  Player: { id: ints(rows), predator: ints(rows) },
});

/** The world's scale as a predator has it: with the lengths and speeds of the fish that it hunts. */
export interface HuntScale extends Scale {
  /** The distance at which those fish see it. */
  readonly seenAt: number;
}

/** A school's entity has this. */
export interface Prey {
  scale: HuntScale;
  /** For a lifelike hunter: with a sardine's length, and one such length a second. */
  trueScale: HuntScale;
  attacks: number;
  caught: number;
}

/** A scheduled predator, in the world's units. What is left out is chosen to suit the school when it arrives. */
export interface Arrival {
  readonly kind: KindName;
  readonly at: number;
  readonly until?: number;
  /** It comes again after this long, for ever, and stays as long each time. */
  readonly every?: number;
  readonly position?: Triple;
  readonly heading?: Triple;
  readonly speed?: number;
  readonly tactic?: Tactic;
  /** The place of the school to hunt. */
  readonly school?: number;
}

export interface HasPredators extends Columns<ReturnType<typeof huntLayout>> {
  readonly Prey: Prey[];
  /** Oldest first. */
  readonly predators: Query;
  readonly players: Query;
  /** When one more comes, the oldest that nobody plays leaves. */
  readonly maxPredators: number;
  /** Predators that have yet to come, soonest first. */
  readonly arrivals: Arrival[];
  nextPredatorId: number;
  /** Whether every kind is lifelike. If not, only those that `FISH_SIZED_KINDS` lacks are. */
  readonly hasLifelikeHunters: boolean;
}

export type HuntOptions = Pick<HasPredators, 'maxPredators' | 'hasLifelikeHunters'>;

export type HuntWorld = World<CanBePrey> & HasSolids & HasPredators;

/** `otherEntities` is the most entities that the world can have besides predators and players. */
export function withPredators<W extends World>(
  world: W,
  { maxPredators, hasLifelikeHunters }: HuntOptions,
  otherEntities: number,
): W & HasPredators {
  const columns = allocatePlain(huntLayout(1 + otherEntities + 2 * maxPredators));
  const { Predator, Player } = columns;
  return Object.assign(world, columns, {
    Prey: [],
    predators: orderedQuery(world, [Predator], (predator) => Predator.id[predator]),
    players: orderedQuery(world, [Player], (player) => Player.id[player]),
    maxPredators,
    hasLifelikeHunters,
    arrivals: [],
    nextPredatorId: 0,
  });
}
