// Finds where a tracker has put a fish somewhere that it cannot have swum to.
import type { Paths } from './paths.ts';
import { MARK } from './sorted.ts';
import { median, spreadOver } from './tracks.ts';
import { type Leap, wrapsAmong } from './wraps.ts';

/** In usual steps: a leap is looked into, and a jump is too long for a dart. */
const STEPS = { leap: 10, jump: 25 };
/** A dart gathers speed and loses it. A misplaced point is so many times further than the step beside it. */
const SUDDEN = { spike: 5, jump: 10 };
/** Of the sharpest turn that a fish makes at full speed, and of one so slight that a dart may be twice as long. */
const COSINE = { turn: 0, ahead: 0.9 };
/** In rows: the longest detour that ends back on the path, and the longest piece between jumps that is not believed. */
const BRIEF = { detour: 10, piece: 3 };
/** A piece is astray if it stays so many times further from the other fish than they are from each other. */
const ASTRAY = 4;
/** So many frames, and fish in a frame, are looked at to place a school. */
const SAMPLE = 25;

export interface WildPoints {
  readonly isGap: Uint8Array;
  readonly count: number;
  /** The steps that are kept but give no velocity. Their rows are marked. */
  readonly jumps: number;
  readonly wraps: number;
}

function leapsOf(paths: Paths): Leap[] {
  const common = paths.usualStep();
  if (common === 0) return [];
  const leaps: Leap[] = [];
  for (let fish = 0; fish < paths.sorted.names.length; fish++) {
    const path = paths.of(fish);
    let usual: number | undefined;
    for (let n = 1; n < path.length; n++) {
      if (paths.distance(path[n - 1], path[n]) <= STEPS.leap * common) continue;
      // One fish may swim much faster than the rest, but a short path does not show that.
      usual ??= Math.max(common, path.length > 2 * BRIEF.detour ? paths.usualStep(path) : 0);
      if (paths.step(path[n - 1], path[n]) > STEPS.leap * usual) leaps.push({ path, n, usual });
    }
  }
  return leaps;
}

class Finder {
  readonly isGap: Uint8Array;
  jumps = 0;
  private readonly paths: Paths;
  /** A jump is longer than this, so that a dart of a fish that mostly rests is none. */
  private readonly shortest: number;

  constructor(paths: Paths) {
    const { id, times, position } = paths.sorted;
    this.paths = paths;
    this.isGap = new Uint8Array(id.length);
    const radii = spreadOver(times.length, SAMPLE).map((frame) => this.schoolAt(frame, -1)?.radius ?? 0);
    const rows = spreadOver(id.length, SAMPLE ** 2);
    const sides = [0, 1, 2].map((axis) => {
      const values = Float64Array.from(rows, (row) => position[3 * row + axis]).toSorted();
      return values.at(-1 - Math.floor(rows.length / 20)) - values[Math.floor(rows.length / 20)];
    });
    this.shortest = Math.min((median(radii) || Infinity) / 2, Math.hypot(...sides) / 10);
  }

  check(path: Int32Array, usual: number): void {
    const { paths, isGap } = this;
    this.dropDetours(path, usual);
    const kept = path.filter((row) => !isGap[row]);
    const cuts = [...kept.keys()].filter((n) => n > 0 && this.isJump(kept, n, usual));
    const pieces = [0, ...cuts].map((first, n) => kept.subarray(first, cuts[n]));
    const longest = pieces.reduce((most, { length }) => Math.max(most, length), 0);
    pieces.forEach((piece, n) => {
      const isBrief = piece.length <= BRIEF.piece && piece.length < longest;
      const [before, after] = [pieces[n - 1], pieces[n + 1]];
      const isWild =
        (before !== undefined && this.isAstray(piece, before, piece[0], before.at(-1), isBrief)) ||
        (after !== undefined && this.isAstray(piece, after, piece.at(-1), after[0], isBrief));
      if (isWild) this.drop(piece);
    });
    pieces.slice(1).forEach(([first], n) => {
      if (isGap[first] || isGap[pieces[n].at(-1)]) return;
      paths.sorted.marks[first] |= MARK.afterJump;
      this.jumps++;
    });
  }

  private drop(rows: Int32Array): void {
    for (const row of rows) this.isGap[row] = Number(!(this.paths.sorted.marks[row] & MARK.wanted));
  }

  private isSudden(from: number, to: number, bound: number): boolean {
    const { paths } = this;
    return !(paths.sorted.marks[to] & MARK.afterJump) && paths.step(from, to) > bound;
  }

  /** A detour leaps away from the path, and soon leaps back to where the fish would be. */
  dropDetours(path: Int32Array, usual: number): void {
    const { paths } = this;
    // The last row that was kept, the one before it, and how many were kept since a leap that was not undone.
    let [last, earlier, steady]: [number, number | undefined, number] = [path[0], undefined, 1];
    for (let n = 1; n < path.length; n++) {
      if (this.isSudden(last, path[n], STEPS.leap * usual)) {
        const end = this.endOfDetour(path, n, usual, paths.step(earlier, last));
        const isShorter = end > 0 && this.steadyFrom(path, end, usual, end - n - steady) + steady >= end - n;
        if (isShorter) this.drop(path.subarray(n, (n = end)));
        else steady = 0;
      }
      [earlier, last] = [last, path[n]];
      steady++;
    }
  }

  /** How many rows follow without a leap, up to `most`. */
  private steadyFrom(path: Int32Array, first: number, usual: number, most: number): number {
    let n = first + 1;
    while (n < path.length && n - first < most && !this.isSudden(path[n - 1], path[n], STEPS.leap * usual))
      n++;
    return n - first;
  }

