import type { HttpBindings } from '@hono/node-server';
import type { Context as Exchange } from 'hono';
import type { Guard } from './http/access.ts';
import { checkHost } from './http/access.ts';
import { readJson } from './http/body.ts';
import { Problem } from './http/problem.ts';
import type { App } from './http/server.ts';
import { openApiDocument } from './openapi.ts';
import type { AnyRoute, Context } from './route.ts';
import { ROUTES } from './routes/index.ts';
import { checked, checkedParameters, checkLengths, refuseParameters } from './schemas/check.ts';

const JSON_HEADERS = { 'content-type': 'application/json' } as const;

async function inputOf(
  { method, input, listInput }: AnyRoute,
  { req, env }: Exchange<{ Bindings: HttpBindings }>,
): Promise<unknown> {
  if (method === 'GET') return checkedParameters(input, req.param(), req.queries());
  // Passed over, `?indicator=7` would give a call number in the wrong script.
  if (req.url.includes('?')) refuseParameters(req.query());
  const body = await readJson(env.incoming);
  checkLengths(body);
  return checked((Array.isArray(body) && listInput) || input, body);
}

/** A number such as `15/2025` may come with its slash as it is, since some proxies refuse `%2F`. */
function patternOf({ path }: AnyRoute): string {
  return path.replace(/\{(\w+)\}/, ':$1{.+}');
}

/** Puts every route on the app. `current` gives what a request is answered from. */
export function addRoutes(app: App, guard: Guard, current: () => Context): void {
  const document = JSON.stringify(openApiDocument(ROUTES));
  const allowed = ROUTES.map(({ path, method }) => ({
    method,
    pattern: new RegExp(`^${path.replace(/\{\w+\}/, '.+')}$`),
  }));
  // No middleware: with one handler for a path, Hono skips its chain of promises.
  for (const route of ROUTES) {
    app.on(route.method, patternOf(route), async (exchange) => {
      if (!route.isOpen || guard === checkHost) guard(exchange.env.incoming);
      const answer = await route.answer(await inputOf(route, exchange), current());
      if (answer instanceof Response) return answer;
      return new Response(JSON.stringify(answer), { headers: JSON_HEADERS });
    });
  }
  // The link that the command prints leads to the document too.
  app.on('GET', ['/openapi.json', '/'], ({ env }) => {
    guard(env.incoming);
    return new Response(document, { headers: JSON_HEADERS });
  });
  app.notFound(({ req, env }) => {
    guard(env.incoming);
    const method = allowed.find(({ pattern }) => pattern.test(req.path))?.method;
    if (!method) throw new Problem('unknown-route', 'No such route. /openapi.json lists them all.');
    const headers = { allow: method === 'GET' ? 'GET, HEAD' : method };
    throw new Problem('wrong-method', `This route takes ${method}.`, { headers });
  });
}
