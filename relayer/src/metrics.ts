import { Counter, Gauge, Histogram, Registry } from "prom-client";

/** Every metric of one relayer. `chain` and `channel` name the end that sent the packets. */
export class Metrics {
  readonly registry = new Registry();

  readonly active = this.gauge("active", "1 on the replica that holds the keys, 0 on a standby.", []);
  readonly ready = this.gauge("ready", "1 while /readyz reports no problem.", []);
  readonly height = this.gauge("chain_height", "Newest block seen.", ["chain"]);
  readonly endpointUp = this.gauge("endpoint_up", "1 if the endpoint answers and keeps up.", [
    "chain",
    "endpoint",
  ]);
  readonly websocket = this.gauge("websocket_up", "1 while blocks arrive by WebSocket.", ["chain"]);
  readonly rpcErrors = this.counter("rpc_errors_total", "RPC calls with no usable answer.", [
    "chain",
    "endpoint",
  ]);

  readonly backlog = this.gauge("backlog_packets", "Packets not yet acknowledged or refunded.", [
    "chain",
    "channel",
  ]);
  readonly oldest = this.gauge("oldest_packet_age_seconds", "Time since the oldest of them was first seen.", [
    "chain",
    "channel",
  ]);
  readonly deadLetters = this.gauge("dead_letters", "Packets that wait for the operator.", [
    "chain",
    "channel",
  ]);
  readonly relayed = this.counter("packets_relayed_total", "Messages delivered.", [
    "chain",
    "channel",
    "step",
  ]);
  readonly redundant = this.counter("packets_redundant_total", "Messages paid for that changed nothing.", [
    "chain",
  ]);
  readonly latency = new Histogram({
    name: "sealgate_relayer_packet_latency_seconds",
    help: "Time from seeing a packet sent to seeing it received, acknowledged or timed out.",
    labelNames: ["chain", "channel", "step"],
    buckets: [0.5, 1, 2, 3, 5, 10, 20, 30, 60, 120, 300, 900],
    registers: [this.registry],
  });
  readonly clientExpiry = this.gauge(
    "client_expiry_seconds",
    "Time left to the client hosted on this chain.",
    ["chain", "client"],
  );
  readonly misbehaviours = this.counter(
    "misbehaviours_total",
    "Client updates that our endpoints contradict.",
    ["chain", "client"],
  );

  readonly transactions = this.counter("transactions_total", "Transactions by result.", ["chain", "result"]);
  readonly fees = this.counter("fees_paid_total", "Fees of included transactions.", ["chain", "denom"]);
  readonly feesLeft = this.gauge("daily_fees_remaining", "What is left of daily_fee_limit.", [
    "chain",
    "denom",
  ]);
  readonly gasWanted = this.counter("gas_wanted_total", "Gas limits of included transactions.", ["chain"]);
  readonly gasUsed = this.counter("gas_used_total", "Gas that they used.", ["chain"]);
  readonly gasPrice = this.gauge("gas_price", "The price last offered.", ["chain", "denom"]);
  readonly balance = this.gauge("balance", "What each key has left for fees.", ["chain", "address", "denom"]);

  readonly envelopes = this.counter("sponsor_envelopes_total", "Envelopes by outcome or refusal.", [
    "status",
  ]);
  readonly budgetLeft = this.gauge("sponsor_budget_remaining", "What is left of today's budget.", ["denom"]);

  private gauge<L extends string>(name: string, help: string, labelNames: L[]): Gauge<L> {
    return new Gauge({ name: `sealgate_relayer_${name}`, help, labelNames, registers: [this.registry] });
  }

  private counter<L extends string>(name: string, help: string, labelNames: L[]): Counter<L> {
    return new Counter({ name: `sealgate_relayer_${name}`, help, labelNames, registers: [this.registry] });
  }
}
