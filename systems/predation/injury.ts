// A sailfish's bill injures far more fish than it catches, and they lag behind the school.
import { isAnyPositive } from '../core/memory.ts';
import type { System } from '../core/system.ts';
import type { CanBePrey } from './components.ts';

/** The share of bites that catch or injure, and the share of its speed that an injured fish loses. */
export const BILL = { injures: 0.95, lag: 0.3 };
const HEALING_SECONDS = 120;
/** Few fish are hurt at a time, so they are looked for only once in this many steps. */
const INTERVAL = 25;

/** `dt` is in seconds. */
export function heal(dt: number): System<CanBePrey> {
  const gain = (BILL.lag * INTERVAL * dt) / HEALING_SECONDS;
  return {
    before({ clock, Injury: { lag } }) {
      if (clock.step % INTERVAL !== 0 || !isAnyPositive(lag)) return;
      for (let i = 0; i < lag.length; i++) lag[i] = Math.max(0, lag[i] - gain);
    },
  };
}
