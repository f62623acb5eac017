import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useFile, useFileAnswer } from '../file/context.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, Checkbox, FileButton } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Failure } from '../ui/notice.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import type { SheetChoices, SheetRequest } from '../worker/sheet.ts';
import { HeadingRow, MappingTable } from './sheet-mapping.tsx';
import { SheetOptions } from './sheet-options.tsx';
import { useIntake } from './use-intake.tsx';
import { Verdict } from './verdict.tsx';

interface Work extends SheetRequest {
  readonly file: File;
}

interface PanelProps {
  readonly work: Work;
  /** The progress of the adding, while that goes on. */
  readonly adding: VNode | undefined;
  readonly onChange: (work: Work | undefined) => void;
  readonly onImport: () => void;
}

const workOn = (file: File): Work => ({ file, reading: performance.now(), choices: {} });

export function ImportView(): VNode {
  const { words } = useWorkbench();
  const { sheet } = words.intake;
  const { worker, sheet: given } = useFile();
  const [work, setWork] = useState<Work>();
  useEffect(() => given && setWork(workOn(given)), [given]);
  const { progress, outcome, add } = useIntake(work, setWork, false);
  return (
    <>
      <ViewHeading view="import">{sheet.intro}</ViewHeading>
      {outcome}
      {work ? (
        <SheetPanel
          key={work.reading}
          work={work}
          adding={progress}
          onChange={setWork}
          onImport={() => add(work, (watcher) => worker.ask('importSheet', work, watcher))}
        />
      ) : (
        <div class="card empty">
          <Icon name="sheet" />
          <h2>{sheet.title}</h2>
          <p class="muted">{sheet.hint}</p>
          <FileButton look="primary" onFile={(file) => setWork(workOn(file))}>
            {sheet.choose}
          </FileButton>
        </div>
      )}
    </>
  );
}

function SheetPanel({ work, adding, onChange, onImport }: PanelProps): VNode {
  const { words } = useWorkbench();
  const { sheet } = words.intake;
  const { file, choices } = work;
  const isAdding = adding !== undefined;
  const { columns = {} } = choices;
  const {
    result: report,
    error,
    fresh,
  } = useFileAnswer('previewSheet', isAdding ? undefined : work);
  const { mapping = [], added = 0, refused = 0 } = report ?? {};
  const taken = choices.sheets ?? mapping.filter(({ skipped }) => !skipped).map((one) => one.sheet);
  const change = (part: SheetChoices): void =>
    onChange({ ...work, choices: { ...choices, ...part } });
  const choose = (column: string, value: string): void =>
    change({ columns: { ...columns, [column]: value } });
  const take = (name: string, isTaken: boolean): void =>
    change({ sheets: isTaken ? [...taken, name] : taken.filter((other) => other !== name) });
  return (
    <>
      <div class="card stack intake">
        <div class="row spread">
          <h2 translate={false}>{file.name}</h2>
          <FileButton onFile={(other) => onChange(workOn(other))}>{sheet.another}</FileButton>
        </div>
        {mapping.length > 0 && <p class="muted">{sheet.check}</p>}
        {mapping.map((one) => (
          <div key={one.sheet} class="stack close">
            {mapping.length > 1 && (
              <Checkbox
                label={sheet.take(one.sheet)}
                checked={taken.includes(one.sheet)}
                onChange={(isTaken) => take(one.sheet, isTaken)}
              />
            )}
            {(mapping.length === 1 || taken.includes(one.sheet)) && (
              <>
                {one.headerRow === 0 && (
                  <HeadingRow
                    mapping={one}
                    chosen={columns}
                    onColumns={(named) => change({ columns: named })}
                  />
                )}
                <MappingTable mapping={one} chosen={columns} onChoose={choose} />
              </>
            )}
          </div>
        ))}
        <SheetOptions
          choices={choices}
          isText={!mapping[0]?.sheet}
          // Under another encoding the headings differ, so the choices by heading no longer hold.
          onChange={(part) => change('encoding' in part ? { ...part, columns: {} } : part)}
        />
      </div>
      <div class="card stack intake" aria-busy={!fresh}>
        <h2>{words.intake.newCopies}</h2>
        <Failure error={error} />
        {report && <Verdict report={report} onPriceOfOne={(heading) => choose(heading, 'price')} />}
        {adding ?? (!fresh && <ProgressBar progress={{ stage: 'reading' }} />)}
        <div class="row end" hidden={isAdding}>
          <Action onClick={() => onChange(undefined)}>{words.cancel}</Action>
          <Action look="primary" off={!fresh || added === 0} onClick={onImport}>
            {refused > 0 && added > 0 ? sheet.bringOthers(added, refused) : sheet.bring(added)}
          </Action>
        </div>
      </div>
    </>
  );
}
