export interface InventorySettings {
  readonly layout?: string;
}
