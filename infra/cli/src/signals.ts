import { CliError } from "./errors.ts";

/** Aborts at the first Ctrl-C or SIGTERM, so that the caller can clean up. A later one ends the process. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  let firstAt = 0;
  const interrupt = (): void => {
    // npm passes on the Ctrl-C that the terminal has already delivered.
    if (controller.signal.aborted && Date.now() - firstAt > 1000) process.exit(130);
    firstAt ||= Date.now();
    controller.abort(new CliError("Interrupted."));
  };
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, interrupt);
  return controller.signal;
}

export function aborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    else signal.addEventListener("abort", () => resolve(), { once: true });
  });
}
