// Opens and saves links and files. An error is shown as a message, and does not stop the current run.
import { HEAD_BYTES, identify, mediaName } from '../../../analysis/tracks/binary/formats.ts';
import { checkForPage } from '../../../content/shared-fields.ts';
import { type Language, t } from '../../../i18n/i18n.ts';
import { checkFileSize, parseJson } from '../../../scenario/json.ts';
import { LIMITS } from '../../../scenario/limits.ts';
import { fromFragment } from '../../../scenario/link.ts';
import type { ShareActions } from '../../../input/controls.ts';
import type { History } from '../../../ui/history.ts';
import type { App } from '../../app.ts';
import { type LinkedView, readView } from '../../view-query.ts';
import { explained, showToast } from '../../notice.ts';
import { linkTo } from '../../query.ts';
import type { Session } from '../../session.ts';
import { showView, viewOf } from '../../linked-view.ts';
import { download } from './download.ts';

const headOf = async (file: File): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());

async function isJson(file: File): Promise<boolean> {
  if (identify(await headOf(file))) return false;
  if (/\.(json|csv|tsv)$/i.test(file.name)) return /json$/i.test(file.name);
  // In any encoding, only a byte-order mark, zero bytes and white space can precede the first bracket.
  return /^[\p{Cc}\s\ufffd]*[{[]/u.test(await file.slice(0, 1024).text());
}

export class Sharing implements ShareActions {
  /** From 0 to 1 while a video is being recorded. */
  videoProgress?: number;
  private readonly session: Session;
  private readonly history: History;
  private readonly app: App;
  /** The view of a link whose run has yet to start. */
  private linkedView?: LinkedView;
  private isVideoStopped = false;

  constructor(app: App, history: History) {
    this.app = app;
    this.session = app.session;
    this.history = history;
    this.readLinkedView();
    addEventListener('hashchange', () => void this.openLink());
    addEventListener('dragover', (event) => event.preventDefault());
    addEventListener('drop', (event) => {
      // Otherwise the browser would navigate to whatever was dropped.
      event.preventDefault();
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length > 0) void this.open(files);
      else showToast(t('notice.drop'), 'alert');
    });
  }

  /** Called with a run's first frame. */
  onStart(): void {
    if (this.linkedView) showView(this.app, this.linkedView);
    if (!this.session.isPlaceholder) this.linkedView = undefined;
  }

  link(): Promise<string> {
    return linkTo(this.session.scenario, viewOf(this.app));
  }

  /** Reloads the page in another language. A scenario that is too large for a link is not carried over. */
  async reopenIn(language: Language): Promise<void> {
    const url = new URL(await this.link().catch(() => location.href));
    for (const key of Array.from(url.searchParams.keys()))
      if (/^lang$/i.test(key)) url.searchParams.delete(key);
    url.searchParams.set('lang', language);
    location.assign(url);
  }

  /** Opens one scenario or saved state, or the files of one set of tracks. */
  open(files: readonly File[]): Promise<void> {
    const [file] = files;
    return explained(t('notice.file', { name: file.name }), async () => {
      if (!(await Promise.all(files.map(isJson))).includes(true)) return this.openTracks(files);
      if (files.length > 1) return showToast(t('notice.drop'), 'alert');
      checkFileSize(file.size, LIMITS.pageFileBytes);
      this.session.choose('', checkForPage(parseJson(new Uint8Array(await file.arrayBuffer()))));
    });
  }

  saveScenario(): void {
    this.saveJson('scenario', this.session.scenario);
  }

  async saveState(): Promise<void> {
    const state = await this.session.client.ask('state');
    if (state) this.saveJson('state', state);
  }

  async saveRecording(): Promise<void> {
    const recording = await this.session.client.ask('recording');
    if (recording) download(`hunt-${recording.steps}-steps.json`, JSON.stringify(recording.scenario));
  }

  saveMetrics(): void {
    download(
      this.nameOf('metrics.csv'),
      this.history.csv(!this.session.trackInfo && !!this.session.shown.schools),
    );
  }

  savePicture(): Promise<void> {
    return explained(t('notice.picture'), async () => {
      const picture = await new Promise<Blob | null>((resolve) =>
        this.app.drawWithoutControls(0).toBlob(resolve),
      );
      if (!picture) throw new Error('the browser gave none.');
      download(this.nameOf('picture.png'), picture);
    });
  }

  async recordVideo(seconds: number): Promise<void> {
    if (this.videoProgress !== undefined) return;
    [this.videoProgress, this.isVideoStopped] = [0, false];
    this.session.setRecordingVideo(true);
    await explained(t('notice.video'), async () => {
      const { recordVideo } = await import('./video.ts');
      const { video, extension } = await recordVideo(this.session, this.app, seconds, (share) => {
        this.videoProgress = share;
        return !this.isVideoStopped;
      });
      download(this.nameOf(`video${extension}`), video);
    });
    this.session.setRecordingVideo(false);
    this.videoProgress = undefined;
  }

  stopVideo(): void {
    this.isVideoStopped = true;
  }

  private readLinkedView(): void {
    void explained(t('notice.view'), async () => void (this.linkedView = readView(location.search)));
  }

  /** Whoever opens a picture or a video is told of all that the page opens, and not only of tracks. */
  private async openTracks(files: readonly File[]): Promise<void> {
    const isMedia = (await Promise.all(files.map(headOf))).some(mediaName);
    await this.session.openTracks(files).catch((error: Error) => {
      throw isMedia ? new Error(`${error.message} ${t('notice.opens')}`) : error;
    });
  }

  private openLink(): Promise<void> {
    return explained(t('notice.link'), async () => {
      const file = await fromFragment(location.hash);
      if (file === undefined) return;
      this.session.choose('', checkForPage(file));
      this.readLinkedView();
    });
  }

  private saveJson(what: string, value: object): void {
    download(this.nameOf(`${what}.json`), `${JSON.stringify(value, undefined, 2)}\n`);
  }

  private nameOf(what: string): string {
    const { trackInfo, preset, scenario } = this.session;
    return `${trackInfo ? 'tracks' : preset || (scenario.schools ? 'schools' : scenario.model)}-${what}`;
  }
}
