import { type Handler, MAX_HANDLERS, MAX_SUMMARY_WORDS } from '@glast/efc';
import type { LoadedModule } from '@glast/fbs';
import { checkRange, GlastError, messageOf } from '@glast/status';

const EXAMPLE = 'export default { id: 6, keeps(event) { return true; } }';

/** Takes a module's default export: a handler, or a function that makes one from `config`. */
export async function handlerOf(
  { exports, path }: LoadedModule,
  config: unknown,
): Promise<Handler> {
  const refuse = (detail: string, cause?: unknown): never => {
    throw new GlastError('XFC_MODULE', detail, { file: path, cause });
  };
  let made = exports.default;
  if (typeof made === 'function') {
    try {
      made = await (made as (config: unknown) => unknown)(structuredClone(config));
    } catch (cause) {
      refuse(`the module failed to make its handler: ${messageOf(cause)}`, cause);
    }
  } else if (made !== undefined && config !== undefined) {
    refuse('the plan gives it a "config", so its default export must be a function of that.');
  }

  const handler = (made ?? {}) as Handler;
  // The form that gives verdict words is of no use here: a module cannot import them.
  if (typeof handler.keeps !== 'function' || 'handle' in handler) {
    refuse(
      `its default export must be, or make, a handler with keeps() and no handle(): ${EXAMPLE}`,
    );
  }
  try {
    checkRange("its handler's id", handler.id, 0, MAX_HANDLERS - 1);
    checkRange("its handler's configuration", handler.configuration ?? 0, 0, 255);
    checkRange("its handler's summaryWords", handler.summaryWords ?? 0, 0, MAX_SUMMARY_WORDS);
  } catch (cause) {
    refuse(`${messageOf(cause)}.`, cause);
  }
  return handler;
}
