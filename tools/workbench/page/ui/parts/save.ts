export function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The download has its own hold on the bytes once it has begun.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A file's name with no folder and no ending, to name what is saved from it. */
export function stemOf(name: string): string {
  return name.replace(/^.*\//, '').replace(/(\.\w+)?(\.gz)?$/i, '');
}
