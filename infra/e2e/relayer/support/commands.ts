import { relayerCommand } from "@sealgate/relayer";
import { vi } from "vitest";

/** Runs a command in this process, which is far quicker than starting one. One at a time. */
export async function command(...args: string[]): Promise<{ code: number; output: string }> {
  let output = "";
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, "write").mockImplementation((text) => {
      output += text;
      return true;
    }),
  );
  try {
    await relayerCommand().parseAsync(args, { from: "user" });
    return { code: Number(process.exitCode ?? 0), output };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}
