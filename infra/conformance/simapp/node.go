package main

import (
	"context"
	"fmt"
	"net"
	"os"

	"cosmossdk.io/log"
	cmtconfig "github.com/cometbft/cometbft/config"
	"github.com/cometbft/cometbft/crypto/ed25519"
	cmtlog "github.com/cometbft/cometbft/libs/log"
	"github.com/cometbft/cometbft/node"
	"github.com/cometbft/cometbft/p2p"
	"github.com/cometbft/cometbft/proxy"
	"github.com/cometbft/cometbft/rpc/client/local"
	cmttypes "github.com/cometbft/cometbft/types"
	dbm "github.com/cosmos/cosmos-db"
	"github.com/cosmos/cosmos-sdk/baseapp"
	"github.com/cosmos/cosmos-sdk/client"
	"github.com/cosmos/cosmos-sdk/server"
	"github.com/cosmos/cosmos-sdk/server/api"
	serverconfig "github.com/cosmos/cosmos-sdk/server/config"
	servergrpc "github.com/cosmos/cosmos-sdk/server/grpc"
	simtestutil "github.com/cosmos/cosmos-sdk/testutil/sims"
	sdk "github.com/cosmos/cosmos-sdk/types"
	"github.com/cosmos/ibc-go/v8/testing/simapp"
)

func startChain(o options) error {
	sdk.DefaultBondDenom = o.denom
	app := simapp.NewSimApp(
		log.NewNopLogger(), dbm.NewMemDB(), nil, true, simtestutil.NewAppOptionsWithFlagHome(o.home),
		baseapp.SetChainID(o.chainID), baseapp.SetMinGasPrices(o.minGasPrice+o.denom),
	)

	validator := cmttypes.NewMockPV()
	genesis, err := buildGenesis(app, o, validator.PrivKey.PubKey())
	if err != nil {
		return err
	}
	comet, err := node.NewNode(
		cometConfig(o), validator, &p2p.NodeKey{PrivKey: ed25519.GenPrivKey()},
		proxy.NewLocalClientCreator(server.NewCometABCIWrapper(app)),
		func() (*cmttypes.GenesisDoc, error) { return genesis, nil },
		cmtconfig.DefaultDBProvider, node.DefaultMetricsProvider(cmtconfig.DefaultInstrumentationConfig()),
		cmtlog.NewFilter(cmtlog.NewTMLogger(os.Stderr), cmtlog.AllowError()),
	)
	if err != nil {
		return err
	}

	clientContext := client.Context{}.
		WithChainID(o.chainID).
		WithClient(local.New(comet)).
		WithCodec(app.AppCodec()).
		WithInterfaceRegistry(app.InterfaceRegistry()).
		WithTxConfig(app.TxConfig())
	settings := serverconfig.DefaultConfig()
	settings.MinGasPrices = o.minGasPrice + o.denom
	app.RegisterTxService(clientContext)
	app.RegisterTendermintService(clientContext)
	app.RegisterNodeService(clientContext, *settings)
	if err := comet.Start(); err != nil {
		return err
	}

	grpcServer, err := servergrpc.NewGRPCServer(clientContext, app, settings.GRPC)
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", o.grpcPort))
	if err != nil {
		return err
	}
	go func() { fail(grpcServer.Serve(listener)) }()

	settings.API.Address = fmt.Sprintf("tcp://127.0.0.1:%d", o.restPort)
	restServer := api.New(clientContext, log.NewNopLogger(), grpcServer)
	app.RegisterAPIRoutes(restServer, settings.API)
	go func() { fail(restServer.Start(context.Background(), *settings)) }()
	return nil
}

func cometConfig(o options) *cmtconfig.Config {
	config := cmtconfig.DefaultConfig().SetRoot(o.home)
	cmtconfig.EnsureRoot(o.home)
	config.DBBackend = "memdb"
	config.Consensus.TimeoutCommit = o.blockTime
	config.RPC.ListenAddress = fmt.Sprintf("tcp://127.0.0.1:%d", o.rpcPort)
	config.P2P.ListenAddress = "tcp://127.0.0.1:0"
	config.P2P.PexReactor = false
	return config
}
