// Papa Parse's build for browsers. Its main one asks for Node's streams.
declare module 'papaparse/papaparse.min.js' {
  import Papa from 'papaparse';
  export default Papa;
}
