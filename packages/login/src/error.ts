import { GlastError } from '@glast/status';

/**
 * - `LOGIN_WRONG`: the two ends have different secrets.
 * - `LOGIN_MISSING`: the other end has none.
 * - `LOGIN_BROKEN`: the connection ended first. Another attempt may succeed.
 * - `LOGIN_EMPTY`: the secret is empty.
 *
 * @group Log in
 */
export type LoginStatus = 'LOGIN_WRONG' | 'LOGIN_MISSING' | 'LOGIN_BROKEN' | 'LOGIN_EMPTY';

/**
 * A failed login. Its message is worded to follow the other end's name and a colon.
 *
 * @group Log in
 */
export class LoginError extends GlastError<LoginStatus> {
  /** The name of the class, as stack traces show it. */
  override readonly name = 'LoginError';
}