  /** The place at which the path goes on, or 0. */
  private endOfDetour(path: Int32Array, first: number, usual: number, stepBefore: number): number {
    const { paths } = this;
    const from = path[first - 1];
    let nearest = Infinity;
    for (let end = first + 1; end < path.length && end - first <= BRIEF.detour; end++) {
      nearest = Math.min(nearest, paths.distance(from, path[end - 1]));
      const to = path[end];
      const beside = [
        first > 1 ? stepBefore : Infinity,
        end + 1 < path.length ? paths.step(to, path[end + 1]) : Infinity,
      ];
      // A fish cannot dart out and back in two frames, but it can in a few more.
      const least = end - first === 1 ? STEPS.leap * usual : Math.max(STEPS.jump * usual, this.shortest);
      const bound = Math.max(least, SUDDEN.spike * (Math.min(...beside) % Infinity || 0));
      const isBack = 2 * paths.distance(from, to) < nearest && paths.step(from, to) <= STEPS.leap * usual;
      if (isBack && paths.step(from, path[first]) > bound && this.isSudden(path[end - 1], to, bound))
        return end;
    }
    return 0;
  }

  private isJump(path: Int32Array, n: number, usual: number): boolean {
    const { paths } = this;
    const least = Math.max(STEPS.jump * usual, this.shortest);
    if (!this.isSudden(path[n - 1], path[n], least)) return false;
    const step = paths.step(path[n - 1], path[n]);
    if (step <= 2 * least && n > 1 && paths.straightness(path[n - 2], path[n - 1], path[n]) > COSINE.ahead)
      return false;
    /** Whether the step that ends at place `k` is part of one dart with this one. */
    const continues = (k: number): boolean => {
      const [beside, turn] = [paths.step(path[k - 1], path[k]), Math.max(k, n)];
      if (SUDDEN.jump * beside < step || paths.sorted.marks[path[k]] & MARK.afterJump) return false;
      return beside <= least || paths.straightness(path[turn - 2], path[turn - 1], path[turn]) > COSINE.turn;
    };
    return !continues(n - 1) && !continues(n + 1);
  }

  /** Whether this piece of a path is the wrong one of two. A jump leads from `home` in the other to `landing` in it. */
  private isAstray(
    piece: Int32Array,
    other: Int32Array,
    landing: number,
    home: number,
    isBrief: boolean,
  ): boolean {
    const { paths } = this;
    const isStill = (rows: Int32Array): boolean =>
      rows.length > 1 && rows.every((row) => paths.distance(row, rows[0]) === 0);
    if (isStill(piece) && !isStill(other) && other.length > 1) return true;
    const jump = paths.distance(home, landing);
    const [there, here] = [landing, home].map((row) => this.fromSchool(row));
    if (there && here && 2 * there.distance < here.distance && here.distance > ASTRAY * there.radius)
      return false;
    if (isBrief) return true;
    if (!here) return false;
    const far = Math.max(jump / 2, ASTRAY * Math.max(here.distance, here.radius));
    const staysFar = spreadOver(piece.length, SAMPLE).every(
      (n) => (this.fromSchool(piece[n])?.distance ?? Infinity) > far,
    );
    if (!staysFar) return false;
    // Where another fish just was, the tracker has only swapped the two.
    const { starts } = paths.sorted;
    for (let row = starts[paths.frame[home]]; row < starts[paths.frame[home] + 1]; row++)
      if (!this.isGap[row] && STEPS.jump * paths.distance(row, landing) < jump) return false;
    return true;
  }

  private fromSchool(row: number): Record<'distance' | 'radius', number> | undefined {
    const { position } = this.paths.sorted;
    const school = this.schoolAt(this.paths.frame[row], row);
    const offset = school?.centre.map((value, axis) => value - position[3 * row + axis]);
    return offset && { distance: Math.hypot(...offset), radius: school!.radius };
  }

  /** The median position of a frame's fish, but for one, and their median distance from it. */
  private schoolAt(frame: number, except: number): { centre: number[]; radius: number } | undefined {
    const { starts, position } = this.paths.sorted;
    const rows = spreadOver(starts[frame + 1] - starts[frame], SAMPLE)
      .map((n) => starts[frame] + n)
      .filter((row) => row !== except && !this.isGap[row]);
    if (rows.length === 0) return undefined;
    const centre = [0, 1, 2].map((axis) => median(rows.map((row) => position[3 * row + axis]))!);
    const distances = rows.map((row) =>
      Math.hypot(...centre.map((value, axis) => value - position[3 * row + axis])),
    );
    return { centre, radius: median(distances)! };
  }
}

export function wildPointsOf(paths: Paths): WildPoints | undefined {
  const leaps = leapsOf(paths);
  if (leaps.length === 0) return undefined;
  const finder = new Finder(paths);
  const uneven = new Map(leaps.map(({ path, usual }) => [path, usual]));
  // A detour may be a wild point that hides the box's faces, or the wraps of a fish that grazes one.
  for (const [path, usual] of uneven) finder.dropDetours(path, usual);
  const [wraps] = [finder.isGap, new Uint8Array(0)]
    .map((isWild) => wrapsAmong(paths, leaps, isWild))
    .toSorted((a, b) => b.length - a.length);
  for (const { path, n } of wraps) paths.sorted.marks[path[n]] |= MARK.afterJump;
  finder.isGap.fill(0);
  for (const [path, usual] of uneven) finder.check(path, usual);
  const { isGap, jumps } = finder;
  return { isGap, count: isGap.reduce((sum, one) => sum + one, 0), jumps, wraps: wraps.length };
}
