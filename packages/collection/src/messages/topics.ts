import type { Locale } from '@signatura/records';
import { MESSAGES, type Messages } from './index.ts';

type InEachLanguage<Topic extends keyof Messages> = Readonly<Record<Locale, Messages[Topic]>>;

function inEachLanguage<Topic extends keyof Messages>(topic: Topic): InEachLanguage<Topic> {
  const pairs = Object.entries(MESSAGES).map(([locale, words]) => [locale, words[topic]]);
  return Object.fromEntries(pairs);
}

/** The topics that the front ends put into words themselves. */
export const READINESS_MESSAGES: InEachLanguage<'readiness'> =
  /* @__PURE__ */ inEachLanguage('readiness');
export const STOCKTAKE_MESSAGES: InEachLanguage<'stocktake'> =
  /* @__PURE__ */ inEachLanguage('stocktake');
export const ISSUES_MESSAGES: InEachLanguage<'issues'> = /* @__PURE__ */ inEachLanguage('issues');
