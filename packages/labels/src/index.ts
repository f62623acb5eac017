export type { Fonts } from '@signatura/documents/internal';
export { buildLabels } from './build.ts';
export type { Label, LabelSet } from './label.ts';
export type { LabelOptions, LabelSettings, WriteLabelsOptions } from './options.ts';
export { writeLabels } from './output/write.ts';
export { buildCalibrationPage } from './stock/calibration.ts';
export type { LabelStock } from './stock/measures.ts';
