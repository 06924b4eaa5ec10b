import { scratchFolder } from '@glast/testing';
import { launchChromium } from '@glast/testing/browser';
import { PAGE_PATH } from '@glast/workbench';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { glast } from './glast.js';

/** What a command prints with `--json`. */
export function jsonOf(words: string[], cwd?: string) {
  const { stdout, stderr } = glast([...words, '--json'], { cwd });
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

/** What a command says of a file, without the word in front. */
export function complaintOf(words: string[], cwd: string) {
  return glast(words, { cwd })
    .stderr.split('\n')[0]
    .replace(/^(error|damaged): /, '');
}

const numberOf = (text: string) =>
  /^[\d,]+$/.test(text) ? Number(text.replaceAll(',', '')) : text;

/**
 * Starts one browser for the suite, and gives a way to visit the page. A test fails if the page logs
 * anything, or asks for anything but itself and its files.
 */
export function useWorkbench() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async function visit(url = pathToFileURL(PAGE_PATH).href, options = {}) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 1400 }, ...options });
    page.setDefaultTimeout(60_000);
    const trouble = [];
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.stack));
    page.on('request', (request) => {
      if (!request.url().startsWith(url) && !request.url().startsWith('blob:'))
        trouble.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(trouble).toEqual([]);
    });
    await page.goto(url);
    const session = await page.context().newCDPSession(page);
    const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });

    return {
      page,
      button,
      /** Drags files from the disk onto the page, through the browser's own input. */
      async drop(...files: string[]) {
        const data = { items: [], files, dragOperationsMask: 1 };
        for (const type of ['dragEnter', 'dragOver', 'drop']) {
          await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
        }
      },
      /** Waits for a value of the page to become what is expected. */
      soon: (read: () => Promise<unknown>) => expect.poll(read, { timeout: 60_000 }),
      figure: async (name: string) => numberOf(await page.textContent(`[data-figure="${name}"]`)),
      /** The cells of a table's body, with counts as numbers. */
      async rows(id: string) {
        const texts = await page
          .locator(`#${id} tbody tr`)
          .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
        return texts.map((row) => row.map(numberOf));
      },
      /** The events lost to each cut, as `filter --json` has them. */
      async vetoes() {
        const pairs = await page
          .locator('#cut-flow tr:has(.count)')
          .evaluateAll((rows) =>
            rows.map((row) => [row.dataset.cut, row.querySelector('.count').textContent]),
          );
        const cuts = pairs.filter(([name]) => name === name.toUpperCase());
        return Object.fromEntries(
          cuts.map(([name, text]) => [name, text === 'off' ? 0 : numberOf(text)]),
        );
      },
      /** Clicks a button, and gives the path of the file that it saves. */
      async saved(name: string) {
        const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()]);
        const path = join(scratchFolder(), download.suggestedFilename());
        await download.saveAs(path);
        return path;
      },
      async dragAcross(selector: string, from: number, to: number) {
        await page.locator(selector).first().scrollIntoViewIfNeeded();
        const { x, y, width, height } = await page.locator(selector).first().boundingBox();
        await page.mouse.move(x + from * width, y + height / 2);
        await page.mouse.down();
        await page.mouse.move(x + to * width, y + height / 2, { steps: 3 });
        await page.mouse.up();
      },
    };
  };
}

/** The rows that the APID table should begin with, from `packets info --json`. */
export function apidRows({ apids }) {
  return Object.entries<Record<string, number>>(apids).map(([apid, counts]) => {
    const { packets, bytes, minLength, maxLength, firstSeq, lastSeq, gaps, missing, repeats } =
      counts;
    const size = minLength === maxLength ? minLength : `${minLength}–${maxLength}`;
    return [Number(apid), packets, bytes, size, firstSeq, lastSeq, gaps, missing, repeats];
  });
}
