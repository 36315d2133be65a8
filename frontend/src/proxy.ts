import { type NextRequest, NextResponse } from "next/server";
import { contentSecurityPolicy } from "./server/content-security-policy.ts";
import { loadNetwork } from "./server/network.ts";

export function proxy(request: NextRequest): NextResponse {
  const policy = contentSecurityPolicy(loadNetwork(), btoa(crypto.randomUUID()));
  // Next reads the nonce for its own script tags from the request's header.
  const headers = new Headers(request.headers);
  headers.set("Content-Security-Policy", policy);
  return NextResponse.next({ request: { headers }, headers: { "Content-Security-Policy": policy } });
}

export const config = { matcher: "/((?!_next/static|icon.svg|apple-icon.png).*)" };
