import { FRAMINGS } from '@glast/eds';
import { Option } from 'commander';

/** The option of the commands that read event files. */
export function framingOption(): Option {
  return new Option('--framing <name>', 'do not go by content').choices(FRAMINGS);
}
