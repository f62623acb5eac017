import type { SheetMapping } from '@signatura/collection';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useWorkbench } from '../settings/context.ts';
import { Select } from '../ui/controls.tsx';
import { ColumnSelect } from './column-select.tsx';

interface Props {
  readonly mapping: SheetMapping;
  /** The user's own choices, which show at once. */
  readonly chosen: Readonly<Record<string, string>>;
  readonly onChoose: (column: string, value: string) => void;
}

const SHOWN_ROWS = 5;

/** A sheet's first rows, each column under what it is taken to hold. */
export function MappingTable({ mapping, chosen, onChoose }: Props): VNode {
  const { words } = useWorkbench();
  const { sheet, columns, firstRows } = mapping;
  // A choice by heading also holds on the other sheets, wherever the column stands there.
  const names = columns.map(({ heading, letter }) =>
    heading && columns.filter((other) => other.heading === heading).length === 1 ? heading : letter,
  );
  // A wide sheet would hide the column that waits for a choice.
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    const cell = box.current?.querySelector('.homeless')?.closest('th');
    if (!cell || !box.current) return;
    const beyond = cell.getBoundingClientRect().right - box.current.getBoundingClientRect().right;
    box.current.scrollLeft += Math.max(0, beyond);
  }, []);
  return (
    <section
      ref={box}
      class="cells mapping"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      aria-label={`${words.intake.firstRows} ${sheet}`}
    >
      <table>
        <thead>
          <tr>
            {columns.map(({ letter, heading, value }, at) => {
              const name = names[at] ?? letter;
              return (
                <th key={letter} scope="col">
                  <span class="heading" translate={false} title={heading}>
                    <small>{letter}</small> {heading}
                  </span>
                  <ColumnSelect
                    column={name}
                    value={Object.hasOwn(chosen, name) ? chosen[name] : value}
                    onChange={(next) => onChoose(name, next)}
                  />
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody translate={false}>
          {firstRows.slice(0, SHOWN_ROWS).map((cells, row) => (
            <tr key={row}>
              {columns.map(({ letter, value = 'blank' }, at) => (
                <td key={letter} class={value === 'blank' ? 'muted' : ''} title={cells[at]}>
                  {cells[at]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** For a sheet none of whose headings is known. They would otherwise be taken for a copy. */
export function HeadingRow({
  mapping: { columns, firstRows },
  chosen,
  onColumns,
}: Omit<Props, 'onChoose'> & { readonly onColumns: (columns: Props['chosen']) => void }): VNode {
  const { sheet } = useWorkbench().words.intake;
  const rows = firstRows.slice(0, SHOWN_ROWS);

  // The importer knows a row of headings by the columns that are named in it.
  function choose(row: string): void {
    const cells = rows[Number(row)] ?? [];
    onColumns(
      Object.fromEntries(
        columns.map(({ letter }, at) => [cells[at] || letter, chosen[letter] ?? 'blank']),
      ),
    );
  }

  return (
    <div class="heading-row">
      <Select
        label={sheet.headingsIn}
        value=""
        choices={[
          ['', sheet.noHeadings],
          ...rows.map((cells, at) => [String(at), cells.filter(Boolean).join(' · ')] as const),
        ]}
        onChange={choose}
      />
    </div>
  );
}
