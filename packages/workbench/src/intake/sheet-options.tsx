import { ENCODINGS } from '@signatura/records/internal';
import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Checkbox, Select } from '../ui/controls.tsx';
import type { SheetChoices } from '../worker/sheet.ts';

interface Props {
  readonly choices: SheetChoices;
  /** A workbook has no encoding to choose. */
  readonly isText: boolean;
  readonly onChange: (part: SheetChoices) => void;
}

/** What the cells themselves may leave in doubt. */
export function SheetOptions({ choices, isText, onChange }: Props): VNode {
  const { words } = useWorkbench();
  const { sheet } = words.intake;
  const detect = ['', words.detect] as const;
  return (
    <div class="fields many">
      <Select
        label={sheet.dateOrder}
        value={choices.dateOrder ?? ''}
        choices={[detect, ['dmy', sheet.dayFirst], ['mdy', sheet.monthFirst]]}
        onChange={(order) => onChange({ dateOrder: order || undefined })}
      />
      <Select
        label={sheet.digits}
        value={choices.digits ?? ''}
        choices={[detect, ['udc', sheet.udc], ['running-number', sheet.runningNumber]]}
        onChange={(digits) => onChange({ digits: digits || undefined })}
      />
      <Select
        label={sheet.zeros}
        value={choices.numberDigits ? 'typed' : ''}
        choices={[
          ['', sheet.likeTheOthers],
          ['typed', sheet.asTyped],
        ]}
        onChange={(zeros) => onChange({ numberDigits: zeros ? 1 : undefined })}
      />
      {isText && (
        <Select
          label={words.encoding}
          value={choices.encoding ?? ''}
          choices={[detect, ...ENCODINGS.map((name) => [name, name] as const)]}
          onChange={(encoding) => onChange({ encoding: encoding || undefined })}
        />
      )}
      <Checkbox
        label={sheet.assign}
        checked={choices.assign ?? false}
        onChange={(assign) => onChange({ assign })}
      />
    </div>
  );
}
