declare module '*.css';

/** The build turns a problem file into plain data. */
declare module '*.yaml' {
  const data: unknown;
  export default data;
}

declare module '*?raw' {
  const text: string;
  export default text;
}
