/** The most that one request may ask. The OpenAPI document and the docs state each of these. */
export const LIMITS = {
  bodyBytes: 1_048_576,
  /** Items in a list, and labels in one answer. */
  items: 1000,
  /** Characters in a call number, a display or a copy's number. */
  callNumber: 500,
  /** Characters in a copy's field. ISO 2709 can hold no longer one. */
  field: 10_000,
  /** Characters in a text to transliterate. */
  text: 100_000,
  /** Copies on each side of one on the shelf. */
  neighbours: 100,
  /** The faults that one refusal names. */
  errors: 20,
  /** For a request to arrive whole. */
  requestSeconds: 30,
  /** For the open requests to finish, once the service is told to stop. */
  stopSeconds: 10,
} as const;
