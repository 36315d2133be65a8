// Command simapp runs one real chain on loopback: ibc-go's test application on CometBFT,
// with a single validator and its state in memory. It stops when its standard input closes.
package main

import (
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"time"
)

type options struct {
	chainID     string
	denom       string
	minGasPrice string
	home        string
	rpcPort     int
	grpcPort    int
	restPort    int
	blockTime   time.Duration
	firstID     uint64
	funded      []string
}

func parseOptions() options {
	var o options
	flag.StringVar(&o.chainID, "chain-id", "simapp-1", "chain id")
	flag.StringVar(&o.denom, "denom", "stake", "denom for fees and staking")
	flag.StringVar(&o.minGasPrice, "min-gas-price", "0", "lowest gas price the mempool takes, without denom")
	flag.StringVar(&o.home, "home", "", "an empty folder for the node's files")
	flag.IntVar(&o.rpcPort, "rpc-port", 26657, "CometBFT RPC port")
	flag.IntVar(&o.grpcPort, "grpc-port", 9090, "gRPC port")
	flag.IntVar(&o.restPort, "rest-port", 1317, "REST port")
	flag.DurationVar(&o.blockTime, "block-time", time.Second, "pause after each block")
	flag.Uint64Var(&o.firstID, "first-id", 0, "number of the first client, connection and channel")
	funded := flag.String("fund", "", "addresses to fund, separated by commas")
	flag.Parse()
	o.funded = strings.FieldsFunc(*funded, func(r rune) bool { return r == ',' })
	return o
}

func main() {
	o := parseOptions()
	if o.home == "" {
		fail(fmt.Errorf("-home is required"))
	}
	if err := startChain(o); err != nil {
		fail(err)
	}
	fmt.Println("listening")
	if _, err := io.Copy(io.Discard, os.Stdin); err != nil {
		fail(err)
	}
}

func fail(err error) {
	fmt.Fprintln(os.Stderr, "simapp:", err)
	os.Exit(1)
}
