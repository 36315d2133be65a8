package main

import (
	"encoding/json"
	"fmt"
	"time"

	sdkmath "cosmossdk.io/math"
	"github.com/cometbft/cometbft/crypto"
	cmttypes "github.com/cometbft/cometbft/types"
	simtestutil "github.com/cosmos/cosmos-sdk/testutil/sims"
	sdk "github.com/cosmos/cosmos-sdk/types"
	authtypes "github.com/cosmos/cosmos-sdk/x/auth/types"
	banktypes "github.com/cosmos/cosmos-sdk/x/bank/types"
	slashingtypes "github.com/cosmos/cosmos-sdk/x/slashing/types"
	ibctypes "github.com/cosmos/ibc-go/v8/modules/core/types"
	"github.com/cosmos/ibc-go/v8/testing/simapp"
)

const (
	startingBalance = 1_000_000_000_000
	blockGasLimit   = 100_000_000
)

func buildGenesis(app *simapp.SimApp, o options, validatorKey crypto.PubKey) (*cmttypes.GenesisDoc, error) {
	if len(o.funded) == 0 {
		return nil, fmt.Errorf("-fund needs at least one address")
	}
	var accounts []authtypes.GenesisAccount
	var balances []banktypes.Balance
	for _, text := range o.funded {
		address, err := sdk.AccAddressFromBech32(text)
		if err != nil {
			return nil, fmt.Errorf("-fund %s: %w", text, err)
		}
		accounts = append(accounts, authtypes.NewBaseAccountWithAddress(address))
		coins := sdk.NewCoins(sdk.NewCoin(o.denom, sdkmath.NewInt(startingBalance)))
		balances = append(balances, banktypes.Balance{Address: text, Coins: coins})
	}

	codec := app.AppCodec()
	validators := cmttypes.NewValidatorSet([]*cmttypes.Validator{cmttypes.NewValidator(validatorKey, 1)})
	state, err := simtestutil.GenesisStateWithValSet(codec, app.DefaultGenesis(), validators, accounts, balances...)
	if err != nil {
		return nil, err
	}

	// A validator that is bonded from the start has no signing record, and slashing needs one.
	slashing := slashingtypes.DefaultGenesisState()
	consensusAddress := sdk.ConsAddress(validatorKey.Address())
	slashing.SigningInfos = []slashingtypes.SigningInfo{{
		Address:              consensusAddress.String(),
		ValidatorSigningInfo: slashingtypes.NewValidatorSigningInfo(consensusAddress, 0, 0, time.Unix(0, 0), false, 0),
	}}
	state[slashingtypes.ModuleName] = codec.MustMarshalJSON(slashing)

	ibc := ibctypes.DefaultGenesisState()
	ibc.ClientGenesis.NextClientSequence = o.firstID
	ibc.ConnectionGenesis.NextConnectionSequence = o.firstID
	ibc.ChannelGenesis.NextChannelSequence = o.firstID
	state["ibc"] = codec.MustMarshalJSON(ibc)

	appState, err := json.Marshal(state)
	if err != nil {
		return nil, err
	}
	params := cmttypes.DefaultConsensusParams()
	params.Block.MaxGas = blockGasLimit
	genesis := &cmttypes.GenesisDoc{ChainID: o.chainID, ConsensusParams: params, AppState: appState}
	return genesis, genesis.ValidateAndComplete()
}
