import type { Profile } from '@signatura/profile';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useFile, useFileAnswer } from '../file/context.ts';
import { downloadName } from '../file/source.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, Checkbox, Select } from '../ui/controls.tsx';
import { DateInput } from '../ui/date-input.tsx';
import { isNoDate } from '../ui/dates.ts';
import { Icon } from '../ui/icon.tsx';
import { useDownload } from '../ui/use-download.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import type { BookRequest } from '../worker/inventory.ts';
import { Balance } from './balance.tsx';

const LAYOUTS = ['bg', 'rs', 'full', 'custom'] as const;
type Layout = (typeof LAYOUTS)[number];
const NATIONAL: Readonly<Record<string, Layout>> = { bg: 'bg', sr: 'rs' };
const FORMATS = ['xlsx', 'pdf', 'csv'] as const;

export function BookView(): VNode {
  const { words } = useWorkbench();
  return (
    <>
      <ViewHeading view="book">{words.bookIntro}</ViewHeading>
      <div class="card flush">
        <BookPanel />
      </div>
    </>
  );
}

interface Form extends Pick<BookRequest, 'format' | 'layout'> {
  /** Empty when the dates decide. */
  readonly year: string;
  readonly since: string;
  readonly until: string;
  readonly inEuro?: boolean;
}

/** The profile's, or else the form of the library's country. */
function usualLayout({ inventory = {}, language, defaultLanguage }: Profile): Layout {
  const own = inventory.layout ?? (inventory.columns && 'custom');
  return own ?? NATIONAL[language ?? defaultLanguage ?? ''] ?? 'full';
}

function BookPanel(): VNode {
  const { words, profile } = useWorkbench();
  const { inventory = {} } = profile;
  const { worker, name: file, status } = useFile();
  const [form, setForm] = useState<Form>({
    format: 'xlsx',
    year: '',
    since: '',
    until: '',
  });
  const change = (part: Partial<Form>): void => setForm({ ...form, ...part });
  const { format, year, inEuro = inventory.currency === 'EUR' } = form;
  const { layout = usualLayout(profile) } = form;
  const [since, until] = year ? [`${year}-01-01`, `${year}-12-31`] : [form.since, form.until];
  const request = useMemo(
    () => ({
      layout,
      since: since || undefined,
      until: until || undefined,
      in: inEuro ? 'EUR' : undefined,
    }),
    [layout, since, until, inEuro],
  );
  const isMistyped = isNoDate(since) || isNoDate(until);
  const hasPeriod = since !== '' && until !== '' && !isMistyped;
  const { result: years = [] } = useFileAnswer('bookYears', null);
  const { busy, report, start } = useDownload(JSON.stringify([request, format, status.revision]));

  function download(call: 'inventoryBook' | 'balanceFile', what: string): void {
    const name = downloadName(file, year ? `${what}-${year}` : what, format);
    start(name, (watcher) => worker.ask(call, { ...request, format }, watcher));
  }

  return (
    <div class="split">
      <div class="options stack">
        <Select
          label={words.year.period}
          value={year}
          choices={[['', words.year.anyDates], ...years.map((one) => [one, one] as const)]}
          onChange={(chosen) => change({ year: chosen })}
        />
        {year === '' && (
          <>
            <DateInput
              label={words.since}
              value={since}
              onChange={(day) => change({ since: day })}
            />
            <DateInput
              label={words.until}
              value={until}
              onChange={(day) => change({ until: day })}
            />
          </>
        )}
        <Select
          label={words.layout}
          value={layout}
          choices={LAYOUTS.filter((name) => name !== 'custom' || inventory.columns).map((name) => [
            name,
            words.layouts[name],
          ])}
          onChange={(chosen) => change({ layout: chosen })}
        />
        <Select
          label={words.format}
          value={format}
          choices={FORMATS.map((name) => [name, words.formats[name]])}
          onChange={(chosen) => change({ format: chosen })}
        />
        <Checkbox
          label={words.year.inEuro}
          checked={inEuro}
          onChange={(is) => change({ inEuro: is })}
        />
        <Action
          look="primary"
          off={busy || isMistyped}
          onClick={() => download('inventoryBook', 'inventory')}
        >
          <Icon name="download" />
          {words.downloadBook}
        </Action>
        <Action off={busy || !hasPeriod} onClick={() => download('balanceFile', 'balance')}>
          <Icon name="download" />
          {words.year.downloadBalance}
        </Action>
        {!hasPeriod && <p class="hint">{words.year.needsPeriod}</p>}
      </div>
      {report || hasPeriod ? (
        <div class="outcome stack">{report ?? <Balance request={request} />}</div>
      ) : (
        <div class="empty">
          <Icon name="file" />
          <h2>{words.bookTitle}</h2>
          <p class="muted">{words.bookHint}</p>
        </div>
      )}
    </div>
  );
}
