import type { Actions, ShareActions } from '../actions.ts';
import { button, element } from '../dom.ts';
import { type Part, group, heading, note, showing } from './parts.ts';

const VIDEO_SECONDS = [3, 10, 30];

const row = (...buttons: HTMLElement[]): HTMLElement => element('div', { className: 'row' }, ...buttons);

/** The link is shown as well, because a page that is not served securely has no clipboard. */
function linkParts(share: ShareActions): HTMLElement[] {
  const field = element('input', { readOnly: true, hidden: true, ariaLabel: 'The link' });
  const status = element(
    'small',
    { role: 'status' },
    'It carries the whole scenario, with your rules, from its start.',
  );
  const copy = async (): Promise<void> => {
    try {
      Object.assign(field, { value: await share.link(), hidden: false }).select();
      status.textContent = 'Copy it from here.';
      await navigator.clipboard?.writeText(field.value).then(
        () => (status.textContent = 'Copied.'),
        () => {},
      );
    } catch (error) {
      field.hidden = true;
      status.textContent = `There is no link: ${(error as Error).message}`;
    }
  };
  return [row(button('Copy a link', copy)), field, status];
}

function videoPart(share: ShareActions): Part {
  const start = row(
    ...VIDEO_SECONDS.map((seconds) => button(`${seconds} seconds`, () => share.film(seconds))),
  );
  const progress = element('progress', { max: 1, ariaLabel: 'The video so far' });
  const running = row(
    progress,
    button('Stop', () => share.stopFilm()),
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
  const picker = element('input', { type: 'file', hidden: true });
  picker.addEventListener('change', () => {
    const file = picker.files?.[0];
    if (file) void share.open(file).then(() => (picker.value = ''));
  });
  return group(
    element('section'),
    heading('Link'),
    ...linkParts(share),
    heading('Files'),
    row(
      button('Save scenario', () => share.saveScenario()),
      button('Save state', () => share.saveState()),
      button('Open', () => picker.click()),
      picker,
    ),
    note(
      'A state goes on from this very moment, here or on the command line. You can also drop either on the page.',
    ),
    heading('Your hunt'),
    row(
      button('Replay', () => run.replay()),
      button('Save hunt', () => share.saveRecording()),
    ),
    note('Everything that you have done to this school, from its start.'),
    heading('Picture and numbers'),
    row(
      button('Save picture', () => share.savePicture()),
      button('Save metrics', () => share.saveMetrics()),
    ),
    heading('Video'),
    videoPart(share),
    note(
      'It is made frame by frame, so it is smooth on any machine. It uses the camera and the speed that you have set.',
    ),
  );
}
