import type { JSX } from 'preact';

/** Only the icons that are listed here are bundled. */
const FILES = import.meta.glob<string>(
  [
    '../../../assets/icons/*.svg',
    '../../../node_modules/lucide-static/icons/{arrow-right,chevron-left,chevron-right,circle-question-mark,ellipsis,eye,flask-conical,glasses,graduation-cap,images,locate-fixed,log-out,pause,person-standing,play,rotate-ccw,skip-forward,sliders-horizontal,square,step-forward,video,volume-2,x,zap}.svg',
  ],
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);

const ICONS = new Map(
  Object.entries(FILES).map(([path, svg]) => [
    /([\w-]+)\.svg$/.exec(path)![1],
    svg.trim().replaceAll(/>\s+</g, '><'),
  ]),
);

export const Icon = ({ name }: { readonly name: string }): JSX.Element => (
  <span class="icon" aria-hidden="true" dangerouslySetInnerHTML={{ __html: ICONS.get(name)! }} />
);
