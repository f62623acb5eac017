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
