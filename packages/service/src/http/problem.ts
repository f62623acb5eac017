import { STATUS_CODES } from 'node:http';
import type { Finding } from '@signatura/records';

/** The status of each kind of problem. Programs match on these names, so they never change. */
export const PROBLEMS = {
  'malformed-request': 400,
  'invalid-request': 400,
  'token-needed': 401,
  'foreign-host': 403,
  'unknown-route': 404,
  'unknown-number': 404,
  'no-file': 404,
  'no-call-number': 404,
  'wrong-method': 405,
  'too-slow': 408,
  'ambiguous-number': 409,
  'too-large': 413,
  'not-json': 415,
  'labels-refused': 422,
  'internal-error': 500,
} as const;

export const PROBLEM_TYPE = 'application/problem+json';

/** One fault, at a JSON Pointer into the body or at a parameter of the address. */
export type Fault = { readonly detail: string } & (
  | { readonly pointer: string }
  | { readonly parameter: string }
);

interface Extras {
  readonly errors?: readonly Fault[];
  readonly findings?: readonly Finding[];
  readonly headers?: Readonly<Record<string, string>>;
}

/** A refusal. Throw it anywhere in a request, and the caller gets problem details (RFC 9457). */
export class Problem extends Error {
  constructor(
    readonly code: keyof typeof PROBLEMS,
    detail: string,
    readonly extras: Extras = {},
  ) {
    super(detail);
  }

  response(): Response {
    const headers = { 'content-type': PROBLEM_TYPE, ...this.extras.headers };
    return new Response(this.#body(), { status: PROBLEMS[this.code], headers });
  }

  /** The whole answer, for a bare socket that is about to be closed. */
  asHttp(): string {
    const [status, body] = [PROBLEMS[this.code], this.#body()];
    return [
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
      `Content-Type: ${PROBLEM_TYPE}`,
      `Content-Length: ${Buffer.byteLength(body)}`,
      'Connection: close',
      '',
      body,
    ].join('\r\n');
  }

  #body(): string {
    const { code, message: detail } = this;
    const { headers: _, ...members } = this.extras;
    const status = PROBLEMS[code];
    const title = STATUS_CODES[status];
    return JSON.stringify({ type: 'about:blank', title, status, code, detail, ...members });
  }
}

export type Path = readonly (string | number)[];

/** A fault in the body. `complaint` goes on from the member's name: `is missing.` */
export function faultAt(path: Path, complaint: string): Fault {
  const steps = path.map((step) => String(step).replaceAll('~', '~0').replaceAll('/', '~1'));
  // Through UTF-8, because a lone surrogate in a member's name cannot be percent-encoded.
  const pointer = encodeURI(String(Buffer.from(['#', ...steps].join('/'))));
  const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  const subject = name ? `"${name.replace(/^\./, '')}"` : 'The body';
  return { pointer, detail: `${subject} ${complaint}` };
}

export function invalid(errors: readonly Fault[]): Problem {
  return new Problem('invalid-request', errors.map(({ detail }) => detail).join(' '), { errors });
}
