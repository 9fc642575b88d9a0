/** The build turns a font into base 64. */
declare module '*.ttf' {
  const base64: string;
  export default base64;
}
