#!/usr/bin/env node
// The `facetry` command: ties `run` to the process.
import { run } from "./run.ts";

// A reader such as `head` may close the pipe early, which is no error of the command.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  console.error(`facetry: cannot write the output: ${error.message}`);
  process.exit(2);
});

process.exitCode = await run(process.argv.slice(2), {
  input: process.stdin,
  print: (text) => process.stdout.write(text),
  note: (line) => console.error(line),
  env: process.env,
});
