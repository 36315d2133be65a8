import { fileURLToPath } from "node:url";
import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // `npm run typecheck` does this; leaving it out keeps the first `npm start` short.
  typescript: { ignoreBuildErrors: true },
  images: { unoptimized: true },
  turbopack: {
    root: fileURLToPath(new URL("..", import.meta.url)),
    // Written by scripts/trim-zod.js.
    resolveAlias: { "zod/mini": { browser: "./dist/zod-mini.js" } },
  },
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    turbopackFileSystemCacheForBuild: false,
    // Together these take 8 kB off each first load.
    turbopackMinifyBeforeChunking: false,
    turbopackCjsTreeShaking: true,
    turbopackCjsScopeHoisting: true,
  },
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "Referrer-Policy", value: "no-referrer" },
        { key: "Permissions-Policy", value: "camera=(), microphone=(), geolocation=()" },
      ],
    },
  ],
};

export default config;
