import { expect, test } from 'vitest';
import { ROOT, host } from '../support/command.ts';
import { layoutFaults } from './layout.ts';
import { browse, eventually } from './page.ts';

const { navigate } = await browse();

const openExample = async () =>
  navigate('examples/embed.html', { base: (await host(ROOT)).url, viewport: { width: 900, height: 900 } });

/** Listeners on the window and the document, which are what would outlive an element. */
async function countListeners(page) {
  const session = await page.context().newCDPSession(page);
  const counts = ['window', 'document'].map(async (expression) => {
    const { result } = await session.send('Runtime.evaluate', { expression });
    return (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners.map(
      ({ type }) => type,
    );
  });
  return (await Promise.all(counts)).flat();
}

test('the example page runs the sixth model, with its sliders and a shark, and takes it away', async () => {
  const page = await openExample();
  const narrator = () => page.locator('.narrator').textContent();
  await eventually(narrator).toMatch(/^Copy one neighbour: 200 fish/);
  for (const name of ['More', 'Rules']) await page.getByRole('button', { name }).click({ force: true });
  await eventually(narrator).toContain('They all swim the same way.');
  await page.getByRole('slider', { name: 'Copying' }).fill('0', { force: true });
  await eventually(narrator).toContain('each swims its own way');
  await page.locator('#shark').click();
  await eventually(narrator).toContain('Predators in the water: 1.');
  await page.locator('#remove').click();
  expect(await page.locator('#ocean *').count()).toBe(0);
  await eventually(() => page.workers().length).toBe(0);
});

test('in a low element the rules scroll inside it', async () => {
  const page = await openExample();
  await page
    .locator('#ocean')
    .evaluate(({ style }) => Object.assign(style, { width: '780px', height: '480px' }));
  for (const name of ['More', 'Rules']) await page.getByRole('button', { name }).press('Enter');
  expect(await page.locator('#ocean main').evaluate(layoutFaults)).toEqual([]);
  const [ocean, sheet] = await Promise.all(
    ['#ocean', '#rules'].map((name) => page.locator(name).boundingBox()),
  );
  expect(sheet!.y + sheet!.height).toBeLessThanOrEqual(ocean!.y + ocean!.height);
});

test('an ocean neither takes its host’s styles nor leaks its own', async () => {
  const page = await openExample();
  const look = (locator) =>
    locator.evaluate((node) => {
      const style = getComputedStyle(node);
      return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
    });
  const [own, hosts] = [
    page.getByRole('button', { name: 'Scenes' }).locator('span').last(),
    page.locator('#shark'),
  ];
  await eventually(() => page.evaluate('document.querySelector("#remove").onclick !== null')).toBe(true);
  await page.evaluate('document.fonts.ready');
  const [ownBefore, hostsBefore] = [await look(own), await look(hosts)];
  const loud = await page.addStyleTag({
    content: `html { font-size: 40px } #ocean * { color: red; font: italic 50px/3 serif; letter-spacing: 5px; text-transform: uppercase; --text: red }`,
  });
  expect(await look(own)).toEqual(ownBefore);
  await loud.evaluate((node) => node.remove());
  await page.locator('#remove').dispatchEvent('click');
  expect(await look(hosts)).toEqual(hostsBefore);
});

test('oceans keep to their elements, and leave nothing behind', async () => {
  const page = await openExample();
  await page.locator('.narrator').waitFor({ state: 'attached' });
  await eventually(() => page.evaluate('document.querySelector("#remove").onclick !== null')).toBe(true);
  await page.locator('#remove').click();
  const before = await countListeners(page);
  await page.evaluate(`(async () => {
    const { mount } = await import('baitball/embed');
    const place = () => document.body.appendChild(Object.assign(document.createElement('div'), { style: 'height: 300px', className: 'place' }));
    document.querySelector('#ocean').remove();
    const options = { changes: { count: 50 }, quality: 'low' };
    window.oceans = [await mount(place(), { ...options, scenario: 'reef' }), await mount(place(), options)];
    window.contexts = [...document.querySelectorAll('.place > *')].map(({ shadowRoot }) => shadowRoot.querySelector('canvas').getContext('webgl2'));
    window.refusal = await mount(place(), { scenario: 'reeef' }).catch(String);
  })()`);
  const predators = () => page.evaluate('oceans.map((ocean) => ocean.status().predators)');
  await page.keyboard.press('KeyP');
  await page.locator('canvas').last().focus();
  await page.keyboard.press('KeyP');
  await eventually(predators).toEqual([0, 1]);
  await eventually(() => page.evaluate('oceans[0].status().time')).toBeGreaterThan(1);
  expect(await page.evaluate('[refusal, getComputedStyle(document.body).overflow]')).toEqual([
    expect.stringContaining('"reef"'),
    'visible',
  ]);

  await page.evaluate('for (const ocean of [...oceans, ...oceans]) ocean.dispose()');
  await eventually(() => page.workers().length).toBe(0);
  expect(await page.evaluate('contexts.map((context) => context.isContextLost())')).toEqual([true, true]);
  expect([await page.locator('.place *').count(), await countListeners(page)]).toEqual([0, before]);
});

test('the library takes the same steps in a bare page as in Node', async () => {
  const page = await openExample();
  const steps = async ({ simulate }) => {
    const school = await simulate('reef', { count: 100 });
    school.step(50);
    return school.save();
  };
  const inPage = await page.evaluate(`import('../dist/library/index.js').then(${String(steps)})`);
  expect(inPage).toEqual(await steps(await import(`${ROOT}/dist/library/index.js`)));
});
