/** The address of a file that the build copies beside the page. */
declare module '*?url' {
  const address: string;
  export default address;
}

/** The text of a file, bundled in. */
declare module '*?raw' {
  const text: string;
  export default text;
}
