#!/usr/bin/env node
import { run } from "./run.ts";

void run(process.argv.slice(2)).then(({ out, err, exitCode }) => {
  process.exitCode = exitCode;
  // A reader that has seen enough, like `head`, is not an error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  process.stdout.write(out);
  if (err) process.stderr.write(err);
});
