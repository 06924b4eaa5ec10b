import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { scratchFolder } from '@glast/testing';
import { describe, expect, it } from 'vitest';
import {
  type Definition,
  describeDefinition,
  PacketDecoder,
  parseDefinitionFiles,
} from '../src/index.js';
import { loadDefinition } from '../src/node/index.js';
import { packet } from './helpers.js';
import { BYTE, child, compare, entry, xtce } from './xtce-helpers.js';

const HEAD = xtce({ N: BYTE }, '');
const unit = (
  name: string,
  apid: number,
  more = '',
) => `<SpaceSystem name="${name}"><TelemetryMetaData>
  <ParameterSet><Parameter name="V" parameterTypeRef="/Test/N"/></ParameterSet>
  <ContainerSet>${child(name, compare('Test/APID', apid), entry('V'), '/Test/Root')}</ContainerSet>
  </TelemetryMetaData>${more}</SpaceSystem>`;
const inclusion = (href: string, more = '') =>
  `<xi:include xmlns:xi="http://www.w3.org/2001/XInclude" href="${href}" ${more}/>`;
const including = (href: string, more = '') =>
  HEAD.replace(/<\/SpaceSystem>$/, `${inclusion(href, more)}$&`);
const inMemory = (files: Record<string, string>, options = {}) =>
  parseDefinitionFiles(
    Object.entries(files).map(([name, content]) => ({ name, content })),
    options,
  );
const lastFields = (definition: Definition) =>
  [1, 2].map((apid) =>
    Object.keys(new PacketDecoder(definition).decode(packet('07', apid))!.fields).at(-1),
  );

describe('several files', () => {
  const files = { 'head.xml': HEAD, 'a.xml': unit('A', 1), 'b.xtce': unit('B', 2) };

  it('give the same definition in any order', () => {
    expect(lastFields(inMemory(files))).toEqual(['/A/V', '/B/V']);
    expect(inMemory(Object.fromEntries(Object.entries(files).reverse()))).toEqual(inMemory(files));
  });

  it('may be a folder, with other files and a repeated one', async () => {
    const folder = scratchFolder({
      'head.XML': HEAD,
      'sub/a.xml.gz': gzipSync(unit('A', 1)),
      'b.xtce': unit('B', 2),
      'notes.txt': 'x',
      '.old/b.xml': 'x',
      'pom.xml': '<project/>',
    });
    const warnings: string[] = [];
    const definition = await loadDefinition([folder, `${folder}/./b.xtce`], {
      onWarning: (one) => warnings.push(one),
    });
    expect(lastFields(definition)).toEqual(['/A/V', '/B/V']);
    expect(warnings).toEqual([expect.stringMatching(/pom.xml has no SpaceSystem/)]);
  });

  it('name the file of a fault, and lose only what needs a name that two define', () => {
    const rival = unit('A', 3)
      .replace('/Test/N', '/Test/COUNT')
      .replace(/name="A"><Entry/, 'name="C"><Entry');
    const { unusable } = describeDefinition(inMemory({ ...files, 'c.xml': rival }));
    expect(unusable.map(({ name }) => name)).toEqual(['A', 'C']);
    expect(unusable[0].cause).toMatch(/^c.xml, line 2: \/A\/V differs from that of a.xml, line 2/);
  });

  it.each([
    [
      { 'a.xml': unit('A', 1) },
      /a.xml, line 4: the container \/Test\/Root is not defined.*add the file/,
    ],
    [{ 'a.xml': HEAD, 'b.csv': 'name,data_type,bit_length\nA,uint,8' }, /b.csv: .*Give it alone/],
    [{}, /needs a file/],
  ])('are refused if they make no definition: %#', (files, message) => {
    expect(() => inMemory(files)).toThrow(message);
  });
});

describe('xi:include', () => {
  const files = {
    'db/head.xml': including('sub%20units/a.xml'),
    'db/sub units/a.xml': unit('A', 1, inclusion('./b.xml')),
    'db/sub units/b.xml': unit('B', 2),
  };
  const nested = ['/Test/A/V', '/Test/A/B/V'];

  it('brings in files beside or below, once each', async () => {
    const folder = scratchFolder(files);
    expect(lastFields(await loadDefinition(join(folder, 'db/head.xml')))).toEqual(nested);
    expect(lastFields(await loadDefinition(join(folder, 'db/head.xml'), { file: 'mine' }))).toEqual(
      nested,
    );
    expect(lastFields(await loadDefinition(folder))).toEqual(nested);
    expect(lastFields(inMemory(files))).toEqual(nested);
  });

  it('finds files that have lost their folders', () => {
    const loose = Object.entries(files).map(([name, content]) => [name.split('/').at(-1), content]);
    expect(lastFields(inMemory(Object.fromEntries(loose)))).toEqual(nested);
  });

  it('follows a pointer to a child', () => {
    const definition = inMemory({
      'head.xml': including('all.xml', 'xpointer="element(/1/2)"'),
      'all.xml': `<all>${unit('A', 1)}${unit('B', 2)}</all>`,
    });
    expect(lastFields(definition)).toEqual(['LENGTH', 'V']);
  });

  it.each([
    ['../outside.xml', /only files beside or below/],
    ['sub/../../outside.xml', /only files beside or below/],
    ['%2e%2e/outside.xml', /only files beside or below/],
    ['/outside.xml', /only files beside or below/],
    ['file:outside.xml', /only files beside or below/],
    ['link.xml', /only files beside or below/],
    ['absent.xml', /head.xml, line 7: it includes .*absent.xml, which cannot be found/],
    ['head.xml', /includes itself/],
  ])('refuses %s', async (href, message) => {
    const folder = scratchFolder({ 'db/head.xml': including(href), 'outside.xml': unit('A', 1) });
    symlinkSync('../outside.xml', join(folder, 'db/link.xml'));
    await expect(loadDefinition(join(folder, 'db/head.xml'))).rejects.toThrow(message);
  });

  it('cannot multiply a file without end', () => {
    const level = (at: number) => [
      `${at}.xml`,
      `<SpaceSystem>${at < 30 ? inclusion(`${at + 1}.xml`).repeat(2) : ''}</SpaceSystem>`,
    ];
    expect(() =>
      inMemory(Object.fromEntries(Array.from({ length: 31 }, (_, at) => level(at)))),
    ).toThrow(/over 1000000 elements/);
  }, 30_000);
});
