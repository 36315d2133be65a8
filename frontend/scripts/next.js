// Runs the `next` command with its telemetry off, on every platform's shell.
process.env.NEXT_TELEMETRY_DISABLED = "1";
await import("next/dist/bin/next");
