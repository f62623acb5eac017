import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Problem } from './problem.ts';

export const LOOPBACK = '127.0.0.1';

const OWN_NAMES = /^(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/i;
/** RFC 6750's alphabet, and too long to guess. */
const TOKEN = /^[\w.~+/-]{16,}=*$/;

/** Throws a `Problem` unless the request may be answered. */
export type Guard = (request: IncomingMessage) => void;

/**
 * A web page can point its own name at 127.0.0.1 and then read our answers, but its requests still
 * carry that name. The port is not compared, so that a tunnel may change it.
 */
export const checkHost: Guard = ({ headers: { host = '' } }) => {
  if (OWN_NAMES.test(host)) return;
  const detail = `The Host header must name this computer: localhost or ${LOOPBACK}.`;
  throw new Problem('foreign-host', detail);
};

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

function checkToken(token: string): Guard {
  const expected = digest(token);
  return ({ headers: { authorization = '' } }) => {
    const given = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (given && timingSafeEqual(digest(given), expected)) return;
    const detail = given
      ? 'The token is not the one that the service was started with.'
      : 'Send the token in the header "Authorization: Bearer TOKEN".';
    throw new Problem('token-needed', detail, { headers: { 'www-authenticate': 'Bearer' } });
  };
}

/** The guard for a service on this address. With a token, callers may know it by any name. */
export function guardFor(host: string, token: string | undefined): Guard {
  if (token === undefined) {
    if (host === '::1' || OWN_NAMES.test(host)) return checkHost;
    throw new RangeError(
      `Other computers could reach the service on "${host}", so it needs a token. Set SIGNATURA_TOKEN, or give --token-file.`,
    );
  }
  if (TOKEN.test(token)) return checkToken(token);
  throw new RangeError(
    'A token has 16 or more letters, digits or signs of -._~+/. Make one with: openssl rand -hex 16',
  );
}
