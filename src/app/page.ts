import { OPENING_PRESET } from '../content/page-presets.ts';
import { checkForPage } from '../content/shared-fields.ts';
import { embedded } from '../content/site-content.ts';
import { t } from '../i18n/i18n.ts';
import { fromFragment } from '../scenario/link.ts';
import { withValues } from '../scenario/override.ts';
import { DEFAULT_PRESET, findPreset, presetFile } from '../scenario/presets.ts';
import type { Recording } from '../simulation/simulation.ts';
import type { App, AppOptions } from './app.ts';
import { fitToMachine } from './machine.ts';
import { explained } from './notice.ts';
import { type Query, linkTo, readQuery } from './query.ts';
import { type Status, statusOf } from './status.ts';
import { viewOf } from './linked-view.ts';

declare global {
  interface Window {
    /** The page's public interface. It is set once the first run has started. */
    baitball?: { status(): Status; link(): Promise<string>; record(): Promise<Recording | undefined> };
  }
}

interface OpenedMode {
  /** An exhibit replaces its app after a graphics failure. */
  readonly app: App;
  readonly isAttracting?: boolean;
}

function fromPreset(name: string, { changes }: Query): AppOptions {
  const scenario = checkForPage(withValues(presetFile(name), changes));
  const preset = findPreset(name)!;
  return { preset, scenario: changes.count === undefined ? fitToMachine(preset, scenario) : scenario };
}

/** The scenario of the URL's link, if it has one. A damaged link shows a message, and gives null. */
async function linkedScenario(): Promise<AppOptions | null | undefined> {
  let linked: AppOptions | null | undefined = null;
  await explained(t('notice.link'), async () => {
    const file = await fromFragment(location.hash);
    linked = file === undefined ? undefined : { preset: '', scenario: checkForPage(file) };
  });
  return linked;
}

async function openMode(host: HTMLElement, query: Query): Promise<OpenedMode> {
  const { preset, quality, threads, projection, changes, lesson } = query;
  const { exhibit } = embedded();
  if (lesson !== undefined)
    return (await import('./modes/lesson/classroom.tsx')).openLesson(host, lesson, query);
  const named = preset === undefined ? undefined : fromPreset(preset, query);
  const linked = await linkedScenario();
  const chosen = linked ?? named;
  const choosesNothing = [named, linked, changes.count, changes.seed].every((choice) => choice === undefined);
  if (query.kiosk ?? exhibit) {
    const { openKiosk } = await import('./modes/kiosk/kiosk.tsx');
    return openKiosk(host, query, exhibit ?? (choosesNothing ? 'ocean' : 'usual'), chosen);
  }
  const { Explorer } = await import('./modes/explorer/explorer.tsx');
  const first = chosen ?? fromPreset(choosesNothing ? OPENING_PRESET : DEFAULT_PRESET, query);
  return new Explorer(host, { ...first, quality, threads, projection });
}

export async function openPage(): Promise<void> {
  const mode = await openMode(document.querySelector('main')!, readQuery(location.search));
  while (!(await mode.app.ready));
  window.baitball = {
    status: () => statusOf(mode.app, mode.isAttracting),
    link: () => linkTo(mode.app.session.scenario, viewOf(mode.app)),
    record: () => mode.app.session.client.ask('recording'),
  };
  // For the browser tests, which inspect the app's state. It is not a public interface.
  Object.defineProperty(window, Symbol.for('baitball.app'), { get: () => mode.app });
}
