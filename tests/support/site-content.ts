export const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4" fill="gold"/></svg>';

/** It would run, or end its element, if it were ever taken for markup. */
export const MARKUP = '</script><img src=x onerror="throw 1"> $& ünï';

export const STEP = {
  question: 'What does noise do?',
  choices: ['Nothing', 'It breaks the order'],
  answer: 2,
  task: 'Break the order.',
  controls: [{ kind: 'slider', name: 'noise', from: 0, to: 2, solution: 2 }],
  goals: [{ measure: 'polarization', most: 0.5 }],
  explanation: 'Errors spread too.',
};

export const LESSON = {
  version: 1,
  title: 'Noise',
  summary: 'A short one.',
  age: 10,
  minutes: 5,
  aims: ['See order fail.'],
  limits: 'Real fish have eyes.',
  scenario: { version: 1, model: 'vicsek', count: 100 },
  steps: [STEP],
};
