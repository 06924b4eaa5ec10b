import { readFileSync, writeFileSync } from 'node:fs';
import { testExamples } from '@glast/testing';
import { join, packet } from './helpers.js';

const GUIDE = '../../docs/guides/packet-fields.md';
const [, definition] = /```csv\n([^`]*)/.exec(readFileSync(GUIDE, 'utf8'))!;

testExamples();
testExamples(GUIDE, (folder) => {
  const packets = [packet('000003e8 10fa', 100), packet('00', 7), packet('000003e9 1ffe', 100)];
  writeFileSync(`${folder}/pass.ccsds`, join(packets));
  writeFileSync(`${folder}/housekeeping.csv`, definition);
});
