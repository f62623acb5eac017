import type { VNode } from 'preact';
import { useWorkbench } from '../settings/context.ts';
import { Input } from '../ui/controls.tsx';
import { Folded } from '../ui/folded.tsx';
import type { Description, DescriptionPath } from '../worker/description.ts';

interface Props {
  readonly stored: Description;
  readonly typed: Description | undefined;
  readonly onChange: (typed: Description) => void;
}

/** The title, the author and the imprint, which all copies of the record share. */
export function DescriptionForm({ stored, typed, onChange }: Props): VNode | null {
  const { form } = useWorkbench().words;
  const paths = Object.keys(stored) as DescriptionPath[];
  if (paths.length === 0) return null;
  return (
    <Folded summary={form.description}>
      <div class="fields">
        {paths.map((path) => (
          <Input
            key={path}
            label={form.described[path]}
            value={typed?.[path] ?? stored[path] ?? ''}
            placeholder={stored[path]}
            onChange={(text) => onChange({ ...typed, [path]: text })}
          />
        ))}
      </div>
    </Folded>
  );
}
