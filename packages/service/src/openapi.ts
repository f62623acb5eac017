import { labelsSchema } from '@signatura/profile/internal';
import { type JsonSchema, toJsonSchema, toJsonSchemaDefs } from '@valibot/to-json-schema';
import * as v from 'valibot';
import { version } from '../../../package.json' with { type: 'json' };
import { PROBLEM_TYPE, PROBLEMS } from './http/problem.ts';
import { LIMITS } from './limits.ts';
import type { AnyRoute } from './route.ts';
import * as callNumbers from './routes/call-numbers.ts';
import { foundCopy } from './routes/file.ts';
import { transliterationRequest } from './routes/transliterations.ts';
import { field, loan, postedCopy } from './schemas/copy.ts';
import { event } from './schemas/event.ts';
import { problem } from './schemas/problem.ts';
import { elements, finding } from './schemas/values.ts';

type Code = keyof typeof PROBLEMS;

/** A client generator makes a class of each, under this name. */
const NAMED: Record<string, v.GenericSchema> = {
  CallNumberRequest: callNumbers.callNumberRequest,
  RenderedCallNumber: callNumbers.renderedCallNumber,
  DisplayRequest: callNumbers.displayRequest,
  ParsedCallNumber: callNumbers.parsedCallNumber,
  TransliterationRequest: transliterationRequest,
  Elements: elements,
  Field: field,
  PostedCopy: postedCopy,
  FoundCopy: foundCopy,
  Event: event,
  Loan: loan,
  Finding: finding,
  LabelSettings: labelsSchema,
  Problem: problem,
};

const CONVERSION = {
  target: 'draft-2020-12',
  // What JSON Schema cannot state is still checked, and any other gap throws.
  ignoreActions: ['check', 'transform'],
  overrideRef: ({ referenceId }) => `#/components/schemas/${referenceId}`,
} satisfies Parameters<typeof toJsonSchemaDefs>[1];

const OF_EVERY_ROUTE: readonly Code[] = [
  'malformed-request',
  'invalid-request',
  'token-needed',
  'foreign-host',
  'internal-error',
];
const OF_A_BODY: readonly Code[] = ['too-slow', 'too-large', 'not-json'];

function schemaOf(schema: v.GenericSchema): JsonSchema {
  const { $schema, $defs, ...own } = toJsonSchema(schema, { ...CONVERSION, definitions: NAMED });
  return own;
}

function refusalsOf({ method, problems = [] }: AnyRoute): object {
  const codes = [...OF_EVERY_ROUTE, ...(method === 'POST' ? OF_A_BODY : []), ...problems];
  const content = { [PROBLEM_TYPE]: { schema: schemaOf(problem) } };
  return Object.fromEntries(
    codes.map((code) => {
      const alike = codes.filter((other) => PROBLEMS[other] === PROBLEMS[code]);
      return [PROBLEMS[code], { description: alike.join(', '), content }];
    }),
  );
}

function inputOf({ method, path, input, listInput, example }: AnyRoute): object {
  if (method === 'POST') {
    const schema = schemaOf(listInput ? v.union([input, listInput]) : input);
    return {
      requestBody: { required: true, content: { 'application/json': { schema, example } } },
    };
  }
  const parameters = Object.entries(schemaOf(input).properties ?? {}).map(([name, schema]) => {
    const required = path.includes(`{${name}}`);
    return { name, in: required ? 'path' : 'query', required, schema };
  });
  return { parameters };
}

function operationOf(route: AnyRoute): object {
  const { name, summary, output, isOpen } = route;
  const content =
    'kind' in output
      ? { 'application/json': { schema: schemaOf(output) } }
      : Object.fromEntries(output.map((type) => [type, {}]));
  const headers = Object.entries(route.headers ?? {}).map(([header, description]) => [
    header,
    { description, schema: { type: 'string' } },
  ]);
  const answer = {
    description: 'The answer.',
    content,
    ...(route.headers && { headers: Object.fromEntries(headers) }),
  };
  return {
    operationId: name,
    summary,
    ...inputOf(route),
    responses: { 200: answer, ...refusalsOf(route) },
    ...(isOpen && { security: [] }),
  };
}

/** The OpenAPI 3.1 document, from the schemas that check the requests. */
export function openApiDocument(routes: readonly AnyRoute[]): object {
  return {
    openapi: '3.1.0',
    info: {
      title: 'Signatura',
      version,
      description: `Call numbers, rules, loans and labels for COMARC holdings. The service stores nothing. A body may have ${LIMITS.bodyBytes} bytes, and a list ${LIMITS.items} items.`,
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: '/' }],
    // The empty choice is a service on loopback, which needs no token.
    security: [{}, { token: [] }],
    paths: Object.fromEntries(
      routes.map((route) => [route.path, { [route.method.toLowerCase()]: operationOf(route) }]),
    ),
    components: {
      schemas: toJsonSchemaDefs(NAMED, CONVERSION),
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
    },
  };
}
