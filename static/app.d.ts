/** wasm-bindgen writes this module when the site is built. It loads the WebAssembly and runs `main`. */
export default function start(): Promise<unknown>;
