import { signal } from '@preact/signals';

/** Backs some fields with signals, so that a component that reads one is drawn again when it changes. */
export function observe<Holder extends object>(holder: Holder, ...keys: (keyof Holder)[]): void {
  for (const key of keys) {
    const field = signal(holder[key]);
    Object.defineProperty(holder, key, {
      get: () => field.value,
      set(value: Holder[typeof key]) {
        field.value = value;
      },
    });
  }
}
