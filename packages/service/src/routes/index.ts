import type { AnyRoute } from '../route.ts';
import { parse, render } from './call-numbers.ts';
import { copies, neighbours, status } from './file.ts';
import { health } from './health.ts';
import { labels } from './labels.ts';
import { check, events } from './posted-copies.ts';
import { transliterations } from './transliterations.ts';

export const ROUTES: readonly AnyRoute[] = [
  render,
  parse,
  transliterations,
  check,
  events,
  labels,
  copies,
  neighbours,
  status,
  health,
];
