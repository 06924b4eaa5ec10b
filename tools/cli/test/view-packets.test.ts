import { encodePacket } from '@glast/ccsds';
import { hasReferenceData, referencePath, scratchFolder } from '@glast/testing';
import { hasChromium } from '@glast/testing/browser';
import { readTable } from '@glast/testing/tables';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { glast, startGlast } from './glast.js';
import { apidRows, complaintOf, jsonOf, useWorkbench } from './workbench-page.js';

const CSV = 'name,data_type,bit_length\nclock,uint,16\nmode,uint,3\n<b>level</b>,int,13\n';

/** 600 packets of 10 bytes, two of APID 5 to one of APID 9. Counts 200 to 209 of APID 5 are lost. */
function stream() {
  const counts = { 5: 0, 9: 0 };
  return Array.from({ length: 600 }, (_, at) => {
    const apid = at % 3 === 2 ? 9 : 5;
    if (apid === 5 && counts[5] === 200) counts[5] += 10;
    const data = Uint8Array.of(at >> 8, at, 0xbf, 0xf0 + (at % 16));
    return encodePacket({ apid, sequenceCount: counts[apid]++, data });
  });
}

function scratch() {
  const folder = scratchFolder();
  const write = (name: string, content: string | Uint8Array[]) => {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : Buffer.concat(content),
    );
    return join(folder, name);
  };
  return { folder, write };
}

function xtce(name: string, inside: string) {
  return `<SpaceSystem name="${name}" xmlns="http://www.omg.org/spec/XTCE/20180204"><TelemetryMetaData>${inside}</TelemetryMetaData></SpaceSystem>`;
}

