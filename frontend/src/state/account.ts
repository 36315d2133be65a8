import { type Coin, type Gateway, type Session, type Signer, sameAccount } from "@sealgate/sdk";
import { createStore, type StoreApi } from "zustand";
import type { OpenOptions, Wallet, WalletChoice } from "../wallets/types.ts";
import { type ActionName, EVERYDAY_ACTIONS, isEveryday, PRIVATE_QUERIES, SPENDING_ACTIONS } from "./scope.ts";
import type { Shelf } from "./shelf.ts";

export interface AccountState {
  /** True until the wallet of the last visit has been tried. */
  readonly restoring: boolean;
  readonly wallet?: Wallet;
  readonly session?: Session;
  /** When the session ends, on this device's clock, which need not agree with the chain's. */
  readonly locksAt?: number;
  /** What the session may still spend. The gateway keeps its own count; this one only picks the signer. */
  readonly allowance?: Coin;
}

interface SavedSession {
  readonly session: string;
  readonly locksAt: number;
  readonly allowance?: { readonly denom: string; readonly amount: string };
}

interface Dependencies {
  readonly gateway: Gateway;
  /** Lasts across visits. */
  readonly lasting: Shelf;
  /** Lasts while the tab is open. */
  readonly tab: Shelf;
  /** Called whenever what only this user may read must leave the page. */
  readonly onForget: () => void;
}

/** The connected wallet, and the session key that one signature of it unlocks. */
export class Account {
  readonly store: StoreApi<AccountState> = createStore<AccountState>(() => ({ restoring: true }));
  readonly #uses: Dependencies;
  #stopWatching: (() => void) | undefined;
  #expiry: ReturnType<typeof setTimeout> | undefined;
  /** Counts attempts to connect, so that a slow wallet cannot replace a later choice. */
  #attempt = 0;

  constructor(dependencies: Dependencies) {
    this.#uses = dependencies;
  }

  async restore(): Promise<void> {
    // This tab's own choice comes first, so that two tabs can stay on two accounts.
    const choice = [this.#uses.tab, this.#uses.lasting]
      .map((shelf) => shelf.read<WalletChoice>("wallet", ({ kind, name }) => Boolean(kind && name)))
      .find(Boolean);
    if (choice) await this.#reconnect(choice);
    this.store.setState({ restoring: false });
  }

  connect(choice: WalletChoice): Promise<void> {
    return this.#open(choice, { silent: false });
  }

  disconnect(): void {
    this.#attempt += 1;
    this.#stopWatching?.();
    this.lock();
    this.#uses.lasting.remove("wallet");
    this.#uses.tab.remove("wallet");
    this.#uses.tab.remove("account");
    this.store.setState({ wallet: undefined });
  }

  async unlock(validForSeconds: number, cap?: Coin): Promise<void> {
    const { wallet } = this.store.getState();
    if (!wallet) throw new Error("Connect a wallet first");
    const { createSession } = await import("./sessions.ts");
    const locksAt = Date.now() + validForSeconds * 1000;
    const session = await createSession(this.#uses.gateway.with({ signer: wallet.signer }), {
      actions: [...EVERYDAY_ACTIONS, ...(cap ? SPENDING_ACTIONS : [])],
      queries: [...PRIVATE_QUERIES],
      spend: cap ? [cap] : [],
      validForSeconds,
    });
    if (this.store.getState().wallet?.account !== wallet.account) {
      throw new Error("The account changed while the wallet was signing");
    }
    this.#keep(session, locksAt, cap);
  }

  lock(): void {
    clearTimeout(this.#expiry);
    this.#uses.tab.remove("session");
    this.store.setState({ session: undefined, locksAt: undefined, allowance: undefined });
    this.#uses.onForget();
  }

  /** The session key where its grant covers the action, and otherwise the wallet. */
  signerFor(action: ActionName, spends?: Coin): Signer {
    const { wallet, session, locksAt = 0, allowance } = this.store.getState();
    if (!wallet) throw new Error("Connect a wallet first");
    if (wallet.linked && !isEveryday(action)) {
      throw new Error("A linked passkey cannot do this. Connect the wallet that linked it");
    }
    if (!session || locksAt - Date.now() < DELIVERY_MARGIN_MS) return wallet.signer;
    if (isEveryday(action)) return session;
    if (!spends || allowance?.denom !== spends.denom || allowance.amount < spends.amount)
      return wallet.signer;
    this.#keep(session, locksAt, { denom: allowance.denom, amount: allowance.amount - spends.amount });
    return session;
  }

  async #open(choice: WalletChoice, options: OpenOptions): Promise<void> {
    const attempt = ++this.#attempt;
    const [{ openWallet }, { restoreSession }] = await Promise.all([
      import("../wallets/open.ts"),
      import("./sessions.ts"),
    ]);
    const wallet = await openWallet(choice, this.#uses.gateway.network, options);
    if (attempt !== this.#attempt) return;

    const { lasting, tab } = this.#uses;
    const previous = tab.read<string>("account", (account) => typeof account === "string");
    if (previous !== wallet.account || wallet.linked) this.lock();
    tab.write("account", wallet.account);
    for (const shelf of [tab, lasting]) shelf.write("wallet", choice);
    this.#stopWatching?.();
    this.#stopWatching = wallet.watch?.(() => void this.#reconnect(choice));
    this.store.setState({ wallet, restoring: false });
    this.#restoreSession(wallet, restoreSession);
  }

  async #reconnect(choice: WalletChoice): Promise<void> {
    const attempt = this.#attempt + 1;
    try {
      await this.#open(choice, { silent: true });
    } catch {
      // Locked, removed or no longer permitted: the user connects again when they wish.
      if (attempt === this.#attempt) this.disconnect();
    }
  }

  #restoreSession(wallet: Wallet, restoreSession: (saved: string) => Session): void {
    const saved = this.#uses.tab.read<SavedSession>("session", ({ session }) => typeof session === "string");
    if (!saved) return;
    try {
      const session = restoreSession(saved.session);
      const allowance = saved.allowance && { ...saved.allowance, amount: BigInt(saved.allowance.amount) };
      if (sameAccount(session.account, wallet.account)) this.#keep(session, saved.locksAt, allowance);
      else this.lock();
    } catch {
      this.lock();
    }
  }

  #keep(session: Session, locksAt: number, allowance: Coin | undefined): void {
    const saved: SavedSession = {
      session: session.save(),
      locksAt,
      allowance: allowance && { denom: allowance.denom, amount: allowance.amount.toString() },
    };
    this.#uses.tab.write("session", saved);
    clearTimeout(this.#expiry);
    this.#expiry = setTimeout(() => this.lock(), locksAt - Date.now());
    this.store.setState({ session, locksAt, allowance });
  }
}

/** A grant is checked on arrival, so one about to expire signs nothing more. */
const DELIVERY_MARGIN_MS = 60_000;
