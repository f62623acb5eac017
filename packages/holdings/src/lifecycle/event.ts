import type { Recipe } from '../field/edit.ts';
import type { Copy, DateText } from '../field/holding.ts';
import type { EventType } from './transitions.ts';

interface WithEdit {
  /** Changes that come with the event. They are accepted or refused together with it. */
  readonly edit?: Recipe<Copy>;
}

type StatusEvent = Exclude<EventType, 'redirect' | 'end-redirection' | 'edit'>;

export type CopyEvent =
  | (WithEdit & { readonly type: StatusEvent; readonly date: DateText })
  | (WithEdit & { readonly type: 'redirect'; readonly date: DateText; readonly to: string })
  | (WithEdit & { readonly type: 'end-redirection' })
  | (Required<WithEdit> & {
      readonly type: 'edit';
      /** Goes into t, if the edit changes the status code. */
      readonly date?: DateText;
    });
