/** Bytes 0x80 to 0x9f. Five have no character, and stay the controls that Latin-1 has there. */
const UPPER_ROWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Signs that bytes outside ASCII belong to something else, as patterns over Latin-1. */
const SIGNS_OF_OTHERS = [
  // Binary data, and the bytes that the code page leaves unused.
  /[^\t-\r\x1a -\x80\x82-\x8c\x8e\x91-\x9c\x9e-\xff]/, // eslint-disable-line no-control-regex
  // Sound UTF-8 beside the unsound.
  /[\xc2-\xc5\xce\xcf][\x80-\xbf]|[\xe1-\xef][\x80-\xbf]{2}/,
  // A word of Cyrillic, Greek or an East Asian script.
  /[\xc0-\xff]{4}|[\x80-\x9f\xa1-\xff]{6}/,
];

/** Some releases of Node decode this code page as Latin-1, so the difference is made up here. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x80-\x9f]/g, (byte) => UPPER_ROWS[byte.charCodeAt(0) - 0x80]!);
}

/** Whether text that is not UTF-8 looks like a western language in Windows-1252. */
export function resemblesWindows1252(bytes: Uint8Array): boolean {
  const text = latin1(bytes);
  return !SIGNS_OF_OTHERS.some((sign) => sign.test(text));
}

function latin1(bytes: Uint8Array): string {
  const STEP = 8192;
  let text = '';
  for (let at = 0; at < bytes.length; at += STEP) {
    text += String.fromCharCode(...bytes.subarray(at, at + STEP));
  }
  return text;
}
