import { checkForPage } from '../content/shared-fields.ts';
import { embedded } from '../content/site-content.ts';
import { t } from '../i18n/i18n.ts';
import { fromFragment } from '../scenario/link.ts';
import { withValues } from '../scenario/override.ts';
import { DEFAULT_PRESET, findPreset, presetFile } from '../scenario/presets.ts';
import type { Recording } from '../simulation/simulation.ts';
import type { App, AppOptions } from './app.ts';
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

/** The scenario that the URL asks for, if any. A damaged link shows a message and is then ignored. */
async function scenarioFromUrl({ preset, changes }: Query): Promise<AppOptions | undefined> {
  let chosen: AppOptions | undefined;
  if (preset !== undefined)
    chosen = { scenario: checkForPage(withValues(presetFile(preset), changes)), preset: findPreset(preset)! };
  await explained(t('notice.link'), async () => {
    const file = await fromFragment(location.hash);
    if (file !== undefined) chosen = { preset: '', scenario: checkForPage(file) };
  });
  return chosen;
}

async function openMode(host: HTMLElement, query: Query): Promise<OpenedMode> {
  const { quality, threads, projection, changes, lesson } = query;
  const siteContent = embedded();
  if (lesson !== undefined)
    return (await import('./modes/lesson/classroom.tsx')).openLesson(host, lesson, query);
  const chosen = await scenarioFromUrl(query);
  if (query.kiosk ?? siteContent.exhibit)
    return (await import('./modes/kiosk/kiosk.tsx')).openKiosk(host, query, siteContent.exhibit, chosen);
  const { Explorer } = await import('./modes/explorer/explorer.tsx');
  const { preset = DEFAULT_PRESET, scenario = checkForPage(withValues(presetFile(preset), changes)) } =
    chosen ?? {};
  return new Explorer(host, { preset, scenario, quality, threads, projection });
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
