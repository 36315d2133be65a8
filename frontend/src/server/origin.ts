import { headers } from "next/headers";

/** Where the visitor reached this server. A link preview must give its picture's whole address. */
export async function requestOrigin(): Promise<URL | undefined> {
  const request = await headers();
  const first = (name: string): string | undefined => request.get(name)?.split(",")[0]?.trim();
  const scheme = first("x-forwarded-proto") === "https" ? "https" : "http";
  const origin = `${scheme}://${first("x-forwarded-host") ?? first("host")}`;
  return URL.canParse(origin) ? new URL(new URL(origin).origin) : undefined;
}
