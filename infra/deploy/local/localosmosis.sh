#!/bin/sh
# A one-validator Osmosis chain. Unlike upstream's LocalOsmosis, it keeps the default unbonding time,
# so that light clients do not expire within minutes.
set -eu
config=$HOME/.osmosisd/config
# Of user.mnemonic and relayer.mnemonics.
funded="osmo19rl4cm2hmr8afy4kldpxz3fka4jguq0a5m7df8 osmo1am058pdux3hyulcmfgj4m3hhrlfn8nzm0u0hej"

if [ ! -e "$config/genesis.json" ]; then
  osmosisd init local --chain-id localosmosis
  sed -i 's/"stake"/"uosmo"/g' "$config/genesis.json"
  sed -i -e 's/^cors_allowed_origins = .*/cors_allowed_origins = ["*"]/' \
    -e 's/^seeds = .*/seeds = ""/' -e 's/^persistent_peers = .*/persistent_peers = ""/' "$config/config.toml"
  osmosisd keys add validator --keyring-backend test --no-backup
  for address in $funded "$(osmosisd keys show validator --address --keyring-backend test)"; do
    osmosisd add-genesis-account "$address" 1000000000000uosmo
  done
  osmosisd gentx validator 1000000000uosmo --keyring-backend test --chain-id localosmosis
  osmosisd collect-gentxs
fi

exec osmosisd start --rpc.laddr tcp://0.0.0.0:26657 \
  --api.enable --api.address tcp://0.0.0.0:1317 --api.enabled-unsafe-cors
