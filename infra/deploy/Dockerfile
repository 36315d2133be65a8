# From the repository's root:
#   docker build -f infra/deploy/Dockerfile --target relayer -t sealgate-relayer .
#   docker build -f infra/deploy/Dockerfile --target frontend -t sealgate-frontend .
#   docker build -f infra/deploy/Dockerfile --target clerk -t sealgate-clerk .
ARG NODE_IMAGE=node:22-bookworm-slim

FROM ${NODE_IMAGE} AS workspace
RUN npm install --global pnpm@10.34.9
WORKDIR /src
# The manifests come first, so that a change of source does not repeat the download.
COPY package.json pnpm-lock.yaml pnpm-workspace.yaml ./
COPY sdk/package.json sdk/
COPY relayer/package.json relayer/
COPY frontend/package.json frontend/
RUN pnpm install --frozen-lockfile --ignore-scripts
COPY . .

FROM workspace AS relayer-build
RUN pnpm --filter @sealgate/relayer run build
RUN pnpm --filter @sealgate/relayer --config.inject-workspace-packages=true deploy --prod --ignore-scripts out/relayer

FROM workspace AS frontend-build
# Next then traces the files that its server needs into .next/standalone.
RUN NEXT_PRIVATE_STANDALONE=true pnpm --filter @sealgate/frontend run build
RUN cp -r frontend/.next/static frontend/.next/standalone/frontend/.next/

FROM workspace AS clerk-build
RUN node scripts/bundle.mjs
RUN pnpm --filter sealgate --config.inject-workspace-packages=true deploy --prod --ignore-scripts out/clerk
RUN mkdir out/data

FROM ${NODE_IMAGE} AS runtime
ENV NODE_ENV=production
WORKDIR /app
COPY LICENSE ./
# The image's `node` user, by number so that an orchestrator can tell that it is not root.
USER 1000:1000

FROM runtime AS frontend
COPY --from=frontend-build /src/frontend/.next/standalone ./
ENV HOSTNAME=0.0.0.0 PORT=3000 SEALGATE_NETWORK=/run/secrets/network.json
EXPOSE 3000
HEALTHCHECK --interval=15s --start-period=30s \
  CMD ["node", "--eval", "fetch('http://127.0.0.1:3000/').then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["node", "frontend/server.js"]

FROM runtime AS clerk
COPY --from=clerk-build /src/out/clerk ./
# A new volume takes the owner of this folder.
COPY --from=clerk-build --chown=1000:1000 /src/out/data /data
ENV SEALGATE_NETWORK=/run/secrets/network.json SEALGATE_CLERK_HOST=0.0.0.0 SEALGATE_CLERK_DATA_DIR=/data
EXPOSE 7700
HEALTHCHECK --interval=15s --start-period=60s \
  CMD ["node", "--eval", "fetch('http://127.0.0.1:7700/healthz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "infra/cli/dist/sealgate.js"]
CMD ["clerk", "start", "--mnemonic-file", "/run/secrets/clerk.mnemonic"]

FROM runtime AS relayer
COPY --from=relayer-build /src/out/relayer ./
COPY --chmod=755 infra/deploy/relayer.sh /usr/local/bin/sealgate-relayer
ENV SEALGATE_RELAYER_CONFIG=/run/secrets/relayer.toml
EXPOSE 7600
HEALTHCHECK --interval=15s --start-period=60s \
  CMD ["node", "--eval", "fetch('http://127.0.0.1:7600/readyz').then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["sealgate-relayer"]
CMD ["start"]
