import type { Profile } from '@signatura/profile';
import type { DataField, Finding } from '@signatura/records';
import { type CopyRow, CopyTable, type TableRequest } from './copy-table.ts';
import type { Download } from './download.ts';
import { type BookRequest, inventoryBook } from './inventory.ts';
import { type LabelRequest, labelFile, type Preview, previewLabels, spineLabel } from './labels.ts';
import { type Page, pageOf } from './page.ts';
import { type FileSummary, type OpenRequest, readFile } from './read-file.ts';
import type { Task } from './task.ts';

export interface FindingRow extends Finding {
  readonly copy: number | undefined;
}

/** All that the page can ask of a worker. One worker holds one file. */
export interface Handlers {
  open(request: OpenRequest, task: Task): Promise<FileSummary>;
  copies(request: TableRequest): Page<CopyRow>;
  matching(query: string): Uint32Array;
  findings(request: { readonly kind: string; readonly page: number }): Page<FindingRow>;
  inventoryBook(request: BookRequest, task: Task): Promise<Download>;
  previewLabels(request: LabelRequest, task: Task): Promise<Preview>;
  labels(request: LabelRequest, task: Task): Promise<Download>;
  spineLabel(request: { readonly field: DataField; readonly profile: Profile }): Promise<Preview>;
}

export function createHandlers(): Handlers {
  let opened: CopyTable | undefined;
  function table(): CopyTable {
    if (!opened) throw new TypeError('Open a file first.');
    return opened;
  }
  return {
    async open(request: OpenRequest, task: Task): Promise<FileSummary> {
      opened = new CopyTable(await readFile(request, task));
      return opened.file.summary;
    },
    copies: (request) => table().page(request),
    matching: (query) => Uint32Array.from(table().matching(query), ({ id }) => id),
    findings: ({ kind, page }) =>
      pageOf(table().file.findings.ofKind(kind), page, ({ whole, copy }) => ({ ...whole(), copy })),
    inventoryBook: (request, task) => inventoryBook(table().file, request, task),
    previewLabels: (request, task) => previewLabels(table().file, request, task),
    labels: (request, task) => labelFile(table().file, request, task),
    spineLabel: ({ field, profile }) => spineLabel(field, profile),
  };
}
