import type { WriteOffReason } from '../acts/reasons.ts';
import type { Recipe } from '../field/edit.ts';
import type { Copy, DateText } from '../field/holding.ts';
import type { SerialEvent } from '../serials/events.ts';
import { EVENT_TYPES, type EventType } from './event-types.ts';

interface WithEdit {
  /** Changes that come with the event. They are accepted or refused together with it. */
  readonly edit?: Recipe<Copy>;
}

/** An act and its reason go together. They are noted in subfield r, with the event's date. */
export interface WriteOffEvent extends WithEdit {
  readonly type: 'write-off';
  readonly date: DateText;
  readonly act?: string | number;
  readonly reason?: WriteOffReason;
}

type StatusEvent = Exclude<
  EventType,
  SerialEvent['type'] | 'redirect' | 'end-redirection' | 'edit'
>;

/**
 * Something that happens to one copy, with the day and any data that it brings.
 *
 * @example
 * const event: CopyEvent = { type: 'redirect', date: '20260331', to: 'Č' };
 */
export type CopyEvent =
  | WriteOffEvent
  | (WithEdit & { readonly type: StatusEvent; readonly date: DateText })
  | (WithEdit & { readonly type: 'redirect'; readonly date: DateText; readonly to: string })
  | (WithEdit & { readonly type: 'end-redirection' })
  | (WithEdit & SerialEvent)
  | (Required<WithEdit> & {
      readonly type: 'edit';
      /** Goes into t, if the edit changes the status code. */
      readonly date?: DateText;
    });

/** Says what is wrong with a value that is no event at all, as a program may send one. */
export function misuseOf(event: CopyEvent): Error | undefined {
  if (typeof event !== 'object' || event === null) {
    return new TypeError("An event is an object, such as { type: 'release', date: '20260331' }.");
  }
  if (EVENT_TYPES.includes(event.type)) return undefined;
  return new RangeError(
    `Unknown event "${String(event.type)}". Use one of: ${EVENT_TYPES.join(', ')}.`,
  );
}
