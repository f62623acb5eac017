export interface LabelSettings {
  readonly kind?: string;
}
