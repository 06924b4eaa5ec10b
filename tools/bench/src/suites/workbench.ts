// The page in Chromium: how soon a changed cut is redrawn, and what a gigabyte of packets costs.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { encodePacket } from '@glast/ccsds';
import { joinBytes } from '@glast/io';
import { hasChromium, launchChromium } from '@glast/testing/browser';
import { PAGE_PATH, serveWorkbench } from '@glast/workbench';
import { glastCommand, target } from '../harness.js';
import { withLargeFile } from '../large-file.js';

type Browser = Awaited<ReturnType<typeof launchChromium>>;
type Page = Awaited<ReturnType<Browser['newPage']>>;

const CUTS = ['TOP', 'SIDE', 'TKR_TOP', 'NOCALLO_FILTER_TILE'];

/** Switches a cut, and gives the time until its row has changed and the next frame is drawn. */
const redraw = (cut: string): string => `new Promise((resolve) => {
  const row = document.querySelector('[data-cut=${cut}]');
  new MutationObserver((_, observer) => {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  }).observe(row.querySelector('.count'), { subtree: true, characterData: true, childList: true });
  const start = performance.now();
  row.querySelector('[type=checkbox]').click();
})`;

/** Keeps the longest time for which the page could not run a timer. */
const WATCH_FOR_FREEZES = `{
  let last = performance.now();
  window.longestFreeze = 0;
  setInterval(() => {
    longestFreeze = Math.max(longestFreeze, performance.now() - last);
    last = performance.now();
  }, 5);
}`;

function timeCommand(...words: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, [glastCommand, ...words], { stdio: 'ignore' });
  return performance.now() - start;
}

async function withPage(use: (page: Page, browser: Browser) => Promise<void>): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(300_000);
    await page.goto(pathToFileURL(PAGE_PATH).href);
    await use(page, browser);
  } finally {
    await browser.close();
  }
}

/** Runs `work`, and gives the peak in MB of all the browser's processes, with shared pages counted once. */
async function peakMemory(browser: Browser, work: () => Promise<unknown>): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const kibibytesOf = ({ id }: { id: number }): number => {
    try {
      return Number(
        /^Pss: +(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, 'utf8'))?.[1] ?? 0,
      );
    } catch {
      // The process has ended, or this is not Linux.
      return 0;
    }
  };
  let peak = 0;
  const look = async (): Promise<void> => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    peak = Math.max(
      peak,
      processInfo.map(kibibytesOf).reduce((sum, size) => sum + size),
    );
  };
  const timer = setInterval(() => void look(), 200);
  await work().finally(() => clearInterval(timer));
  await look();
  return (1024 * peak) / 1e6;
}

async function changeCuts(folder: string): Promise<void> {
  const file = join(folder, 'events.ebf');
  timeCommand('simulate', '-n', '100000', '-o', file);
  console.log('\nA changed cut on 100,000 synthetic events');
  console.log(`  glast filter: ${timeCommand('filter', file).toFixed(0)} ms`);
  await withPage(async (page) => {
    await page.setInputFiles('[type=file]', file);
    await page.waitForSelector('[data-event]');
    for (const plan of ['default', 'flight2008']) {
      await page.getByLabel('Plan', { exact: true }).selectOption(plan);
      await page.waitForSelector(plan === 'default' ? '#cut-flow' : '#plan');
      const times: number[] = [];
      for (const cut of CUTS.flatMap((name) => [name, name])) {
        await page.waitForTimeout(200);
        times.push(await page.evaluate<number>(redraw(cut)));
      }
      console.log(`  the page, plan ${plan}: ${times.map(Math.round).join(', ')} ms`);
      target('ms for the slowest', Math.max(...times), { atMost: 200 });
    }
  });
}

async function openPackets(file: string, folder: string): Promise<void> {
  const definition = join(folder, 'fields.csv');
  writeFileSync(definition, 'name,data_type,bit_length\nlevel,uint,8\n');
  console.log(`\n${(statSync(file).size / 1e9).toFixed(2)} GB of 71-byte packets of four APIDs`);
  console.log(
    `  glast packets info: ${(timeCommand('packets', 'info', file) / 1000).toFixed(1)} s`,
  );
  await withPage(async (page, browser) => {
    const step = async (title: string, work: () => Promise<unknown>): Promise<void> => {
      const start = performance.now();
      await page.evaluate('longestFreeze = 0');
      const megabytes = await peakMemory(browser, () =>
        work().then(() => page.waitForTimeout(200)),
      );
      console.log(`  ${title}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
      if (megabytes > 0) target('MB for the whole browser', megabytes, { atMost: 500 });
      else console.log('  Memory is measured on Linux only.');
      target('ms for the longest freeze', await page.evaluate<number>('longestFreeze'), {
        atMost: 100,
      });
    };
    await page.evaluate(WATCH_FOR_FREEZES);
    console.log(
      `  the browser with the empty page: ${(await peakMemory(browser, () => page.waitForTimeout(500))).toFixed(0)} MB`,
    );
    await step('opening it in the page', async () => {
      await page.setInputFiles('[type=file]', file);
      await page.waitForSelector('.dump');
    });
    await step('matching a definition, and plotting 3.5 million values', async () => {
      await page.locator('[type=file]').first().setInputFiles(definition);
      await page.locator('.field-list input[type=checkbox]').first().click();
      await page.waitForSelector('[data-span]');
    });
  });
  const server = await serveWorkbench({ files: [file] });
  await withPage(async (page, browser) => {
    const work = (): Promise<unknown> =>
      page.goto(server.url).then(() => page.waitForSelector('.dump'));
    const megabytes = await peakMemory(browser, work);
    if (megabytes > 0) target('MB to open it through glast view', megabytes, { atMost: 500 });
  }).finally(() => server.close());
}

/** A whole turn of each APID's count, so that copies join with no gap. */
const sample = joinBytes(
  Array.from({ length: 4 << 14 }, (_, at) => {
    const data = new Uint8Array(65).fill(128 + 100 * Math.sin(at / 9000) + (at % 7));
    return encodePacket({ apid: 100 + (at % 4), sequenceCount: at >> 2, data });
  }),
);

if (!hasChromium) console.log('Skipped: install Chromium, or point GLAST_CHROMIUM at it.');
else {
  await withLargeFile(sample, 1e9, async (file, folder) => {
    await changeCuts(folder);
    await openPackets(file, folder);
  });
}
