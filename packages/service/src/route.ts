import * as v from 'valibot';
import type { Engine } from './engine.ts';
import type { LoadedFile } from './file/loaded-file.ts';
import type { PROBLEMS } from './http/problem.ts';
import { listOf } from './schemas/values.ts';

/** The engine's results are read-only, and the types that valibot infers are not. */
export type Frozen<T> = T extends object ? { readonly [Key in keyof T]: Frozen<T[Key]> } : T;

/** What a request is answered from. It keeps its file, even if a new one is loaded meanwhile. */
export interface Context {
  readonly engine: Engine;
  readonly file: LoadedFile | undefined;
  /** Why the file on disk is not the one in service. */
  readonly refusal: string | undefined;
}

/** One operation. The router, the checks and the OpenAPI document are all made from these. */
export interface Route<Input, Output> {
  /** OpenAPI's `operationId`. */
  readonly name: string;
  readonly method: 'GET' | 'POST';
  readonly path: string;
  readonly summary: string;
  /** The body of a POST, or the path and query parameters of a GET. */
  readonly input: v.GenericSchema<unknown, Input>;
  /** Takes the place of `input` when the body is a list. */
  readonly listInput?: v.GenericSchema<unknown, Input>;
  readonly example?: unknown;
  /** The schema of a JSON answer, or the media types of a file. */
  readonly output: v.GenericSchema<unknown, Output> | readonly string[];
  /** What each header of the answer means, by its name. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Those that only this route has. */
  readonly problems?: readonly (keyof typeof PROBLEMS)[];
  /** Answered without a token. */
  readonly isOpen?: boolean;
  answer(
    input: Input,
    context: Context,
  ): Answer<NoInfer<Output>> | Promise<Answer<NoInfer<Output>>>;
}

type Answer<Output> = Frozen<Output> | Response;

export type AnyRoute = Route<unknown, unknown>;

/** Checks the types of a route's answer against its schemas. */
export function route<Input, Output>(definition: Route<Input, Output>): AnyRoute {
  return definition;
}

interface ItemRoute<Input, Output> extends Omit<Route<Input, Output>, 'method' | 'answer'> {
  readonly output: v.GenericSchema<unknown, Output>;
  answer(input: Input, context: Context): Frozen<NoInfer<Output>>;
}

/** A POST that takes one item or a list of them, and answers in kind. */
export function listRoute<Input, Output>(one: ItemRoute<Input, Output>): AnyRoute {
  return {
    ...one,
    method: 'POST',
    listInput: listOf(one.input),
    output: v.union([one.output, v.array(one.output)]),
    answer: (input, context) =>
      Array.isArray(input)
        ? input.map((item: Input) => one.answer(item, context))
        : one.answer(input as Input, context),
  };
}
