// The contract's actions, as they go on the wire.
import { OSMO_TRACE } from "@sealgate/testkit";

type Amount = bigint | number;

export const deposit = { deposit: {} };

export function transfer(to: { address: string }, amount: Amount, fields: object = {}): object {
  return { transfer: { to: to.address, amount: String(amount), denom: OSMO_TRACE, ...fields } };
}

export function withdraw(to: { address: string }, amount: Amount, denom = OSMO_TRACE): object {
  return { withdraw: { to: to.address, amount: String(amount), denom } };
}

export function recover(withdrawal_id: string): object {
  return { recover_withdrawal: { withdrawal_id } };
}

export function vote(id: number, option: string, membership?: object): object {
  return { vote: { proposal_id: String(id), vote: option, membership } };
}

export function close(id: number): object {
  return { close: { proposal_id: String(id) } };
}

export function bid(id: number, amount: Amount): object {
  return { bid: { auction_id: String(id), amount: String(amount) } };
}

export function closeAuction(id: number): object {
  return { close_auction: { auction_id: String(id) } };
}
