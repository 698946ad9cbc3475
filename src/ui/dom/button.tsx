import type { ComponentProps, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../i18n/i18n.ts';
import { type Action, labelOf } from '../../input/actions.ts';
import type { ActionContext } from '../../input/controls.ts';
import { Icon } from './icon.tsx';

/** A touch that lasts longer is a hand at rest. */
const LONGEST_TOUCH = 2000;
/** A browser sends a touch's `click` within this many milliseconds. */
const CLICK_DELAY = 400;

/** Drops the click of a touch that has been acted on, wherever it lands: a slider may be in the button's place by then. */
function dropClick(): void {
  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  const drop = (event: MouseEvent): void => {
    // A click that a key or a script makes has no count.
    if (event.detail === 0) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ['mousedown', 'click'] as const) addEventListener(type, drop, options);
  addEventListener('pointerdown', () => stop.abort(), options);
  setTimeout(() => stop.abort(), CLICK_DELAY);
}

type ButtonProps = Omit<ComponentProps<'button'>, 'icon'> & {
  readonly onPress: () => unknown;
  readonly icon?: string;
};

/** Browsers send no `click` for a touch while another finger is down, so it acts on the finger's own events. */
export function Button({ onPress, icon, children, ...rest }: ButtonProps): JSX.Element {
  const touches = useRef(new Map<number, number>()).current;
  const lift = ({ pointerId, timeStamp, clientX: x, clientY: y, currentTarget }: PointerEvent): void => {
    const lasted = timeStamp - (touches.get(pointerId) ?? -Infinity);
    const { left, right, top, bottom } = (currentTarget as HTMLElement).getBoundingClientRect();
    if (!touches.delete(pointerId)) return;
    dropClick();
    if (lasted < LONGEST_TOUCH && x >= left && x <= right && y >= top && y <= bottom) void onPress();
  };
  return (
    <button
      type="button"
      {...rest}
      onPointerDown={({ pointerType, pointerId, timeStamp }) =>
        pointerType === 'touch' && !rest.disabled && touches.set(pointerId, timeStamp)
      }
      onPointerUp={lift}
      onPointerCancel={({ pointerId }) => touches.delete(pointerId)}
      // After a click with the mouse, Space should pause and not press the button again.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => void onPress()}
    >
      {icon && <Icon svg={icon} />}
      {children !== undefined && <span>{children}</span>}
    </button>
  );
}

/** A button that shows only an icon. */
export const IconButton = ({ label, ...rest }: ButtonProps & { readonly label: string }): JSX.Element => (
  <Button class="round" aria-label={label} title={label} {...rest} />
);

interface ActionButtonProps {
  readonly action: Action;
  readonly context: ActionContext;
  readonly isIconOnly?: boolean;
  /** Called before the action runs. */
  readonly onChosen?: () => void;
}

export function ActionButton({ action, context, isIconOnly, onChosen }: ActionButtonProps): JSX.Element {
  const { id, icon, isOn, isOpen } = action;
  const label = t(labelOf(action, context));
  const props = {
    'data-action': id,
    'aria-pressed': isOn && !!isOn(context),
    'aria-expanded': isOpen && !!isOpen(context),
    icon: typeof icon === 'function' ? icon(context) : icon,
    onPress: () => (onChosen?.(), action.run(context)),
  };
  return isIconOnly ? <IconButton label={label} {...props} /> : <Button {...props}>{label}</Button>;
}

export const ActionButtons = ({
  actions,
  ...rest
}: Omit<ActionButtonProps, 'action'> & { readonly actions: readonly Action[] }): JSX.Element[] =>
  actions.map((action) => <ActionButton key={action.id} action={action} {...rest} />);
