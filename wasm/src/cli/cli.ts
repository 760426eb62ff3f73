#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { run } from "./run.ts";

// Node waits at exit for V8 to finish optimising, which took longer than a short command itself.
// With a larger budget only long runs are optimised, and only the functions called are validated.
setFlagsFromString("--wasm-tiering-budget=100000000");
setFlagsFromString("--wasm-lazy-validation");

/** Resolves when the text has gone, so that a long table waits for a slow reader. */
function write(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(text, () => resolve()));
}

// A reader that has seen enough, like `head`, is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

void run(process.argv.slice(2), write).then(({ out, err, exitCode }) => {
  process.exitCode = exitCode;
  process.stdout.write(out);
  if (err) process.stderr.write(err);
});
