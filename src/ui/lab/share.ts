import { t } from '../../i18n/i18n.ts';
import type { Actions, ShareActions } from '../actions.ts';
import { button, element } from '../dom.ts';
import { type Part, group, heading, note, ofScenario, showing } from '../parts.ts';

const VIDEO_SECONDS = [3, 10, 30];

const row = (...buttons: HTMLElement[]): HTMLElement => element('div', { className: 'row' }, ...buttons);

/** The link is shown as well, because a page that is not served securely has no clipboard. */
function linkParts(share: ShareActions): HTMLElement[] {
  const field = element('input', { readOnly: true, hidden: true, ariaLabel: t('share.link.field') });
  const status = element('small', { role: 'status' }, t('share.link.about'));
  const copy = async (): Promise<void> => {
    try {
      Object.assign(field, { value: await share.link(), hidden: false }).select();
      status.textContent = t('share.link.manual');
      await navigator.clipboard?.writeText(field.value).then(
        () => (status.textContent = t('share.link.copied')),
        () => {},
      );
    } catch (error) {
      field.hidden = true;
      status.textContent = `${t('share.link.none')}: ${(error as Error).message}`;
    }
  };
  return [row(button(t('share.link.copy'), copy)), field, status];
}

function videoPart(share: ShareActions): Part {
  const start = row(
    ...VIDEO_SECONDS.map((seconds) =>
      button(t('share.video.seconds', { count: seconds }), () => share.recordVideo(seconds)),
    ),
  );
  const progress = element('progress', { max: 1, ariaLabel: t('share.video.progress') });
  const running = row(
    progress,
    button(t('share.video.stop'), () => share.stopVideo()),
  );
  return showing(
    element('div', {}, start, running),
    () => share.videoProgress,
    (videoProgress) => {
      [start.hidden, running.hidden] = [videoProgress !== undefined, videoProgress === undefined];
      progress.value = videoProgress ?? 0;
    },
  );
}

export function shareTab({ share, run }: Actions): Part {
  const picker = element('input', { type: 'file', multiple: true, hidden: true });
  picker.addEventListener('change', () => {
    const files = [...(picker.files ?? [])];
    if (files.length > 0) void share.open(files).then(() => (picker.value = ''));
  });
  return group(
    element('section'),
    ofScenario(heading(t('share.link')), ...linkParts(share)),
    heading(t('share.files')),
    row(
      button(t('share.scenario'), () => share.saveScenario(), { className: 'of-scenario' }),
      button(t('share.state'), () => share.saveState(), { className: 'of-scenario' }),
      button(t('share.open'), () => picker.click()),
      picker,
    ),
    note(t('share.files.about')),
    ofScenario(
      heading(t('share.hunt')),
      row(
        button(t('headline.replay'), () => run.replay()),
        button(t('share.hunt.save'), () => share.saveRecording()),
      ),
      note(t('share.hunt.about')),
    ),
    heading(t('share.stills')),
    row(
      button(t('share.picture'), () => share.savePicture()),
      button(t('share.metrics'), () => share.saveMetrics()),
    ),
    heading(t('share.video')),
    videoPart(share),
    note(t('share.video.about')),
  );
}
