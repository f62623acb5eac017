/** Which total a copy counts in. `not-selected` ones are kept for their numbers and invoices. */
export type Standing = 'held' | 'writtenOff' | 'incomplete' | 'onOrder' | 'not-selected';
