import { reasonName } from '@signatura/holdings/internal';
import type { VNode } from 'preact';
import { useFile, useFileAnswer } from '../file/context.ts';
import { downloadName } from '../file/source.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { useDownload } from '../ui/use-download.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import type { ActName } from '../worker/papers.ts';
import { usePaperOptions } from './paper-options.tsx';

/** An act's number may hold a slash, which no file name can. */
export function actFileName(file: string, { act, year }: ActName, format: string): string {
  return downloadName(file, `act-${act.replace(/[^\p{L}\d]+/gu, '-')}-${year}`, format);
}

export function ActsView(): VNode {
  const { words, locale } = useWorkbench();
  const { name, worker } = useFile();
  const { result: acts, error } = useFileAnswer('listActs', null);
  const [choice, controls] = usePaperOptions();
  const { busy, report, start } = useDownload(choice);
  const print = ({ act, year }: ActName): void =>
    start(actFileName(name, { act, year }, choice.format), (watcher) =>
      worker.ask('actFile', { act, year, ...choice }, watcher),
    );
  return (
    <>
      <ViewHeading view="acts">{words.acts.intro}</ViewHeading>
      <Failure error={error} />
      {acts?.length === 0 && (
        <div class="card empty">
          <Icon name="file" />
          <h2>{words.acts.none}</h2>
        </div>
      )}
      {acts && acts.length > 0 && (
        <div class="card flush split">
          <div class="options stack">
            {controls}
            {report}
          </div>
          <ul class="findings">
            {acts.map((one, at) => (
              <li key={`${one.year} ${one.act}`}>
                <p id={`act-${at}`}>
                  <b>{words.acts.name(one.act, one.date || one.year)}</b>
                  <small>
                    {[words.copies(one.copies), one.reason && reasonName(one.reason, locale)]
                      .filter(Boolean)
                      .join(' · ')}
                  </small>
                </p>
                <Action off={busy} describedBy={`act-${at}`} onClick={() => print(one)}>
                  <Icon name="download" />
                  {words.acts.download}
                </Action>
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}
