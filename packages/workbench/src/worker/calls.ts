import { applyChange, previewChange } from './changes.ts';
import { copyDetail, copyRows } from './copy-rows.ts';
import { findingKinds, findingsOfKind } from './findings.ts';
import { balanceFile, bookYears, inventoryBook, showBalance } from './inventory.ts';
import { previewInvoice, readPasted, receiveInvoice } from './invoice.ts';
import { labelFile, previewLabels, sampleLabel } from './labels.ts';
import { actFile, listActs, nextAct } from './papers.ts';
import { saveFile } from './save.ts';
import { listCopies, listPlaces } from './selection.ts';
import { changeSerial, serialGrid, serialTitles } from './serials.ts';
import type { Session } from './session.ts';
import { importSheet, previewSheet } from './sheet.ts';
import { countResult, protocolFile, scanProgress } from './stocktake.ts';
import { subscribe } from './subscription.ts';
import { makeSummaries } from './summaries.ts';
import type { Task } from './task.ts';

type Call = (session: Session, request: never, task: Task) => unknown;

/** All that the page can ask of a worker. Requests and answers are plain data. */
export const CALLS = {
  open: (session: Session, ...rest: Parameters<Session['open']>) => session.open(...rest),
  configure: (session: Session, ...rest: Parameters<Session['configure']>) =>
    session.configure(...rest),
  undo: (session: Session): void => session.undo(),
  redo: (session: Session): void => session.redo(),
  refreshSummaries: (session: Session): void => session.refreshSummaries(),
  makeSummaries,
  save: saveFile,
  listCopies,
  listPlaces: (session: Session, _: null) => listPlaces(session),
  copyRows,
  copyDetail,
  previewChange,
  applyChange,
  findingKinds,
  findingsOfKind,
  serialTitles,
  serialGrid,
  changeSerial,
  subscribe,
  previewSheet,
  importSheet,
  readPasted,
  previewInvoice,
  receiveInvoice,
  inventoryBook,
  bookYears,
  showBalance,
  balanceFile,
  previewLabels,
  labels: labelFile,
  sampleLabel,
  scanProgress,
  countResult,
  protocolFile,
  listActs,
  nextAct,
  actFile,
} satisfies Record<string, Call>;

export type Calls = typeof CALLS;
