# Reads its settings and secrets from ./config; docs/deployment.md says how to fill that folder.
# Every port is published on loopback only. Put your own TLS proxy before the web app, the sponsor and the clerk.
name: sealgate

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-relayer: &relayer
  <<: *service
  build: { context: ../.., dockerfile: infra/deploy/Dockerfile, target: relayer }
  init: true
  # It waits up to 15 s for transactions under way.
  stop_grace_period: 30s
  environment:
    REDIS_PASSWORD_FILE: /run/secrets/redis_password
  secrets:
    - { source: relayer_config, target: relayer.toml }
    - { source: relayer_mnemonics, target: relayer.mnemonics }
    - redis_password
  networks: [default, queue]
  depends_on:
    redis: { condition: service_healthy }

services:
  # One replica holds the keys and the other stands by. Both take sponsored envelopes.
  relayer-1:
    <<: *relayer
    ports: ["127.0.0.1:7601:7600"]

  relayer-2:
    <<: *relayer
    ports: ["127.0.0.1:7602:7600"]

  redis:
    <<: *service
    image: redis:7.4-alpine
    user: redis
    entrypoint: [sh, /etc/redis.sh]
    environment:
      REDIS_PASSWORD_FILE: /run/secrets/redis_password
    secrets: [redis_password]
    volumes:
      - ./redis.sh:/etc/redis.sh:ro
      - redis:/data
    networks: [queue]
    healthcheck:
      test: REDISCLI_AUTH="$$(tr -d '\r\n' <"$$REDIS_PASSWORD_FILE")" redis-cli ping | grep -q PONG
      interval: 5s
      start_period: 30s

  frontend:
    <<: *service
    build: { context: ../.., dockerfile: infra/deploy/Dockerfile, target: frontend }
    init: true
    secrets:
      - { source: network, target: network.json }
    ports: ["127.0.0.1:3000:3000"]

  # Run exactly one for each key: its volume remembers what it signed as a teller.
  clerk:
    <<: *service
    profiles: [clerk]
    build: { context: ../.., dockerfile: infra/deploy/Dockerfile, target: clerk }
    init: true
    environment:
      SEALGATE_CLERK_SPACES: ${SEALGATE_CLERK_SPACES:-}
      SEALGATE_CLERK_TRUSTED_PROXIES: ${SEALGATE_CLERK_TRUSTED_PROXIES:-0}
    secrets:
      - { source: network, target: network.json }
      - { source: clerk_mnemonic, target: clerk.mnemonic }
    volumes:
      - clerk:/data
    ports: ["127.0.0.1:7700:7700"]

  prometheus:
    <<: *service
    image: prom/prometheus:v3.5.0
    volumes:
      - ./prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    ports: ["127.0.0.1:9090:9090"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:9090/-/ready"]
      interval: 15s

  grafana:
    <<: *service
    image: grafana/grafana:12.1.0
    environment:
      GF_SECURITY_ADMIN_PASSWORD__FILE: /run/secrets/grafana_password
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/relayer.json
    secrets: [grafana_password]
    volumes:
      - ./grafana/provisioning:/etc/grafana/provisioning:ro
      - ./grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    ports: ["127.0.0.1:3001:3000"]
    depends_on: [prometheus]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:3000/api/health"]
      interval: 15s
      start_period: 60s

  # The profile `local`: real node software with public keys. The chains last as long as their containers.
  localosmosis:
    profiles: [local]
    image: osmolabs/osmosis:31-alpine
    entrypoint: [sh, /etc/localosmosis.sh]
    volumes:
      - ./local/localosmosis.sh:/etc/localosmosis.sh:ro
    ports: ["127.0.0.1:26657:26657", "127.0.0.1:1317:1317"]
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:26657/block?height=2"]
      interval: 5s
      start_period: 2m

  # The image has a health check of its own, and runs on x86 only.
  localsecret:
    profiles: [local]
    image: ghcr.io/scrtlabs/localsecret:v1.24.0
    platform: linux/amd64
    environment:
      FAST_BLOCKS: "true"
      POST_INIT_SCRIPT: /etc/localsecret.sh
    volumes:
      - ./local/localsecret.sh:/etc/localsecret.sh:ro
    ports: ["127.0.0.1:36657:26657", "127.0.0.1:11317:1317"]

networks:
  queue: { internal: true }

volumes:
  clerk:
  redis:
  prometheus:
  grafana:

secrets:
  network: { file: ./config/network.json }
  # An RPC URL may hold an access key.
  relayer_config: { file: ./config/relayer.toml }
  relayer_mnemonics: { file: ./config/relayer.mnemonics }
  clerk_mnemonic: { file: ./config/clerk.mnemonic }
  redis_password: { file: ./config/redis_password }
  grafana_password: { file: ./config/grafana_password }