describe.runIf(hasChromium)('packets in the workbench', () => {
  const visit = useWorkbench();
  const tableOf = async (rows) => (await rows('apids')).map((row) => row.slice(0, 9));

  it('are counted as by glast packets info, and lead from a gap to its bytes', async () => {
    const { folder, write } = scratch();
    const file = write('pass.bin', stream().toSpliced(450, 0, new Uint8Array(37).fill(0xee)));
    const { page, button, drop, soon, figure, rows } = await visit();
    await drop(file);
    await soon(() => tableOf(rows)).toEqual(apidRows(jsonOf(['packets', 'info', file])));
    expect(await page.textContent('.damage')).toContain(
      complaintOf(['packets', 'info', 'pass.bin'], folder),
    );
    await button('Search on').click();
    const info = jsonOf(['packets', 'info', file, '--resync']);
    await soon(() => tableOf(rows)).toEqual(apidRows(info));
    expect([await figure('Packets'), await figure('Gaps'), await figure('Damage')]).toEqual([
      600, 1, 1,
    ]);

    await page.locator('[data-apid="5"] .marks').click({ force: true });
    await soon(() => page.textContent('#packet h3')).toBe('Packet 300');
    expect(await page.textContent('.dump .hex')).toBe('0005c0d20003012cbffc');
    await soon(() => page.textContent('#list .chosen')).toBe('3003,0005jump21010');
    await page.locator('#list .chosen button').press('End');
    await soon(() => page.textContent('#packet header')).toBe(
      'Packet 59810 bytes · at offset 6,017',
    );
    await button(/^APID 5 along/).press('Enter');
    await soon(() => page.textContent('#packet h3')).toBe('Packet 300');
    await page.locator('.primary-header div', { hasText: 'APID' }).focus();
    await soon(() => page.textContent('.binary')).toBe('11 bits from bit 50000000000000101');
  });

  it('get fields from a CSV: searched, listed, plotted, lit and exported', async () => {
    const { write } = scratch();
    const [file, definition] = [write('pass.bin', stream()), write('fields.csv', CSV)];
    const { page, button, drop, soon, rows, saved, dragAcross } = await visit();
    await drop(file);
    await page.waitForSelector('#apids');
    await drop(definition);
    await page.getByLabel('Search the fields').fill('LEVEL 9');
    await soon(() => page.locator('.field-list label').allTextContents()).toEqual(['<b>level</b>']);
    await page.locator('.field-list label').click();
    await soon(async () => (await rows('list'))[1]).toEqual([5, 50, 9, 1, 10, '-11']);
    await soon(() => page.textContent('.plot figcaption')).toContain('200 values');

    const span = async () =>
      (await page.getAttribute('[data-span]', 'data-span')).split(' ').map(Math.round);
    expect(await span()).toEqual([2, 599]);
    await dragAcross('.u-over', 0.25, 0.5);
    await soon(async () => (await span()).map((end) => Math.round(end / 10))).toEqual([15, 30]);
    await button('Whole').click();
    await soon(span).toEqual([2, 599]);
    await page.getByLabel('Against').selectOption('clock');

    await page.hover('#values [data-field=mode]');
    await soon(() => page.locator('.dump mark').allTextContents()).toEqual(['bf']);
    expect((await page.locator('.binary mark').allTextContents()).join('')).toBe('101');

    const fields = ['--field', 'clock', '--field', '<b>level</b>'];
    const decoded = glast([
      'packets',
      'decode',
      file,
      '--definition',
      definition,
      '--apid',
      '9',
      ...fields,
      '--format',
      'csv',
    ]);
    expect(readFileSync(await saved('Export CSV'), 'utf8')).toBe(decoded.stdout);
    const table = await readTable(await saved('Export Parquet'));
    expect(table).toHaveLength(200);
    expect(table[1]).toMatchObject({ apid: 9, clock: 5, '<b>level</b>': -11 });
  });

  it('get fields from XTCE in a folder of files, dropped or named', async () => {
    const { folder, write } = scratch();
    mkdirSync(join(folder, 'db'));
    const type = (bits) =>
      `<IntegerParameterType name="u${bits}" signed="false"><UnitSet><Unit>tick</Unit></UnitSet><IntegerDataEncoding sizeInBits="${bits}"/></IntegerParameterType>`;
    write(
      'db/types.xml',
      xtce('Types', `<ParameterTypeSet>${type(48)}${type(16)}</ParameterTypeSet>`),
    );
    const parameters =
      '<Parameter name="header" parameterTypeRef="/Types/u48"/><Parameter name="clock" parameterTypeRef="/Types/u16"/>';
    const entries =
      '<ParameterRefEntry parameterRef="header"/><ParameterRefEntry parameterRef="clock"/>';
    const container = `<SequenceContainer name="Beacon"><EntryList>${entries}</EntryList></SequenceContainer>`;
    write(
      'db/main.xml',
      xtce(
        'Main',
        `<ParameterSet>${parameters}</ParameterSet><ContainerSet>${container}</ContainerSet>`,
      ),
    );
    const [file, db] = [write('pass.bin', stream()), join(folder, 'db')];

    const dropped = await visit((await startGlast(['view', '--no-open']).printed(/http:\S+/))[0]);
    await dropped.drop(db, file);
    const [url] = await startGlast(['view', file, '--definition', db, '--no-open']).printed(
      /http:\S+/,
    );
    for (const { page, soon, rows } of [dropped, await visit(url)]) {
      await page.bringToFront();
      await soon(async () => (await rows('values'))[0]).toEqual(['clock', 0, 'tick', '']);
    }

    await dropped.button(/^Remove .*types.xml/).click();
    const words = ['packets', 'decode', 'pass.bin', '--definition', 'db/main.xml'];
    await dropped
      .soon(() => dropped.page.textContent('[role=alert]'))
      .toContain(complaintOf(words, folder));
  });

  it('are found behind a prefix, which the page guesses', async () => {
    const marker = Uint8Array.of(0x1a, 0xcf, 0xfc, 0x1d);
    const file = scratch().write(
      'marked.bin',
      stream().flatMap((packet) => [marker, packet]),
    );
    const { page, drop, soon, rows } = await visit();
    await drop(file);
    await soon(() => tableOf(rows)).toEqual(
      apidRows(jsonOf(['packets', 'info', file, '--prefix', '4'])),
    );
    expect(await page.textContent('.command')).toBe('glast packets info marked.bin --prefix 4');
  });

  it('come out of noisy frames, with the link and its corrections', async () => {
    const { page, button, drop, figure, rows, saved, soon } = await visit();
    await button('Sample frames').click();
    expect(await figure('Corrected')).toBeGreaterThan(50);
    expect(await figure('Beyond repair')).toBeGreaterThan(0);
    expect((await rows('link')).map((row) => row.join(' '))).toContainEqual(
      expect.stringMatching(/^spacecraftId 42/),
    );
    expect(JSON.parse(readFileSync(await saved('Save link'), 'utf8'))).toMatchObject({
      type: 'aos',
    });
    expect(await tableOf(rows)).toEqual(
      apidRows(jsonOf(['packets', 'info', await saved('Save packets')])),
    );
    await soon(() => page.textContent('.plot figcaption')).toMatch(
      /^battery_voltage V[\d,]+ values/,
    );
    await drop(scratch().write('link.json', '// by hand\n{"frameLength": 1115}'));
    await soon(() => rows('link')).toContainEqual(['frameLength', '1,115 bytes', 'given']);
    await page.setViewportSize({ width: 380, height: 800 });
    await soon(() => page.evaluate('document.documentElement.scrollWidth')).toBe(380);
  });

  it('can be cancelled while they are read', async () => {
    const file = scratch().write('pass.bin', stream());
    const [url] = await startGlast(['view', '--no-open', file]).printed(/http:\S+/);
    const { page, button, figure } = await visit(url);
    expect(await figure('Packets')).toBe(600);
    // Holds the file back until the reading has been cancelled.
    let release;
    const cancelled = new Promise((resolve) => (release = resolve));
    await page.context().route('**/files/0', async (route) => {
      await cancelled;
      await route.continue();
    });
    await page.getByLabel('Search on after damage').click();
    await button('Cancel').click();
    release();
    await page.waitForSelector('main[aria-busy=false]');
    expect(await page.textContent('.command')).toBe('glast packets info pass.bin');
    expect(await page.getByLabel('Search on after damage').isChecked()).toBe(false);
  });

  describe.runIf(hasReferenceData)('of real missions', () => {
    it.each([
      [
        'ccsds/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1',
        'ccsds/jpss1/jpss1_geolocation_xtce_v1.xml',
        'ADGPSPOSX',
      ],
      [
        'definitions/missions/yamcs-quickstart/testdata.ccsds',
        'definitions/missions/yamcs-quickstart/xtce.xml',
        'Battery1_Voltage',
      ],
    ])('%s', async (data, xml, field) => {
      const [file, definition] = [referencePath(data), referencePath(xml)];
      const { page, drop, soon, rows, saved } = await visit();
      await drop(file, definition);
      await soon(() => tableOf(rows)).toEqual(apidRows(jsonOf(['packets', 'info', file])));
      await page.getByLabel(field).click();
      await page.getByLabel('Against').selectOption('');
      const decoded = glast([
        'packets',
        'decode',
        file,
        '--definition',
        definition,
        '--field',
        field,
        '--format',
        'csv',
      ]);
      expect(readFileSync(await saved('Export CSV'), 'utf8')).toBe(decoded.stdout);
    });

    it('Meteor', async () => {
      const expected = JSON.parse(
        readFileSync(referencePath('frames/meteor-m2-2/expected.json'), 'utf8'),
      );
      const { drop, figure, rows } = await visit();
      await drop(referencePath('frames/meteor-m2-2/bits.bin'));
      expect([await figure('Frames'), await figure('Corrected')]).toEqual([
        expected.frames,
        expected.framesCorrected,
      ]);
      const counts = (await rows('apids')).map(([apid, packets]) => [apid, packets]);
      expect(Object.fromEntries(counts)).toEqual(expected.packetsPerApid);
    });
  });
});
