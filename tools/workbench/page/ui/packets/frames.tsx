import { counted, formatCount, printable } from '@glast/io';
import { formatShare } from '@glast/report/drawing';
import type { JSX } from 'preact';
import type { FramesView } from '../../worker/frames/read.js';
import { Card, Command, Counts, DamageNotice, Figures, Notices, Table } from '../parts/layout.js';
import { save, stemOf } from '../parts/save.js';
import { Strip } from '../parts/strip.js';

export function FramesCard({ file, frames }: { file: string; frames: FramesView }): JSX.Element {
  const { summary, evidence, linkFile, strip, fileBytes, packets } = frames;
  const bad = summary.uncorrectable + summary.badCrc;
  const tools = (
    <>
      <Command words={['frames', 'info', file]} />
      <button onClick={() => save(`${stemOf(file)}-link.json`, linkFile)}>Save link</button>
      <button onClick={() => save(`${stemOf(file)}-packets.ccsds`, packets)}>Save packets</button>
    </>
  );
  return (
    <>
      <DamageNotice damage={frames.damage} />
      <Notices lines={frames.notes} />
      <Card id="frames" title="Frames" tools={tools}>
        <div class="pair">
          <div>
            <Figures
              figures={[
                ['Frames', summary.frames, `${formatCount(summary.idleFrames)} idle`],
                [
                  'Corrected',
                  summary.framesCorrected,
                  `${counted(summary.symbolsCorrected, 'byte')} mended`,
                ],
                ['Beyond repair', bad, `${formatShare(bad, summary.blocks)} of those found`],
              ]}
            />
            <ul class="key">
              <li class="block kept">Bytes mended in a frame, along the file</li>
              <li class="block vetoed">Loss</li>
            </ul>
            <Strip
              strip={strip}
              fileBytes={fileBytes}
              scaled
              label="Corrections and losses along the file"
            />
            <Table
              id="channels"
              label="The frames of each virtual channel"
              headings={['Virtual channel', 'Frames', 'Packets', 'Gaps', 'Frames lost']}
            >
              <tbody>
                {Object.entries(summary.virtualChannels).map(([channel, counts]) => (
                  <tr>
                    <th scope="row">{channel}</th>
                    <Counts counts={[counts.frames, counts.packets, counts.gaps, counts.lost]} />
                  </tr>
                ))}
              </tbody>
            </Table>
          </div>
          <Table
            id="link"
            label="The link’s settings"
            headings={['The link', 'Guessed', 'Because']}
          >
            <tbody>
              {evidence.map(({ setting, value, reason }) => (
                <tr>
                  <th scope="row">{setting}</th>
                  <td>{printable(value)}</td>
                  <td class="muted">{printable(reason)}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        </div>
      </Card>
    </>
  );
}
