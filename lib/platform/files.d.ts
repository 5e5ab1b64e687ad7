/** Files that the bundler for browsers turns into strings. */

declare module '*.csv' {
  const text: string;
  export default text;
}

declare module '*.ttf' {
  const base64: string;
  export default base64;
}
