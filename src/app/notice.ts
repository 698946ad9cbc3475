// The page's messages. They are plain HTML, because they must work when nothing else does.
import { t } from '../i18n/i18n.ts';

const notice = document.querySelector<HTMLElement>('#notice')!;

export interface Remedy {
  readonly label: string;
  readonly onClick: () => void;
}

export function showNotice(title: string, text: string, remedy?: Remedy): void {
  notice.querySelector('h1')!.textContent = title;
  notice.querySelector('p')!.textContent = text;
  notice.querySelector('small')?.remove();
  const button = notice.querySelector('button')!;
  button.hidden = !remedy;
  button.textContent = remedy?.label ?? '';
  notice.role = 'alert';
  notice.hidden = false;
  onClick = remedy?.onClick;
}

export function showStop(reason: string, restart: () => void): void {
  showNotice(t('notice.stopped'), t('notice.reason', { reason }), {
    label: t('notice.restart'),
    onClick: restart,
  });
}

export function hideNotice(): void {
  notice.hidden = true;
}

const toast = document.querySelector<HTMLElement>('#toast')!;
const TOAST_MILLISECONDS = { alert: 15_000, status: 6000 };
let toastTimer: ReturnType<typeof setTimeout> | undefined;

/** Shows a message that hides itself and leaves the page running. A status does not replace an alert. */
export function showToast(text: string, role: 'alert' | 'status'): void {
  if (role === 'status' && !toast.hidden && toast.role === 'alert') return;
  Object.assign(toast, { textContent: text, role, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (toast.hidden = true), TOAST_MILLISECONDS[role]);
}

/** Runs a task, and shows any error as a toast that starts with `prefix`. */
export async function explained(prefix: string, task: () => Promise<void>): Promise<void> {
  try {
    await task();
  } catch (error) {
    showToast(`${prefix}: ${error instanceof Error ? error.message : String(error)}`, 'alert');
  }
}

let onClick: Remedy['onClick'] | undefined;
notice.querySelector('button')!.addEventListener('click', () => onClick?.());
