// Measures `signatura serve` on loopback: its rate beside the bare framework's, and its memory.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { type Asked, fire, get, post } from './service/client.ts';
import { type Server, startServer } from './service/server.ts';
import { Workspace } from './workspace.ts';

const CONSTANT = `import { serve } from '@hono/node-server';
  import { Hono } from 'hono';
  const app = new Hono().post('/v1/call-numbers', (c) => c.json({ display: 'Ч дл II 129340' }));
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => console.log('http://127.0.0.1:' + port));`;
const ROUNDS = 5;
const STAGES = 4;
const RECORDS = 10_000;

const { values: flags } = parseArgs({
  options: { requests: { type: 'string', default: '200000' } },
  args: process.argv.slice(2).filter((arg) => arg !== '--'),
});
const requests = Number(flags.requests);

/** No two are alike, so that no cache can answer them. */
function callNumber(at: number): Asked {
  const item =
    at % 2 === 0
      ? { callNumber: `lČ\\idl\\f2\\n${at}\\da`, indicator: 7 }
      : { callNumber: `lZ\\u821.163.${at}-31\\aVAZOV I.\\5Pod igoto ${at}`, indicator: 8 };
  return post('/v1/call-numbers', JSON.stringify(item), 200);
}

const copyNumber = (at: number): string => String(1 + (at % RECORDS)).padStart(9, '0');

/** Four of each ten are bad. */
const MIX: readonly ((at: number) => Asked)[] = [
  callNumber,
  (at) => post('/v1/call-numbers', `{"callNumber":"l${at}\\i`, 400),
  callNumber,
  (at) => get(`/v1/copies/${copyNumber(at)}`, 200),
  (at) => post('/v1/call-numbers', `{"callNumber":${at},"member${at}":1}`, 400),
  (at) => post('/v1/call-numbers/parse', `{"display":"Ч II ${at} а-ц"}`, 200),
  (at) => get(`/v1/copies/none-${at}`, 404),
  (at) => post('/v1/checks', JSON.stringify({ copy: `996 #7 $d lČ\\n${at} $f ${at}` }), 200),
  (at) => get(`/v1/neighbours/${copyNumber(at)}?count=1`, 200),
  (at) => get(`/route-${at}`, 404),
];

async function compareRates(contenders: Readonly<Record<string, Server>>): Promise<void> {
  const count = Math.ceil(requests / ROUNDS);
  const rows = Object.entries(contenders).map(([name, server]) => ({
    name,
    server,
    rate: 0,
    microseconds: Infinity,
  }));
  // They take turns, so that a busy spell hits both, and the best round counts.
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of rows) {
      const before = await row.server.usage();
      const { seconds, failed } = await fire(row.server.port, count, round * count, callNumber);
      if (failed > 0) throw new Error(`${row.name} failed ${failed} requests.`);
      const spent = (await row.server.usage()).microseconds - before.microseconds;
      row.rate = Math.max(row.rate, count / seconds);
      row.microseconds = Math.min(row.microseconds, spent / count);
    }
  }
  console.log('| Server | Requests a second | CPU µs a request |\n|---|--:|--:|');
  for (const { name, rate, microseconds } of rows) {
    console.log(`| ${name} | ${rate.toFixed(0)} | ${microseconds.toFixed(0)} |`);
  }
  const share = (rows[1]?.rate ?? 0) / (rows[0]?.rate ?? 1);
  console.log(`\nShare of the rate: ${share.toFixed(2)}. Goal: 0.50 or more.\n`);
}

async function endure(server: Server): Promise<void> {
  const count = Math.ceil(requests / STAGES);
  const mixed = (at: number): Asked => (MIX[at % MIX.length] ?? callNumber)(at);
  console.log('| Mixed requests | Failed | Live heap MB | Resident MB |\n|--:|--:|--:|--:|');
  for (let stage = 0; stage < STAGES; stage++) {
    const { failed } = await fire(server.port, count, stage * count, mixed);
    const { heap, resident } = await server.usage(true);
    console.log(
      `| ${(stage + 1) * count} | ${failed} | ${heap.toFixed(1)} | ${resident.toFixed(0)} |`,
    );
    if (failed > 0) process.exitCode = 1;
  }
}

const file = new Workspace(RECORDS, false).catalogue('mrc');
const constant = await startServer('--input-type=module', '-e', CONSTANT);
const ours = await startServer('dist/cli.js', 'serve', file, '--port', '0');
console.log(`\nNode ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
await compareRates({ 'Hono answers a constant': constant, 'serve, one call number': ours });
await endure(ours);
for (const server of [constant, ours]) server.stop();
