import { messageOf } from "../errors.ts";

const PATIENCE_MS = 20_000;

export interface Finding {
  readonly status: "ok" | "warning" | "failed";
  readonly detail: string;
}

export interface Check extends Finding {
  readonly name: string;
}

export const ok = (detail: string): Finding => ({ status: "ok", detail });
export const warning = (detail: string): Finding => ({ status: "warning", detail });
export const failed = (detail: string): Finding => ({ status: "failed", detail });

export function sameAs(expected: string, actual: string): Finding {
  return expected === actual ? ok(actual) : failed(`expected ${expected}, found ${actual}`);
}

/** An error or a silent endpoint fails this check alone. */
export async function check(name: string, examine: () => Promise<Finding>): Promise<Check> {
  let timer: NodeJS.Timeout | undefined;
  const silence = new Promise<Finding>((resolve) => {
    timer = setTimeout(() => resolve(failed(`no answer in ${PATIENCE_MS / 1000} s`)), PATIENCE_MS);
  });
  const finding = examine().catch((error: unknown) => failed(messageOf(error).replaceAll("\n", " ")));
  return { name, ...(await Promise.race([finding, silence]).finally(() => clearTimeout(timer))) };
}
