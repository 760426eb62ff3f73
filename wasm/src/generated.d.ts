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
