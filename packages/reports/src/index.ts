export * from './inventory/index.ts';
export * from './labels/index.ts';
export type { Records } from './records-input.ts';
export type { CopySelection } from './selection.ts';
