import { scratchFolder } from '@glast/testing';
import { hasChromium, launchChromium } from '@glast/testing/browser';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { drawEvent } from '../src/index.js';
import { reportOf, simulated } from './runs.js';

const NAME = `</title><img src=x onerror="console.error('ran')"><script>document.write(1)</script>&amp;.ebf`;

describe.runIf(hasChromium)('in Chromium', () => {
  let browser;
  let html;
  beforeAll(async () => {
    browser = await launchChromium();
    ({ html } = await reportOf(simulated(1000), { inputs: [NAME], settings: { [NAME]: NAME } }));
  }, 100_000);
  afterAll(() => browser?.close());

  async function open(options = {}, name = 'report.html', content = html) {
    const path = join(scratchFolder(), name);
    writeFileSync(path, content);
    const url = pathToFileURL(path).href;
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    const trouble = [];
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('request', (request) => request.url() === url || trouble.push(request.url()));
    await page.goto(url);
    const shown = () => page.locator('article:visible').getAttribute('id');
    return { page, url, trouble, shown };
  }

  it('opens with no error and no request, and shows a file name full of HTML as text', async () => {
    const { page, trouble } = await open();
    expect(await page.textContent('.inputs')).toBe(NAME);
    expect(await page.textContent('.settings')).toBe(`${NAME}: ${NAME}`);
    expect(await page.title()).toBe(`Run report: ${NAME}`);
    expect(await page.locator('img').count()).toBe(0);
    expect(trouble).toEqual([]);
  });

  it('pages by mouse and by keyboard', async () => {
    const { page, url, trouble, shown } = await open();
    const ids = await page.locator('article').evaluateAll((nodes) => nodes.map(({ id }) => id));
    const steps = [
      [() => page.click('#next'), ids[1]],
      [() => page.keyboard.press('ArrowRight'), ids[2]],
      [() => page.click('#previous'), ids[1]],
      [() => page.locator('nav a').nth(20).click(), ids[20]],
      [() => page.keyboard.press('Home'), ids[0]],
      [() => page.keyboard.press('ArrowLeft'), ids.at(-1)],
    ];
    for (const [act, id] of steps) {
      await act();
      expect(await shown()).toBe(id);
    }
    expect(await page.textContent('#place')).toBe(`${ids.length} of ${ids.length}`);

    await page.getByRole('link', { name: 'TOP', exact: true }).click();
    expect(await page.textContent('article:visible .reason')).toContain('(TOP;');
    await page.goto(`${url}#${ids[5]}`);
    await page.locator(`#${ids[5]}`).waitFor();
    expect(await shown()).toBe(ids[5]);
    expect(trouble).toEqual([]);
  });

  it('follows light and dark, and fits a phone', async () => {
    const { page } = await open({ viewport: { width: 360, height: 700 } });
    const colours = () =>
      page.evaluate(`[
        getComputedStyle(document.body).backgroundColor,
        getComputedStyle(document.querySelector('.lat-hit')).stroke,
      ]`);
    expect(await colours()).toEqual(['rgb(244, 245, 247)', 'rgb(23, 28, 38)']);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await colours()).toEqual(['rgb(11, 14, 20)', 'rgb(233, 237, 244)']);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });

  it('shows every sampled event without scripts', async () => {
    const { page } = await open({ javaScriptEnabled: false });
    expect(await page.locator('article:visible').count()).toBeGreaterThan(20);
  });

  it('opens a drawing of one event as well-formed SVG', async () => {
    const svg = drawEvent(simulated(1)[0].words, { title: '<b>&\0\uffff' });
    const { page, trouble } = await open({}, 'event.svg', svg);
    expect(await page.locator('parsererror').count()).toBe(0);
    expect(await page.title()).toBe('<b>&\\u0000\ufffd');
    expect(trouble).toEqual([]);
  });
});
