import { DRAWING_STYLE } from '@glast/report/drawing';
import { render } from 'preact';
import { App } from './app.js';
import { takeFiles } from './files.js';

interface ServedFile {
  readonly name: string;
  readonly size: number;
  readonly url: string;
  readonly isDefinition: boolean;
}

document.head.prepend(
  Object.assign(document.createElement('style'), { textContent: DRAWING_STYLE }),
);
render(<App />, document.getElementById('app')!);

// `glast view` fills this in.
const list = document.querySelector<HTMLMetaElement>('meta[name=files]')!.content;
const served = (JSON.parse(list) as ServedFile[]).map(({ url, ...file }) => ({
  ...file,
  content: new URL(url, location.href).href,
}));
if (served.length > 0) void takeFiles(served);
