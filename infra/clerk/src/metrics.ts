import { Counter, Gauge, Registry } from "prom-client";

/** Every metric of one clerk. No label names a client or a list. */
export class Metrics {
  readonly registry = new Registry();

  readonly lists = this.gauge("lists", "Lists of voters that are served.", []);
  readonly listBytes = this.gauge("list_bytes", "The disk space that they take.", []);
  readonly quotaBytes = this.gauge("quota_bytes", "The disk space that they may take.", []);
  readonly uploads = this.counter("uploads_total", "Uploads, stored or by refusal.", ["result"]);
  readonly downloads = this.counter("downloads_total", "Requests for a list.", ["result"]);

  readonly duties = this.gauge("teller_duties", "Proposals that will need its signature as a teller.", []);
  readonly disputes = this.gauge("teller_disputes", "Those whose tally differs between nodes or times.", []);
  readonly certificates = this.counter("teller_certificates_total", "Signatures, by outcome.", ["result"]);

  readonly waiting = this.gauge("waiting_proposals", "Of served spaces, by what they wait for.", ["step"]);
  readonly spaceRequests = this.counter("space_requests_total", "Closings and enactments.", [
    "action",
    "result",
  ]);

  readonly rounds = this.counter("chore_rounds_total", "Rounds of each chore.", ["chore", "result"]);
  readonly lastRound = this.gauge("chore_last_success_seconds", "When it last finished a round.", ["chore"]);

  gauge<L extends string>(name: string, help: string, labelNames: L[]): Gauge<L> {
    return new Gauge({ name: `sealgate_clerk_${name}`, help, labelNames, registers: [this.registry] });
  }

  counter<L extends string>(name: string, help: string, labelNames: L[]): Counter<L> {
    return new Counter({ name: `sealgate_clerk_${name}`, help, labelNames, registers: [this.registry] });
  }
}
