/** The environment without what pnpm and the test runner add to it, as a user's shell has it. */
export const USERS_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache))|NODE_(PATH|ENV)$)/i.test(name),
  ),
);
