declare module '*.yaml?raw' {
  const text: string;
  export default text;
}

// XRegExp's ES source. Its published build imports core-js, and takes twenty times as long to load.
declare module 'xregexp/src/xregexp.js' {
  import XRegExp from 'xregexp';
  export default XRegExp;
}
