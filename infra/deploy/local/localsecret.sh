#!/bin/bash
# LocalSecret runs this once, before it adds its own accounts to the genesis file.
set -eu
config=$HOME/.secretd/config
# Of user.mnemonic and relayer.mnemonics.
funded="secret1gkle2qetd47g4qlruxu8kx4m97875t66qsgr0p secret1ukwk95gd6ar3petlzjj89j8cdxaq46rtg29z4u"

# With the image's 90 seconds, a light client would expire after one idle minute.
genesis=$(jq '.app_state.staking.params.unbonding_time = "1814400s"' "$config/genesis.json")
echo "$genesis" >"$config/genesis.json"
sed -i 's/^cors_allowed_origins = .*/cors_allowed_origins = ["*"]/' "$config/config.toml"
for address in $funded; do
  secretd genesis add-genesis-account "$address" 1000000000000uscrt
done
