import { columnChoices } from '@signatura/collection/internal';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import type { IntakeReport } from '../worker/intake.ts';
import { ColumnSelect } from './column-select.tsx';
import { type Cursor, isFilled, type Lines, letterOf, withCells } from './invoice.ts';

interface Props {
  readonly lines: Lines;
  readonly report: IntakeReport | undefined;
  readonly onChange: (lines: Lines) => void;
  /** Several cells, to be written from the cursor on. */
  readonly onPaste: (text: string, at: Cursor) => void;
}

const LEAST_ROWS = 3;
const STEPS: Readonly<Record<string, number>> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/** The lines of an invoice, typed and pasted as in a spreadsheet. There is always an empty one. */
export function InvoiceLines({ lines, report, onChange, onPaste }: Props): VNode {
  const { words, locale } = useWorkbench();
  const { invoice } = words.intake;
  const { columns, rows } = lines;
  const body = useRef<HTMLTableSectionElement>(null);
  const valueNames = useMemo(
    () => new Map(columnChoices(locale).map(({ value, name }) => [value, name])),
    [locale],
  );
  const height = Math.max(rows.findLastIndex(isFilled) + 2, LEAST_ROWS);
  const understood = report?.mapping[0]?.columns;
  const heads = columns.map(({ heading, value }, at) => ({
    heading,
    value: value ?? understood?.find(({ letter }) => letter === letterOf(at))?.value,
    name: heading || valueNames.get(value ?? '') || letterOf(at),
  }));

  function move(event: KeyboardEvent, { row, column }: Cursor): void {
    const step = STEPS[event.key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    const inputs = body.current?.rows[row + step]?.querySelectorAll('input');
    inputs?.[event.key === 'Enter' ? 0 : column]?.focus();
  }

  function paste(event: ClipboardEvent, at: Cursor): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // A spreadsheet ends even one cell with a line end.
    if (!/[\t\r\n]/.test(text.replace(/\r?\n$/, ''))) return;
    event.preventDefault();
    onPaste(text, at);
  }

  return (
    <section class="cells lines" aria-label={invoice.lines}>
      <table>
        <thead>
          <tr>
            <th scope="col" class="narrow">
              <span class="unseen">{invoice.line}</span>
            </th>
            {heads.map(({ heading, value, name }, at) => (
              <th key={at} scope="col" data-value={value}>
                {heading && (
                  <span class="heading" translate={false} title={heading}>
                    {heading}
                  </span>
                )}
                <ColumnSelect
                  column={name}
                  value={value}
                  shortNames={invoice.shortNames}
                  onChange={(next) =>
                    onChange({ rows, columns: columns.with(at, { heading, value: next }) })
                  }
                />
              </th>
            ))}
            <td class="narrow">
              <Action
                look="quiet square"
                label={invoice.addColumn}
                onClick={() => onChange({ rows, columns: [...columns, {}] })}
              >
                <Icon name="plus" />
              </Action>
            </td>
          </tr>
        </thead>
        <tbody ref={body}>
          {Array.from({ length: height }, (_, row) => (
            <tr key={row}>
              <th scope="row" class="narrow">
                {report?.refusedRows.includes(row + 1) && (
                  <Icon name="error" label={words.severities.error} />
                )}
                {report?.skippedRows.includes(row + 1) && (
                  <Icon name="warning" label={words.severities.warning} />
                )}
                {row + 1}
              </th>
              {heads.map(({ name }, column) => (
                <td key={column}>
                  <input
                    aria-label={invoice.cell(name, row + 1)}
                    autocomplete="off"
                    spellcheck={false}
                    value={rows[row]?.[column] ?? ''}
                    onInput={({ currentTarget }) =>
                      onChange(withCells(lines, [[currentTarget.value]], { row, column }))
                    }
                    onKeyDown={(event) => move(event, { row, column })}
                    onPaste={(event) => paste(event, { row, column })}
                  />
                </td>
              ))}
              <td class="narrow">
                {row < height - 1 && rows[row] && (
                  <Action
                    look="quiet square"
                    label={invoice.removeLine(row + 1)}
                    onClick={() => onChange({ columns, rows: rows.toSpliced(row, 1) })}
                  >
                    <Icon name="close" />
                  </Action>
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
