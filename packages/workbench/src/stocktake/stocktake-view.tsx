import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useFile, useFileAnswer, useKept } from '../file/context.ts';
import { downloadName } from '../file/source.ts';
import { download } from '../saving/disk.ts';
import { useWorkbench } from '../settings/context.ts';
import { Action, Select } from '../ui/controls.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { ViewHeading } from '../ui/view-heading.tsx';
import { Result } from './result.tsx';
import { Scanning } from './scanning.tsx';
import type { Work, WorkProps } from './work.ts';

function Setup({ onWork }: Pick<WorkProps, 'onWork'>): VNode {
  const { words } = useWorkbench();
  const { result = [] } = useFileAnswer('listPlaces', null);
  const [room, setRoom] = useState('');
  const places = result.filter(({ stored }) => stored !== '');
  const chosen = places.find((place) => place.room === room);
  return (
    <div class="card stack setup">
      <Select
        label={words.stocktake.where}
        hint={words.stocktake.whereHint}
        value={room}
        choices={[
          ['', words.stocktake.whole],
          ...places.map(
            (place) => [place.room, `${place.name} (${words.copies(place.count)})`] as const,
          ),
        ]}
        onChange={setRoom}
      />
      <Action
        look="primary"
        onClick={() =>
          onWork({
            location: chosen?.stored,
            place: chosen?.name,
            scans: '',
            loans: '',
            stage: 'scanning',
          })
        }
      >
        {words.stocktake.begin}
      </Action>
    </div>
  );
}

export function StocktakeView(): VNode {
  const { words } = useWorkbench();
  const { stocktake } = words;
  const { name } = useFile();
  const [work, setWork] = useKept<Work>('stocktake');
  const [isEnding, setEnding] = useState(false);

  function end(): void {
    setEnding(false);
    setWork(undefined);
  }

  if (!work) {
    return (
      <>
        <ViewHeading view="stocktake">{stocktake.intro}</ViewHeading>
        <Setup onWork={setWork} />
      </>
    );
  }
  const Stage = work.stage === 'scanning' ? Scanning : Result;
  return (
    <>
      <div class="row spread">
        <ViewHeading view="stocktake">{`${work.place ? stocktake.of(work.place) : stocktake.whole}. ${stocktake.isKept}`}</ViewHeading>
        <div class="row tight">
          <Action
            look="quiet"
            off={work.scans === ''}
            onClick={() => download(new Blob([work.scans]), downloadName(name, 'scans', 'txt'))}
          >
            {stocktake.downloadScans}
          </Action>
          <Action onClick={() => (work.scans === '' ? end() : setEnding(true))}>
            {stocktake.end}
          </Action>
        </div>
      </div>
      <Stage work={work} onWork={setWork} />
      {isEnding && (
        <Dialog title={stocktake.endTitle} onClose={() => setEnding(false)}>
          <p>{stocktake.endHint}</p>
          <div class="row end">
            <Action onClick={() => setEnding(false)}>{words.cancel}</Action>
            <Action look="danger" onClick={end}>
              {stocktake.forget}
            </Action>
          </div>
        </Dialog>
      )}
    </>
  );
}
