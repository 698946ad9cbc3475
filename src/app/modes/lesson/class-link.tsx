// The link to a lesson that pupils' devices can open, or the reason why there is none.
import { X } from 'lucide-static';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { encode } from 'uqr';
import { embedded } from '../../../content/site-content.ts';
import { t } from '../../../i18n/i18n.ts';
import { Button, IconButton } from '../../../ui/dom/button.tsx';
import { Choice } from '../../../ui/dom/fields.tsx';
import { addressOf } from '../../../ui/dom/lesson-list.tsx';

/** The names by which a computer reaches only itself. */
const OWN_MACHINE = /^(|(.*\.)?localhost\.?|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/;

function QrCode({ text }: { readonly text: string }): JSX.Element {
  const { size, data } = encode(text, { border: 4, ecc: 'M' });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={t('teacher.qr')}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="white" />
      <path d={squares.join('')} fill="black" />
    </svg>
  );
}

/** Fills the screen with the link, so that a projector does not show the answers below it. */
function Poster({ link }: { readonly link: string }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <Button onPress={() => dialog.current!.showModal()}>{t('teacher.show')}</Button>
      <dialog class="poster" ref={dialog} aria-label={t('teacher.link')}>
        <IconButton icon={X} label={t('close')} onPress={() => dialog.current!.close()} />
        <QrCode text={link} />
        <p>{link}</p>
      </dialog>
    </>
  );
}

/** `canListen` is true if the server would answer other machines, but this one has no network. */
const NoLink = ({ canListen }: { readonly canListen: boolean }): JSX.Element => (
  <div class="warning" role="note">
    <p>
      <b>{t('teacher.unreachable')}</b> {t(canListen ? 'teacher.offline' : 'teacher.local')}
    </p>
    {!canListen && <code>npx baitball serve --host 0.0.0.0</code>}
    <p>{t('teacher.export')}</p>
    <code>npx baitball export site</code>
  </div>
);

export function ClassLink({ name }: { readonly name: string }): JSX.Element {
  const { addresses } = embedded();
  const isOwnMachine = OWN_MACHINE.test(location.hostname);
  const bases = isOwnMachine ? (addresses ?? []) : [location.href];
  const [base, setBase] = useState(bases.at(0));
  const link = base && addressOf('./', { lesson: name }, base);
  return (
    <article class="lesson class-link">
      {link && <QrCode text={link} />}
      <div>
        <h2>{t('teacher.link')}</h2>
        {link ? <a href={link}>{link}</a> : <NoLink canListen={addresses !== undefined} />}
        {link && addresses && <p class="facts">{t('teacher.network')}</p>}
        {bases.length > 1 && (
          <>
            <p class="facts">{t('teacher.addresses')}</p>
            <Choice
              name={t('teacher.link')}
              options={bases.map((each) => [each, new URL(each).hostname])}
              value={base}
              onChange={setBase}
            />
          </>
        )}
        <footer>
          <a class="main" href={addressOf('./', { lesson: name })}>
            {t('teacher.start')}
          </a>
          {link && <Poster link={link} />}
        </footer>
      </div>
    </article>
  );
}
