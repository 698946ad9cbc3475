import { X } from 'lucide-static';
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../i18n/i18n.ts';
import { IconButton } from './button.tsx';

/** A keyboard's focus goes into a panel when that opens, and back to its opener when it closes. */
export function useFocusWithin(): RefObject<HTMLElement | null> {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const node = panel.current!;
    const root = node.getRootNode() as Document | ShadowRoot;
    const opener = root.activeElement as HTMLElement | null;
    if (opener?.matches('button')) node.focus();
    return () => {
      // The opener may be hidden until the panel has gone.
      if (node.matches(':focus-within'))
        queueMicrotask(() =>
          (opener?.isConnected
            ? opener
            : root.querySelector<HTMLElement>('.toolbar :last-child, canvas')
          )?.focus(),
        );
    };
  }, []);
  return panel;
}

interface SheetProps {
  readonly id: string;
  readonly title: string;
  readonly onClose: () => void;
  readonly children: ComponentChildren;
}

/** A panel over the water, whose body scrolls under its title and its Close. It is not modal, so keys still work. */
export const Sheet = ({ id, title, onClose, children }: SheetProps): JSX.Element => (
  <section id={id} class="sheet" aria-label={title} tabIndex={-1} ref={useFocusWithin()}>
    <header>
      <h2>{title}</h2>
      <IconButton icon={X} label={t('close')} onPress={onClose} />
    </header>
    <div class="scrolls" tabIndex={0} role="group" aria-label={title}>
      {children}
    </div>
  </section>
);

/** Shows what `load` gives, once it has come. */
export function Lazy<Value>({
  load,
  children,
}: {
  readonly load: () => Promise<Value>;
  readonly children: (value: Value) => ComponentChildren;
}): ComponentChildren {
  const [outcome, setOutcome] = useState<{ readonly value: Value } | 'failed'>();
  useLayoutEffect(() => {
    load().then(
      (value) => setOutcome({ value }),
      (error: unknown) => (setOutcome('failed'), reportError(error)),
    );
  }, []);
  if (outcome === 'failed') return <p role="alert">{t('notice.part')}</p>;
  return outcome && children(outcome.value);
}
