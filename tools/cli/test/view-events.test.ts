import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { hasChromium } from '@glast/testing/browser';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { glast, startGlast } from './glast.js';
import { complaintOf, jsonOf, useWorkbench } from './workbench-page.js';

function simulated(...flags: string[]) {
  const folder = scratchFolder();
  const file = join(folder, 'run.ebf');
  glast(['simulate', '-n', '3000', '-o', file, ...flags]);
  return { folder, file };
}

const linesOf = (words: string[]) =>
  glast([...words, '--format', 'jsonl'])
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe.runIf(hasChromium)('events in the workbench', () => {
  const visit = useWorkbench();

  it('follow the cuts as glast filter does, and the saved settings give the same there', async () => {
    const { file } = simulated();
    const { page, button, drop, soon, figure, vetoes, saved } = await visit();
    await drop(file);
    const before = jsonOf(['filter', file]);
    expect([await figure('Events'), await figure('Kept')]).toEqual([3000, before.kept]);
    expect(await vetoes()).toEqual(before.vetoes);

    await page.getByLabel('Apply TOP', { exact: true }).click();
    await page.getByLabel('acd.topSideFilterEmax', { exact: true }).fill('20 gev');
    await page.keyboard.press('Enter');
    await page.getByLabel('Move zbottom.emin').press('ArrowRight');
    const settings = await saved('Save settings');
    expect(JSON.parse(readFileSync(settings, 'utf8'))).toMatchObject({
      mask: 0x7dff_c400,
      acd: { topSideFilterEmax: 80_000 },
      zbottom: { emin: 500 },
    });
    const after = jsonOf(['filter', file, '--config', settings]);
    await soon(vetoes).toEqual(after.vetoes);
    expect([await figure('Kept'), await figure('Kept before')]).toEqual([after.kept, before.kept]);
    expect(await page.textContent('[data-cut=TOP] .before span')).toBe(String(before.vetoes.TOP));
    expect(await page.locator('.lat-series-before').count()).toBe(1);

    const [was, is] = [linesOf(['filter', file]), linesOf(['filter', file, '--config', settings])];
    const changed = is.filter(({ index, kept }) => kept !== was[index].kept);
    const gained = changed.filter(({ kept }) => kept).map(({ index }) => index);
    expect(await figure('Changed fate')).toBe(changed.length);
    const shown = async () => Number(await page.getAttribute('[data-event]', 'data-event'));
    await button(/^Newly kept/).click();
    await soon(shown).toBe(gained[0]);
    expect(await page.textContent('#display h4')).toMatch(/^Kept Before: Vetoed by (TOP|ZBOTTOM)$/);
    await page.keyboard.press('ArrowLeft');
    await soon(shown).toBe(gained.at(-1));

    const picture = readFileSync(await saved('Save the event as SVG'), 'utf8');
    const drawn = glast([
      'events',
      file,
      '--show',
      String(gained.at(-1)),
      '--config',
      settings,
    ]).stdout;
    expect(picture.match(/<desc>.*/)[0]).toBe(drawn.match(/<desc>.*/)[0]);
    expect(readFileSync(await saved('Save the spectra as SVG'), 'utf8')).toContain('>Before<');

    await button('Go back').click();
    await soon(vetoes).toEqual(before.vetoes);
    await drop(settings);
    await soon(vetoes).toEqual(after.vetoes);
  });

  it('can be paged by cut and by a range of energy', async () => {
    const { file } = simulated();
    const { page, button, drop, soon, dragAcross } = await visit();
    await drop(file);
    const pager = () => page.textContent('#display output');
    await button(/^SIDE /).click();
    await soon(pager).toBe(`1 of ${jsonOf(['filter', file]).vetoes.SIDE}`);
    await button('Next event').click();
    await soon(pager).toMatch(/^2 of/);
    expect(await page.textContent('.reason')).toContain('(SIDE');

    await button(/^All/).click();
    // From the bin that starts at 1 GeV, through the one after it.
    await dragAcross('[data-bin="18"]', 0.5, 1.5);
    const energies = linesOf(['filter', file, '--all-cuts']).map(({ energy }) => energy / 4);
    await soon(pager).toBe(
      `1 of ${energies.filter((mev) => mev >= 1000 && mev < 10 ** (20 / 6)).length}`,
    );
    await button('1 GeV to 2.15 GeV ×').click();
    await soon(pager).toBe('1 of 3,000');
  });

  it('follow a plan, by name or from a file, and a calibration', async () => {
    const { folder, file } = simulated('--trigger', 'flight2008');
    const { page, drop, soon, figure, rows, vetoes, saved } = await visit();
    await drop(file);
    await page.getByLabel('Plan', { exact: true }).selectOption('flight2008');
    await page.getByLabel('Calibration').selectOption('july2004');
    await page.getByLabel('Apply SIDE').click();
    const flags = [
      '--plan',
      'flight2008',
      '--calibration',
      'july2004',
      '--config',
      await saved('Save settings'),
    ];
    const lines = linesOf(['filter', file, ...flags]);
    await soon(vetoes).toEqual(jsonOf(['filter', file, ...flags]).vetoes);
    expect(await figure('Kept')).toBe(lines.filter(({ kept }) => kept).length);
    expect((await rows('handlers')).length).toBe(2);
    const periodic = lines.filter(({ engine }) => engine === 3).length;
    expect((await rows('engines')).find(([name]) => name.startsWith('3 '))[1]).toBe(periodic);

    const [plan, loose] = [join(folder, 'plan.json'), join(folder, 'loose.json')];
    writeFileSync(loose, '{"mask": ["TOP"]}');
    const gamma = (config) => [{ filter: 'gamma', config }];
    const modes = { normal: gamma('default'), targetOfOpportunity: gamma('loose.json') };
    writeFileSync(
      plan,
      JSON.stringify({ modes, changes: [{ after: 0.5, mode: 'targetOfOpportunity' }] }),
    );
    await drop(plan, loose);
    await soon(vetoes).toEqual(
      jsonOf(['filter', file, '--plan', plan, '--calibration', 'july2004']).vetoes,
    );
  });

  it('come out of a downlink that glast view serves, also from its frames', async () => {
    const { folder, file } = simulated();
    const { kept } = jsonOf(['run', file, '-o', folder, '--frames']);
    const files = ['downlink.ccsds', 'downlink.cadu'].map((name) => join(folder, name));
    const [url] = await startGlast(['view', ...files, '--no-open']).printed(/http:\S+/);
    const { button, soon, figure } = await visit(url);
    expect([await figure('Events'), await figure('Kept')]).toEqual([kept, kept]);
    await button('Packets').click();
    expect(await figure('Packets')).toBe(jsonOf(['packets', 'info', files[0]]).packets);
    await button('downlink.cadu').click();
    await soon(() => figure('Frames')).toBe(statSync(files[1]).size / 1279);
    await button('Events').click();
    expect(await figure('Events')).toBe(kept);
  });

  it('are read from gzip that breaks off, and wrong files get the words of the commands', async () => {
    const { folder, file } = simulated();
    const write = (name, content) => (
      writeFileSync(join(folder, name), content),
      join(folder, name)
    );
    const { page, drop, soon, figure } = await visit();
    const alert = () => page.textContent('[role=alert]');

    await drop(write('photo.zip', Buffer.from(`PK\x03\x04${'\xf7'.repeat(400)}`, 'latin1')));
    await soon(alert).toContain(complaintOf(['filter', 'photo.zip'], folder));
    expect(await alert()).toContain(complaintOf(['packets', 'info', 'photo.zip'], folder));
    await drop(write('cuts.json', '{\n"cal": {"epas": 1}}'));
    await soon(alert).toContain(
      complaintOf(['filter', 'run.ebf', '--config', 'cuts.json'], folder),
    );

    const name = '<img src=x onerror=alert(1)>.ebf.gz';
    await drop(write(name, gzipSync(readFileSync(file)).subarray(0, 100_000)));
    expect(await figure('Events')).toBe(jsonOf(['filter', name], folder).events);
    expect(await page.textContent('.damage')).toContain('the gzip data');
    expect(await page.textContent('h2')).toBe(name);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('have a sample, in light and dark and in a narrow window', async () => {
    const { page, button, figure } = await visit(undefined, {
      viewport: { width: 380, height: 800 },
    });
    await button('Sample events').press('Enter');
    expect(await figure('Events')).toBe(20_000);
    await page.waitForSelector('[data-event]');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(380);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe(
      'rgb(11, 14, 20)',
    );
  });

  it.runIf(hasReferenceData)('of the detector give the numbers of the command', async () => {
    const file = referencePath('flight/real-events/ground-2007.ldf');
    const calibration = referencePath('flight/cal/lat-2006.json');
    const config = referencePath('flight/flight-config/gamma_normal.xml');
    const { drop, soon, figure, vetoes } = await visit();
    await drop(file, calibration, config);
    const totals = jsonOf(['filter', file, '--calibration', calibration, '--config', config]);
    await soon(vetoes).toEqual(totals.vetoes);
    expect([await figure('Events'), await figure('Kept')]).toEqual([26, totals.kept]);
  });
});
