// Tracks that are dropped on an embedded ocean play in it.
import { t } from '../../../i18n/i18n.ts';
import type { Session } from '../../session.ts';

const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** Plays dropped track files. Drags without files are left to the host page. */
export function acceptTracks(
  container: HTMLElement,
  session: Session,
  warn: (message: string) => void,
): void {
  container.addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
  container.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    // The host page may have handled the drop itself, in the capturing phase.
    if (files.length === 0 || event.defaultPrevented) return;
    event.preventDefault();
    session
      .openTracks(files)
      .catch((error: Error) => warn(`${t('notice.file', { name: files[0].name })}: ${error.message}`));
  });
}
