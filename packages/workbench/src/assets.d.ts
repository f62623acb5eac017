/** A file as a `data:` address. */
declare module '*?url' {
  const address: string;
  export default address;
}

/** The text of a file, bundled in. */
declare module '*?raw' {
  const text: string;
  export default text;
}

/** A worker whose script is bundled in. */
declare module '*?worker&inline' {
  const BundledWorker: new () => Worker;
  export default BundledWorker;
}
