export { Check, type LazyFinding } from './check.ts';
export { type AppliedEvent, applyEvents } from './events/apply-events.ts';
export { READINESS_MESSAGES } from './readiness-messages.ts';
export { STOCKTAKE_MESSAGES } from './stocktake/messages.ts';
