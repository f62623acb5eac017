import {
  applyEvent,
  type Copy,
  type EventType,
  possibleEvents,
  stateOf,
  whyNot,
} from '@signatura/holdings';
import {
  eventName,
  isSerialEvent,
  Lifecycle as Machine,
  stateName,
} from '@signatura/holdings/internal';
import type { Finding } from '@signatura/records';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Action, Input } from '../ui/controls.tsx';
import { DateInput } from '../ui/date-input.tsx';
import { Icon } from '../ui/icon.tsx';
import { Notices } from '../ui/notice.tsx';
import { capitalised, today } from '../ui/text.ts';
import { PathButtons } from './functions.tsx';
import { type History, redo, undo, withStep } from './history.ts';

interface Props {
  readonly copy: Copy;
  readonly history: History;
  readonly onHistory: (history: History) => void;
}

type Offered = Exclude<EventType, 'edit'>;

/** The events that the copy's state allows, and for each refused one, what stands in its way. */
export function Lifecycle({ copy, history, onHistory }: Props): VNode {
  const { words, locale, profile } = useWorkbench();
  const [date, setDate] = useState(today);
  const [to, setTo] = useState('');
  const [refusal, setRefusal] = useState<{ of: Copy; findings: readonly Finding[] }>();
  const heading = useRef<HTMLParagraphElement>(null);
  const state = stateOf(copy, profile);
  const possible = possibleEvents(copy, profile);
  const offered = new Machine(profile)
    .eventsIn(state)
    .filter(
      (type): type is Offered =>
        !isSerialEvent({ type }) &&
        type !== 'edit' &&
        (type !== 'end-redirection' || copy.redirection !== undefined),
    );
  const nameOf = (type: EventType): string => capitalised(eventName(type, locale));
  const events = [...history.past, history.present].flatMap(({ event }) => event ?? []);

  function send(type: Offered): void {
    const result = applyEvent(copy, { type, date, to }, profile);
    if (!result.accepted) {
      setRefusal({ of: copy, findings: result.findings });
      return;
    }
    onHistory(withStep(history, { field: result.copy.field, event: type }));
    // The button is about to go, and the keyboard would be left nowhere.
    heading.current?.focus();
  }

  return (
    <section class="card stack" aria-labelledby="lifecycle-title">
      <div class="row spread">
        <h2 id="lifecycle-title">{words.lifecycle}</h2>
        <div class="row tight">
          <Action
            look="quiet"
            off={history.past.length === 0}
            onClick={() => onHistory(undo(history))}
          >
            <Icon name="undo" />
            {words.undo}
          </Action>
          <Action
            look="quiet"
            off={history.undone.length === 0}
            onClick={() => onHistory(redo(history))}
          >
            <Icon name="redo" />
            {words.redo}
          </Action>
        </div>
      </div>
      <p class="state-line" role="status" tabIndex={-1} ref={heading}>
        {words.stateNow} <span class={`state ${state}`}>{stateName(state, locale)}</span>
        {events.length > 0 && (
          <span class="muted">{words.after(events.map((type) => eventName(type, locale)))}</span>
        )}
      </p>
      <div class="row tight">
        {offered
          .filter((type) => possible.includes(type) && type !== 'redirect')
          .map((type) => (
            <Action key={type} onClick={() => send(type)}>
              {nameOf(type)}
            </Action>
          ))}
      </div>
      {offered
        .filter((type) => !possible.includes(type))
        .map((type) => (
          <p key={type} class="chips">
            <Action look="refused" onClick={() => send(type)} describedBy={`why-${type}`}>
              {nameOf(type)}
            </Action>
            <span id={`why-${type}`}>{words.waitsFor}</span>
            <PathButtons findings={whyNot(copy, type, profile)} />
          </p>
        ))}
      {refusal?.of === copy && <Notices findings={refusal.findings} />}
      <div class="event-inputs">
        <DateInput label={words.eventDate} value={date} onChange={setDate} />
        {possible.includes('redirect') && (
          <div class="redirection">
            <Input
              label={words.redirectTo}
              value={to}
              onChange={(text) => setTo(text.replaceAll('\\', ''))}
            />
            <Action off={to.trim() === ''} onClick={() => send('redirect')}>
              {nameOf('redirect')}
            </Action>
          </div>
        )}
      </div>
    </section>
  );
}
