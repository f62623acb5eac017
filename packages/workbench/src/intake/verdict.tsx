import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Action } from '../ui/controls.tsx';
import { FindingLines, Notice } from '../ui/notice.tsx';
import type { IntakeReport } from '../worker/intake.ts';

interface Props {
  readonly report: IntakeReport;
  /** Confirms that the column with this heading has the price of one copy. */
  readonly onPriceOfOne: (heading: string) => void;
}

const FEW = 5;

/** A column such as "Value" may be the price of one copy, or of all that its row stands for. */
function doubtedPrice({ findings, mapping }: IntakeReport): string | undefined {
  const { heading, sheet } = findings.find(({ rule }) => rule === 'ambiguous-price') ?? {};
  const { columns = [] } = mapping.find((one) => one.sheet === sheet) ?? {};
  const isGuessed = columns.some((one) => one.heading === heading && one.source === 'heading');
  return isGuessed && columns.some(({ value }) => value === 'copies') ? heading : undefined;
}

function Arrivals({ report: { arrivals, added } }: Pick<Props, 'report'>): VNode {
  const { words } = useWorkbench();
  const { number, callNumber, title, date, price } = words.columns;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="differences arrivals" tabIndex={0} aria-label={words.intake.newCopies}>
      <table>
        <thead>
          <tr>
            {[number, callNumber, title, date, price].map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody translate={false}>
          {arrivals.map((copy, at) => (
            <tr key={at}>
              <th scope="row">{copy.number || '—'}</th>
              <td>{copy.callNumber || '—'}</td>
              <td>
                {copy.title}
                <small>{copy.author}</small>
              </td>
              <td>{copy.date}</td>
              <td>{copy.price}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {added > arrivals.length && <p class="muted">{words.andMore(added - arrivals.length)}</p>}
    </section>
  );
}

/** What a table would add, and what stands in the way. */
export function Verdict({ report, onPriceOfOne }: Props): VNode {
  const { words } = useWorkbench();
  const { intake } = words;
  const { added, alreadyThere, refused, findings, findingCount, totals = [] } = report;
  const errors = findings.filter(({ severity }) => severity === 'error');
  const others = [...errors.slice(FEW), ...findings.slice(errors.length)];
  const otherCount = findingCount - Math.min(errors.length, FEW);
  const price = doubtedPrice(report);
  return (
    <>
      {errors.length > 0 && (
        <Notice tone="error">
          {refused > 0 && <b>{intake.refused(refused)}</b>}
          <FindingLines findings={errors.slice(0, FEW)} />
          {price && <Action onClick={() => onPriceOfOne(price)}>{intake.priceOfOne(price)}</Action>}
        </Notice>
      )}
      {others.length > 0 && (
        <details open={otherCount <= FEW}>
          <summary>{`${words.views.findings}: ${words.count(otherCount)}`}</summary>
          <FindingLines findings={others} />
          {otherCount > others.length && (
            <p class="muted">{words.andMore(otherCount - others.length)}</p>
          )}
        </details>
      )}
      {added > 0 && <Arrivals report={report} />}
      <p class="sums" role="status">
        <b>{intake.toAdd(added)}</b>
        {totals.length > 0 && <b>{intake.total(totals.join(' + '))}</b>}
        {alreadyThere > 0 && <span>{intake.alreadyThere(alreadyThere)}</span>}
      </p>
    </>
  );
}
