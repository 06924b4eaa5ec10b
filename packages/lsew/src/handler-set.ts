export { type EventHandler, HandlerSet, PASS_THROUGH } from '@glast/efc';
