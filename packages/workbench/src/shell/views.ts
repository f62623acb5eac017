import type { FunctionComponent } from 'preact';
import { ActsView } from '../acts/acts-view.tsx';
import { BookView } from '../book/book-view.tsx';
import { CopiesView } from '../copies/copies-view.tsx';
import { FindingsView } from '../findings/findings-view.tsx';
import { ImportView } from '../intake/import-view.tsx';
import { ReceiveView } from '../intake/receive-view.tsx';
import { LabelsView } from '../labels/labels-view.tsx';
import { SerialsView } from '../serials/serials-view.tsx';
import { StocktakeView } from '../stocktake/stocktake-view.tsx';
import type { IconName } from '../ui/icon.tsx';
import type { ViewName } from './address.ts';

export interface FileView {
  readonly name: ViewName;
  readonly icon: IconName;
  readonly View: FunctionComponent;
}

/** The views of an open file, in the order of the menu. */
export const FILE_VIEWS: readonly FileView[] = [
  { name: 'copies', icon: 'table', View: CopiesView },
  { name: 'findings', icon: 'flag', View: FindingsView },
  { name: 'receive', icon: 'plus', View: ReceiveView },
  { name: 'import', icon: 'sheet', View: ImportView },
  { name: 'serials', icon: 'grid', View: SerialsView },
  { name: 'stocktake', icon: 'scan', View: StocktakeView },
  { name: 'acts', icon: 'file', View: ActsView },
  { name: 'labels', icon: 'label', View: LabelsView },
  { name: 'book', icon: 'book', View: BookView },
];
