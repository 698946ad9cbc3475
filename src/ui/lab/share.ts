import { say } from '../../i18n/i18n.ts';
import type { Actions, ShareActions } from '../actions.ts';
import { button, element } from '../dom.ts';
import { type Part, group, heading, note, ofScenario, showing } from '../parts.ts';

const VIDEO_SECONDS = [3, 10, 30];

const row = (...buttons: HTMLElement[]): HTMLElement => element('div', { className: 'row' }, ...buttons);

/** The link is shown as well, because a page that is not served securely has no clipboard. */
function linkParts(share: ShareActions): HTMLElement[] {
  const field = element('input', { readOnly: true, hidden: true, ariaLabel: say('share.link.field') });
  const status = element('small', { role: 'status' }, say('share.link.about'));
  const copy = async (): Promise<void> => {
    try {
      Object.assign(field, { value: await share.link(), hidden: false }).select();
      status.textContent = say('share.link.manual');
      await navigator.clipboard?.writeText(field.value).then(
        () => (status.textContent = say('share.link.copied')),
        () => {},
      );
    } catch (error) {
      field.hidden = true;
      status.textContent = `${say('share.link.none')}: ${(error as Error).message}`;
    }
  };
  return [row(button(say('share.link.copy'), copy)), field, status];
}

function videoPart(share: ShareActions): Part {
  const start = row(
    ...VIDEO_SECONDS.map((seconds) =>
      button(say('share.video.seconds', { count: seconds }), () => share.film(seconds)),
    ),
  );
  const progress = element('progress', { max: 1, ariaLabel: say('share.video.progress') });
  const running = row(
    progress,
    button(say('share.video.stop'), () => share.stopFilm()),
  );
  return showing(
    element('div', {}, start, running),
    () => share.filmed,
    (filmed) => {
      [start.hidden, running.hidden] = [filmed !== undefined, filmed === undefined];
      progress.value = filmed ?? 0;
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
    ofScenario(heading(say('share.link')), ...linkParts(share)),
    heading(say('share.files')),
    row(
      button(say('share.scenario'), () => share.saveScenario(), { className: 'of-scenario' }),
      button(say('share.state'), () => share.saveState(), { className: 'of-scenario' }),
      button(say('share.open'), () => picker.click()),
      picker,
    ),
    note(say('share.files.about')),
    ofScenario(
      heading(say('share.hunt')),
      row(
        button(say('headline.replay'), () => run.replay()),
        button(say('share.hunt.save'), () => share.saveRecording()),
      ),
      note(say('share.hunt.about')),
    ),
    heading(say('share.stills')),
    row(
      button(say('share.picture'), () => share.savePicture()),
      button(say('share.metrics'), () => share.saveMetrics()),
    ),
    heading(say('share.video')),
    videoPart(share),
    note(say('share.video.about')),
  );
}
