import type { FrameBlend, PredatorPose, SceneInfo } from '../frame.ts';

/**
 * In the run's seconds: how long a released predator may take to appear, how long it counts as arriving, how long it is
 * watched after its strike, and how long at most.
 */
const SECONDS = { toAppear: 2, arriving: 1.2, afterStrike: 4, most: 30 };

interface Attack {
  readonly since: number;
  struckAt?: number;
}

/** The predators that the visitor has released, until each has made its first attack. */
export class FirstAttacks {
  predators: readonly PredatorPose[] = [];
  /** Whether one of them has only just appeared. */
  hasArrival = false;
  private readonly attacks = new Map<number, Attack>();
  /** The greatest id so far. The worker gives each predator a greater one. */
  private lastId = -1;
  private now = 0;
  private expectedUntil = -Infinity;

  get isOver(): boolean {
    return this.attacks.size === 0 && this.now > this.expectedUntil;
  }

  /** Called at a release, which the frames have yet to show. */
  expect(): void {
    this.expectedUntil = this.now + SECONDS.toAppear;
  }

  forget(): void {
    this.attacks.clear();
    this.expectedUntil = -Infinity;
  }

  /** Called when a run starts. */
  restart(): void {
    this.forget();
    [this.lastId, this.now] = [-1, 0];
  }

  update({ after: { predators, time } }: FrameBlend, { timePerSecond }: SceneInfo): void {
    const { attacks } = this;
    if (this.now <= this.expectedUntil)
      for (const { id } of predators) if (id > this.lastId) attacks.set(id, { since: time / timePerSecond });
    const now = (this.now = time / timePerSecond);
    this.lastId = Math.max(this.lastId, ...predators.map(({ id }) => id));
    for (const [id, attack] of attacks) {
      const predator = predators.find((each) => each.id === id);
      if (predator?.isStriking) attack.struckAt = now;
      const end = Math.min(attack.since + SECONDS.most, (attack.struckAt ?? Infinity) + SECONDS.afterStrike);
      if (!predator || now > end) attacks.delete(id);
    }
    this.predators = predators.filter(({ id }) => attacks.has(id));
    this.hasArrival = [...attacks.values()].some(({ since }) => now < since + SECONDS.arriving);
  }
}
