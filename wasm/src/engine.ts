import { DeltaHError, type ErrorDetails } from "./error.ts";

/** The one boundary between JavaScript and the core. */
export interface Engine {
  /** Calls a binding that replies in JSON. Throws DeltaHError. */
  call<T>(binding: string, ...args: unknown[]): T;
  /** Calls a binding that returns a number or a view of memory, valid until the next call. */
  callRaw<T>(binding: string, ...args: unknown[]): T;
  /** The size of the WebAssembly memory. */
  memoryBytes(): number;
}

/** @internal The loader that Emscripten writes beside each module. */
export type Loader = (options: {
  locateFile(file: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ): object;
}) => Promise<Record<string, unknown>>;

/** @internal */
export async function startEngine(
  createModule: Loader,
  compiled: WebAssembly.Module,
): Promise<Engine> {
  let memory: WebAssembly.Memory | undefined;
  const bindings = await new Promise<Record<string, unknown>>((resolve, reject) => {
    createModule({
      locateFile: (file) => file,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(compiled, imports)
          .then((instance) => {
            memory = Object.values(instance.exports).find((e) => e instanceof WebAssembly.Memory);
            receive(instance, compiled);
          })
          .catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
  const decoder = new TextDecoder();

  function callRaw<T>(binding: string, ...args: unknown[]): T {
    const bound = bindings[binding] as ((...args: unknown[]) => T) | undefined;
    if (bound) return bound(...args);
    throw new DeltaHError({
      code: "unsupported",
      message: "This part of DeltaH is still loading.",
    });
  }

  function call<T>(binding: string, ...args: unknown[]): T {
    const text = decoder.decode(callRaw<Uint8Array>(binding, ...args));
    const reply = JSON.parse(text) as { value: T; error?: ErrorDetails };
    if (reply.error) throw new DeltaHError(reply.error);
    return reply.value;
  }

  return { call, callRaw, memoryBytes: () => memory?.buffer.byteLength ?? 0 };
}
