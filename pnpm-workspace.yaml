packages:
  - sdk
  - relayer
  - frontend
  - infra/*

# CosmJS is not overridden: the workspace tests the versions that a plain npm install resolves.
overrides:
  protobufjs: ^7.5.4
  "@confio/relayer>axios": "-"
  "@confio/relayer>ajv": "-"
  "@confio/relayer>js-yaml": "-"
  "@confio/relayer>@cosmjs/faucet-client": "-"
  "secretjs>patch-package": "-"

# No dependency needs its install script.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - protobufjs
  - secp256k1
  - secretjs
  - sharp
  - tiny-secp256k1
