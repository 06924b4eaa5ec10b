/**
 * The workbench is one web page that explores packets, frames and events where they lie. This
 * entry says where the page is, and serves it with some files already open.
 *
 * @groupDescription Serve the page
 * What `glast view` does.
 *
 * @packageDocumentation
 */
export {
  PAGE_PATH,
  serveWorkbench,
  type WorkbenchOptions,
  type WorkbenchServer,
} from './server.js';
