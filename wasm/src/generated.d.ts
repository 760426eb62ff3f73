/** The loader that Emscripten writes. */
declare module "*/generated/deltah.js" {
  export default function createModule(options: {
    locateFile(file: string): string;
    instantiateWasm(
      imports: WebAssembly.Imports,
      receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): object;
  }): Promise<Record<string, unknown>>;
}

/** deltah.wasm, gzipped and in base 64. See scripts/vite-plugins.ts. */
declare module "virtual:packed-wasm" {
  const packed: string;
  export default packed;
}
