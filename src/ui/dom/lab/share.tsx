import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { type MessageKey, t } from '../../../i18n/i18n.ts';
import type { RunActions, ShareActions } from '../../../input/controls.ts';
import { Button } from '../button.tsx';

const VIDEO_SECONDS = [3, 10, 30];

const button = (label: MessageKey, onPress: () => unknown): JSX.Element => (
  <Button onPress={onPress}>{t(label)}</Button>
);

/** The link is shown as well, because a page that is not served securely has no clipboard. */
function Link({ share }: { readonly share: ShareActions }): JSX.Element {
  const [{ link, status }, show] = useState<{ link?: string; status: string }>({
    status: t('share.link.about'),
  });
  const copy = async (): Promise<void> => {
    try {
      const made = await share.link();
      show({ link: made, status: t('share.link.manual') });
      await navigator.clipboard?.writeText(made).then(
        () => show({ link: made, status: t('share.link.copied') }),
        () => {},
      );
    } catch (error) {
      show({ status: `${t('share.link.none')}: ${(error as Error).message}` });
    }
  };
  return (
    <>
      <h3>{t('share.link')}</h3>
      <div class="row">{button('share.link.copy', copy)}</div>
      {link && (
        <input
          readOnly
          aria-label={t('share.link.field')}
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      <small role="status">{status}</small>
    </>
  );
}

export function Share({
  share,
  run,
}: {
  readonly share: ShareActions;
  readonly run: RunActions;
}): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const open = (input: HTMLInputElement): void => {
    const files = [...(input.files ?? [])];
    if (files.length > 0) void share.open(files).then(() => (input.value = ''));
  };
  const isSimulated = !run.trackInfo;
  return (
    <>
      {isSimulated && <Link share={share} />}
      <h3>{t('share.files')}</h3>
      <div class="row">
        {isSimulated && button('share.scenario', () => share.saveScenario())}
        {isSimulated && button('share.state', () => share.saveState())}
        {button('share.open', () => picker.current?.click())}
        <input
          type="file"
          multiple
          hidden
          ref={picker}
          onChange={({ currentTarget }) => open(currentTarget)}
        />
      </div>
      <small>{t('share.files.about')}</small>
      {isSimulated && (
        <>
          <h3>{t('share.hunt')}</h3>
          <div class="row">
            {button('headline.replay', () => run.replay())}
            {button('share.hunt.save', () => share.saveRecording())}
          </div>
          <small>{t('share.hunt.about')}</small>
        </>
      )}
      <h3>{t('share.stills')}</h3>
      <div class="row">
        {button('share.picture', () => share.savePicture())}
        {button('share.metrics', () => share.saveMetrics())}
      </div>
      <h3>{t('share.video')}</h3>
      <div class="row">
        {share.videoProgress === undefined ? (
          VIDEO_SECONDS.map((count) => (
            <Button onPress={() => share.recordVideo(count)}>{t('share.video.seconds', { count })}</Button>
          ))
        ) : (
          <>
            <progress max={1} value={share.videoProgress} aria-label={t('share.video.progress')} />
            {button('share.video.stop', () => share.stopVideo())}
          </>
        )}
      </div>
      <small>{t('share.video.about')}</small>
    </>
  );
}
