export type { Fonts } from '../pdf/fonts.ts';
export { buildLabels } from './build.ts';
export { buildCalibrationPage } from './calibration.ts';
export type { Label, LabelSet } from './label.ts';
export type { LabelOptions, LabelSettings, WriteLabelsOptions } from './options.ts';
export type { LabelStock } from './stock.ts';
export { writeLabels } from './write.ts';
