// What the rules of `pelagic` add to a school. All of them work in body lengths and seconds.
import { type Columns, doubles, floats, ints, lasting, vectors } from '../core/memory.ts';

// oxlint-disable-next-line typescript/explicit-function-return-type -- the table is its own type
export const pelagicLayout = (rows: number) => ({
  /**
   * A fish's length, and the room that it likes, as factors near 1. Both follow from its id, so they are not saved. They are
   * 0 in a model whose fish are all alike.
   */
  Individual: lasting({ size: floats(rows), spacing: floats(rows) }),
  /** From 0 to 1. It outlasts a startle, and spreads further. */
  Alarm: lasting({ level: floats(rows) }),
  /** The highest alarm among a fish's neighbours, and a flag that is set only when no fish has any. */
  HeardAlarm: { level: floats(rows), isSilent: ints(1) },
  /** As a fish last saw those round it: their number and mean direction, and their mean heading. */
  CrowdSide: lasting({ ...vectors(rows), count: floats(rows) }),
  CrowdHeading: lasting(vectors(rows)),
  /** A random acceleration that changes slowly, with a deviation of 1. */
  Wander: lasting(vectors(rows)),
  /** The whole school as its fish know it, which the lead thread computes for every thread to read. */
  SchoolCentre: { position: doubles(3), velocity: doubles(3), radius: doubles(1) },
});

export type IsPelagic = Columns<ReturnType<typeof pelagicLayout>>;
