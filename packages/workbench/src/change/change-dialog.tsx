import type { CopyState } from '@signatura/holdings';
import { eventName, Lifecycle, type WriteOffReason } from '@signatura/holdings/internal';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { useFile, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, Select } from '../ui/controls.tsx';
import { isNoDate } from '../ui/dates.ts';
import { Dialog } from '../ui/dialog.tsx';
import { Failure } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { capitalised, today } from '../ui/text.ts';
import { useSettled } from '../ui/use-settled.ts';
import type { ChangeRequest } from '../worker/changes.ts';
import { ChangeInputs } from './change-inputs.tsx';
import {
  type ChangeForm,
  type ChangeType,
  isDated,
  nameOf,
  pathsUnder,
  requestOf,
  STATUS_EVENTS,
} from './form.ts';
import { BeforeAndAfter, Refusal } from './report.tsx';

/** What the dialog starts from. */
export interface Proposal {
  readonly ids: Uint32Array;
  /** `status` is the first event that `state` allows. */
  readonly type: ChangeType | 'status';
  /** The state of all the copies, if it is known. Only its events are then offered. */
  readonly state?: CopyState;
  /** The subfield to fill in. */
  readonly path?: string;
  readonly onlyEmpty?: boolean;
  readonly reason?: WriteOffReason;
}

interface Props {
  readonly proposal: Proposal;
  readonly onClose: () => void;
  readonly onApplied?: (request: ChangeRequest) => void;
}

const OWN_TYPES = ['edit', 'remove', 'move', 'redirect', 'end-redirection', 'share-price'] as const;
/** With more copies than this, the preview waits for a pause in the typing and shows progress. */
const MANY = 500;

const inputsFor = (path: string): Record<string, string> =>
  Object.fromEntries(pathsUnder(path).map((one) => [one, '']));

/** One change for any number of copies, with each value before and after. */
export function ChangeDialog({ proposal, onClose, onApplied }: Props): VNode {
  const { words, locale, profile } = useWorkbench();
  const { worker } = useFile();
  const { state, path = 'o', reason = '', onlyEmpty = false } = proposal;
  const events = useMemo(() => {
    const allowed = state && new Lifecycle(profile).eventsIn(state);
    return STATUS_EVENTS.filter((event) => allowed?.includes(event) ?? true);
  }, [state, profile]);
  const valuesFor = (type: ChangeType): ChangeForm['values'] =>
    type === 'edit' || type === 'remove' ? inputsFor(path) : {};
  const [typed, setForm] = useState((): ChangeForm => {
    const type = proposal.type === 'status' ? (events[0] ?? 'edit') : proposal.type;
    return { type, date: today(), to: '', reason, onlyEmpty, values: valuesFor(type) };
  });
  const [ids, setIds] = useState(proposal.ids);
  const [{ isApplying, thrown }, setOutcome] = useState<{ isApplying?: boolean; thrown?: unknown }>(
    {},
  );
  const change = (part: Partial<ChangeForm>): void => setForm({ ...typed, ...part });
  const offersAct = typed.type === 'write-off' && typed.act === undefined;
  const next = useFileAnswer(
    'nextAct',
    offersAct && !isApplying && !isNoDate(typed.date) ? typed.date.slice(0, 4) : undefined,
  );
  const form = useMemo(
    () => (offersAct ? { ...typed, act: next.result } : typed),
    [typed, offersAct, next.result],
  );
  const request = useMemo(() => requestOf(form, ids), [form, ids]);
  const asked = useSettled(request, ids.length > MANY ? 400 : 0);
  const { result, error, fresh, progress } = useFileAnswer(
    'previewChange',
    isApplying ? undefined : asked,
  );
  const report = request && result;
  const isCurrent = fresh && asked === request && !isApplying && (next.fresh || !offersAct);
  const canApply = isCurrent && report?.accepted === true && report.count > 0;
  const lacking =
    report?.paths.filter((one) => pathsUnder(one).some((own) => !(own in form.values))) ?? [];

  // One copy has nothing to be left out of, so what its event lacks is asked for at once.
  const isAskedAtOnce = ids.length === 1 && isDated(form.type);
  useEffect(() => {
    if (!isAskedAtOnce || !isCurrent || lacking.length === 0) return;
    change({ values: Object.assign({ ...form.values }, ...lacking.map(inputsFor), form.values) });
  }, [isAskedAtOnce, isCurrent, report]);

  async function apply(): Promise<void> {
    if (!request) return;
    setOutcome({ isApplying: true });
    const { accepted } = await worker.ask('applyChange', request);
    if (!accepted) return setOutcome({});
    onApplied?.(request);
    onClose();
  }

  function leaveOut(refused: Uint32Array): void {
    const gone = new Set(refused);
    setIds(ids.filter((id) => !gone.has(id)));
  }

  return (
    <Dialog title={words.change.title(ids.length)} look="wide" onClose={onClose}>
      <div class="fields">
        <Select<ChangeType>
          label={words.change.what}
          value={form.type}
          choices={[
            ...OWN_TYPES.map((type) => [type, words.change.types[type]] as const),
            ...events.map((type) => [type, capitalised(eventName(type, locale))] as const),
          ]}
          onChange={(type) => change({ type, values: valuesFor(type) })}
        />
        <ChangeInputs form={form} onChange={change} />
      </div>
      <Failure error={error ?? thrown} />
      {request && !isCurrent && ids.length > MANY && (
        <ProgressBar
          progress={isApplying ? { stage: 'changing' } : (progress ?? { stage: 'checking' })}
        />
      )}
      {!request && <p class="muted">{words.change.typeFirst}</p>}
      {report && <Refusal report={report} />}
      {report && !report.accepted && (
        <div class="row tight">
          {!isAskedAtOnce &&
            lacking.map((one) => (
              <Action
                key={one}
                onClick={() => change({ values: { ...inputsFor(one), ...form.values } })}
              >
                {words.change.fillIn(nameOf(one, locale))}
              </Action>
            ))}
          {report.refused.length < ids.length && (
            <Action off={!isCurrent} onClick={() => leaveOut(report.refused)}>
              {words.change.leaveOut(report.refused.length)}
            </Action>
          )}
        </div>
      )}
      {report?.accepted && <BeforeAndAfter report={report} />}
      <div class="dialog-foot row end">
        <Action off={isApplying} onClick={onClose}>
          {words.cancel}
        </Action>
        <Action
          look="primary"
          off={!canApply}
          onClick={() => apply().catch((cause: unknown) => setOutcome({ thrown: cause }))}
        >
          {report?.accepted && report.count > 0
            ? words.change.apply(report.count)
            : words.change.applyOne}
        </Action>
      </div>
    </Dialog>
  );
}
