import createModule from "../generated/deltah.js";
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

export async function startEngine(compiled: WebAssembly.Module): Promise<Engine> {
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
    return (bindings[binding] as (...args: unknown[]) => T)(...args);
  }

  function call<T>(binding: string, ...args: unknown[]): T {
    const text = decoder.decode(callRaw<Uint8Array>(binding, ...args));
    const reply = JSON.parse(text) as { value: T; error?: ErrorDetails };
    if (reply.error) throw new DeltaHError(reply.error);
    return reply.value;
  }

  return { call, callRaw, memoryBytes: () => memory?.buffer.byteLength ?? 0 };
}
