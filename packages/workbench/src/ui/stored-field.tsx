import type { DataField } from '@signatura/records';
import type { VNode } from 'preact';

/** A field as line text has it, so that it can be copied into a file. */
export function StoredField({ field }: { readonly field: DataField }): VNode {
  const indicators = (field.indicator1 + field.indicator2).replaceAll(' ', '#');
  return (
    <p class="stored" translate={false}>
      <b>{`${field.tag} ${indicators}`}</b>
      {field.subfields.map(({ code, value }) => (
        <>
          {' '}
          <b>{`$${code}`}</b> {value}
        </>
      ))}
    </p>
  );
}
