const FILES = import.meta.glob<string>('../../assets/icons/*.svg', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The SVG of a file in assets/icons, for what Lucide has no picture of. */
export const ownIcon = (name: string): string => FILES[`../../assets/icons/${name}.svg`];
