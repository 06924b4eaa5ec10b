import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { type Package, repository } from '../workspace.js';

/** Where the source of a release can be read. */
export interface Origin {
  /** Such as `https://github.com/OWNER/glast`. */
  readonly address: string;
  readonly commit: string;
}

/** Code, which is left alone, or a link's target: inline or as a reference. */
const CODE_OR_LINK =
  /^```[^]*?^```$|`[^`\n]*`|(?<lead>\]\(|^\[[^\]\n]+\]: +)(?<target>(?![a-z][a-z+]*:|#)[^)\s]+)/gm;
const IMAGE = /\.(svg|png|jpe?g|gif|webp)$/i;

/** Makes the relative links of a page in `directory` absolute, since npm shows it alone. */
export function withAbsoluteLinks(markdown: string, directory: string, origin: Origin): string {
  return markdown.replace(CODE_OR_LINK, (match, lead?: string, target?: string) => {
    if (target === undefined) return match;
    const view = IMAGE.test(target) ? 'raw' : 'blob';
    return `${lead}${origin.address}/${view}/${origin.commit}/${posix.join(directory, target)}`;
  });
}

/** Runs `work` while each README and manifest is as it should be published. */
export function withPublishedFiles(
  members: readonly Package[],
  origin: Origin,
  work: () => void,
): void {
  const originals = new Map<string, string>();
  const rewrite = (path: string, change: (text: string) => string): void => {
    const text = readFileSync(path, 'utf8');
    originals.set(path, text);
    writeFileSync(path, change(text));
  };
  try {
    for (const { folder } of members) {
      const directory = relative(repository, folder).replaceAll(sep, '/');
      const source = { type: 'git', url: `git+${origin.address}.git`, directory };
      rewrite(join(folder, 'README.md'), (text) => withAbsoluteLinks(text, directory, origin));
      rewrite(join(folder, 'package.json'), (text) =>
        JSON.stringify({ ...(JSON.parse(text) as object), repository: source }, null, 2),
      );
    }
    work();
  } finally {
    for (const [path, text] of originals) writeFileSync(path, text);
  }
}
