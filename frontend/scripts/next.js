// Runs the `next` command with its telemetry off, on every platform's shell.
process.env.NEXT_TELEMETRY_DISABLED = "1";
if (["build", "dev"].includes(process.argv[2] ?? "")) await import("./trim-zod.js");
await import("next/dist/bin/next");
