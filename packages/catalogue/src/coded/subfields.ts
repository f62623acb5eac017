import type { DataField, Subfield } from '@signatura/records';

/** Hands out a field's values by code, and keeps what nobody took, so that nothing is lost. */
export class SubfieldReader {
  #left: readonly Subfield[];

  constructor(field: DataField | undefined) {
    this.#left = field?.subfields ?? [];
  }

  /** Takes, in stored order, up to `limit` subfields that `read` makes sense of. */
  take<Value>(read: (code: string, value: string) => Value | undefined, limit?: number): Value[] {
    const taken: Value[] = [];
    this.#left = this.#left.filter(({ code, value }) => {
      const result = taken.length === limit ? undefined : read(code, value.trim());
      if (result !== undefined) taken.push(result);
      return result === undefined;
    });
    return taken;
  }

  all(wanted: string, limit?: number): string[] {
    return this.take((code, value) => (code === wanted ? value : undefined), limit);
  }

  one(wanted: string): string | undefined {
    return this.all(wanted, 1)[0];
  }

  /** A subfield that holds 0 or 1. */
  flag(wanted: string): boolean | undefined {
    const stored = this.#left.find(({ code }) => code === wanted)?.value.trim();
    return stored === '0' || stored === '1' ? this.one(wanted) === '1' : undefined;
  }

  rest(): readonly Subfield[] | undefined {
    return this.#left.length > 0 ? this.#left : undefined;
  }
}

type Value = string | boolean | readonly string[] | undefined;

/** The subfields for these codes and values. A list repeats its subfield. */
export function subfieldsOf(...values: readonly (readonly [string, Value])[]): Subfield[] {
  return values.flatMap(([code, value]) => {
    if (typeof value === 'boolean') return [{ code, value: value ? '1' : '0' }];
    return (typeof value === 'string' ? [value] : (value ?? [])).map((one) => ({
      code,
      value: one,
    }));
  });
}

export function dataField(
  tag: string,
  subfields: readonly Subfield[],
  indicators: string = '',
): DataField {
  return { tag, indicator1: indicators[0] ?? ' ', indicator2: indicators[1] ?? ' ', subfields };
}

/** Drops the keys whose value is undefined. */
export function compact<Shape extends object>(object: Shape): Shape {
  return Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined),
  ) as Shape;
}
