import { ENCODINGS } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Action, FileButton, Select } from '../ui/controls.tsx';
import { Notice, Notices } from '../ui/notice.tsx';
import type { FileSummary } from '../worker/read-file.ts';

interface Props {
  readonly name: string;
  readonly summary: FileSummary | undefined;
  readonly ownProfile: boolean;
  readonly encoding: string;
  readonly onEncoding: (encoding: string) => void;
  readonly onFile: (file: File) => void;
  readonly onClose: () => void;
}

const ABOUT_ENCODING = /^(?:encoding-|invalid-bytes)/;

/** The file's name and size, and what the reader has to say of it. */
export function FileHeading({
  name,
  summary,
  ownProfile,
  encoding,
  onEncoding,
  onFile,
  onClose,
}: Props): VNode {
  const { words } = useWorkbench();
  const { records = 0, copies = 0, format, notices = [], skipped = 0, kinds = [] } = summary ?? {};
  const facts = [
    words.records(records),
    words.copies(copies),
    format && words.recordFormats[format],
    summary?.encoding?.toUpperCase(),
    ownProfile && words.sampleProfile,
  ];
  const asksForEncoding = encoding !== '' || kinds.some(({ rule }) => ABOUT_ENCODING.test(rule));
  return (
    <>
      <div class="row spread">
        <div class="intro">
          <h1 tabIndex={-1}>{name}</h1>
          <p role="status">{records > 0 && facts.filter(Boolean).join(' · ')}</p>
        </div>
        <div class="row tight">
          <FileButton onFile={onFile}>{words.openAnother}</FileButton>
          <Action look="quiet" onClick={onClose}>
            {words.close}
          </Action>
        </div>
      </div>
      <Notices findings={notices} />
      {asksForEncoding && (
        <div class="encoding">
          <Select
            label={words.encoding}
            hint={words.encodingHint}
            value={encoding}
            choices={[['', words.detect], ...ENCODINGS.map((known) => [known, known] as const)]}
            onChange={onEncoding}
          />
        </div>
      )}
      {records > 0 && skipped > 0 && <Notice tone="error">{words.skipped(skipped)}</Notice>}
      {records > 0 && copies === 0 && <Notice tone="warning">{words.noHoldings(records)}</Notice>}
    </>
  );
}
