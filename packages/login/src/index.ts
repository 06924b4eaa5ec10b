/**
 * The door of a TCP server. {@link Login} admits clients that know a secret, and {@link Lobby} keeps
 * silent ones from taking the place of others.
 *
 * @groupDescription Log in
 * Turn a connection into an encrypted one, between two ends that share a secret.
 *
 * @groupDescription Guard a server
 * Drop silent clients, and tell whether other machines can reach an address.
 *
 * @groupDescription Wire format
 * For a server without a secret to recognise a client that has one.
 *
 * @packageDocumentation
 */
export { isLoopback } from './address.js';
export { LoginError, type LoginStatus } from './error.js';
export { Lobby, type LobbyOptions } from './lobby.js';
export { KNOCK, Login, type Secret } from './login.js';
