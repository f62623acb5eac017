import type { VNode } from 'preact';

const RING = 'M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15z';

/** Strokes on a grid of 20. */
const PATHS = {
  ready: `${RING}M6.8 10.2l2.2 2.2 4.2-4.6`,
  error: `${RING}M10 6.2v4.5M10 13.6v.1`,
  warning: 'M10 3l7.8 13.5H2.2zM10 8.2v3.6M10 14.1v.1',
  none: `${RING}M7 10h6`,
  info: `${RING}M10 9.3v4.5M10 6.3v.1`,
  search: 'M9 3.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11zM13 13l4 4',
  open: 'M10 13V3.5M6.5 7L10 3.5 13.5 7M3.5 13v3.5h13V13',
  download: 'M10 3.5V13M6.5 9.5L10 13l3.5-3.5M3.5 13v3.5h13V13',
  file: 'M5 2.5h6.5l4 4v11H5zM11.5 2.5v4h4M7.8 11h5M7.8 14h5',
  label: 'M2.5 4.5h15v11h-15zM6 8v4M8.5 8v4M11.5 8v4M14 8v4',
  previous: 'M12 5l-5 5 5 5',
  next: 'M8 5l5 5-5 5',
  undo: 'M7 4L3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4',
  lock: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3',
  home: 'M3 9.5L10 3l7 6.5M4.8 8v9h10.4V8M8.3 17v-4.5h3.4V17',
  table: 'M3 4h14v12H3zM3 8h14M3 12h14M8 4v12',
  grid: 'M3 3.5h5.5V9H3zM11.5 3.5H17V9h-5.5zM3 11.5h5.5V17H3zM11.5 14.5l2 2 3.5-4',
  flag: 'M5 17.5V3M5 3.5h10.5L13 7l2.5 3.5H5',
  scan: 'M2.5 6.5v-3h3M14.5 3.5h3v3M17.5 13.5v3h-3M5.5 16.5h-3v-3M6 7v6M8.7 7v6M11.3 7v6M14 7v6',
  book: 'M10 5.5C8.5 4 6 3.7 2.8 4v11.5c3.2-.3 5.7 0 7.2 1.5 1.5-1.5 4-1.8 7.2-1.5V4c-3.2-.3-5.7 0-7.2 1.5zM10 5.5V17',
  sheet: 'M5 2.5h6.5l4 4v11H5zM11.5 2.5v4h4M5 10.5h10.5M5 14h10.5M9 10.5v7',
  calendar: 'M3.5 5h13v11.5h-13zM3.5 8.5h13M7 3v3M13 3v3',
  plus: 'M10 4v12M4 10h12',
  up: 'M10 15V5M6 9l4-4 4 4',
  down: 'M10 5v10M6 11l4 4 4-4',
  right: 'M4 10h12M12 6l4 4-4 4',
  close: 'M5 5l10 10M15 5L5 15',
  sliders:
    'M3 6h7m4 0h3M3 14h3m4 0h7M12 4a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM8 12a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
} as const;

export type IconName = keyof typeof PATHS;

/** With no label, an icon is decoration. */
export function Icon({ name, label }: { readonly name: IconName; readonly label?: string }): VNode {
  return (
    <>
      <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
        <path d={PATHS[name]} />
      </svg>
      {label && <span class="unseen">{label}: </span>}
    </>
  );
}
