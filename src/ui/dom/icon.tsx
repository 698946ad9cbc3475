import type { JSX } from 'preact';

/** The space between the SVG's tags is dropped, or it would be part of a button's text. */
export const Icon = ({ svg }: { readonly svg: string }): JSX.Element => (
  <span
    class="icon"
    aria-hidden="true"
    dangerouslySetInnerHTML={{ __html: svg.trim().replaceAll(/>\s+</g, '><') }}
  />
);
