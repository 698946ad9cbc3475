// The theme's colours and typeface, for what is drawn on a canvas. assets/theme.css has the same for HTML.
export const COLOUR = {
  glass: 'rgba(3, 20, 40, 0.92)',
  raised: 'rgba(150, 215, 255, 0.12)',
  text: '#eaf6ff',
  quiet: '#a9c9df',
  accent: '#6fe0f2',
  warm: '#ffc46b',
  ink: '#04182b',
};

export const TYPEFACE = 'Baitball Atkinson';
export const FONT = `"${TYPEFACE}", system-ui, sans-serif`;
