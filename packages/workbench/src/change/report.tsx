import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Icon } from '../ui/icon.tsx';
import { FindingLines, Notice } from '../ui/notice.tsx';
import type { ChangeReport } from '../worker/changes.ts';

interface Props {
  readonly report: ChangeReport;
}

/** Why a change is refused, or what it is warned of. */
export function Refusal({ report: { accepted, findings, findingCount } }: Props): VNode | null {
  const { words } = useWorkbench();
  if (findings.length === 0) return null;
  return (
    <Notice tone={accepted ? 'warning' : 'error'}>
      {!accepted && <b>{words.change.refused}</b>}
      <FindingLines findings={findings} />
      {findingCount > findings.length && <p>{words.andMore(findingCount - findings.length)}</p>}
    </Notice>
  );
}

export function BeforeAndAfter({ report: { copies, count } }: Props): VNode {
  const { words } = useWorkbench();
  const { heads } = words.change;
  if (count === 0)
    return (
      <p class="muted" role="status">
        {words.change.nothing}
      </p>
    );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="differences" tabIndex={0} aria-label={words.change.preview}>
      <table>
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        {copies.map(({ name, title, values }, at) => (
          <tbody key={at} translate={false}>
            {values.map((value, line) => (
              <tr key={value.name}>
                {line === 0 && (
                  <th scope="rowgroup" rowSpan={values.length}>
                    {name}
                    <small>{title}</small>
                  </th>
                )}
                <td class="muted">{value.name}</td>
                <td class="before">{value.before || '—'}</td>
                <td class="after">
                  <Icon name="right" />
                  {value.after || '—'}
                </td>
              </tr>
            ))}
          </tbody>
        ))}
      </table>
      {count > copies.length && <p class="muted">{words.andMore(count - copies.length)}</p>}
    </section>
  );
}
