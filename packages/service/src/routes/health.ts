import * as v from 'valibot';
import { route } from '../route.ts';
import { described } from '../schemas/values.ts';

export const health = route({
  name: 'health',
  method: 'GET',
  path: '/health',
  summary: 'Tell whether the service is up',
  input: v.object({}),
  output: v.object({
    status: described(
      'It is stale while a new file has been refused, and the old one is served.',
      v.picklist(['ok', 'stale']),
    ),
  }),
  isOpen: true,
  answer: (_, { refusal }) => ({ status: refusal ? ('stale' as const) : ('ok' as const) }),
});
