/** The SDK's checks on a transaction before its messages run, in the SDK's order. */
import { PubKey } from "cosmjs-types/cosmos/crypto/secp256k1/keys";
import { SignMode } from "cosmjs-types/cosmos/tx/signing/v1beta1/signing";
import {
  type Context,
  equalBytes,
  formatCoins,
  keyAddress,
  parseAmount,
  sdkErrors,
  toBase64,
  validateCoins,
} from "../app/index.ts";
import { verifySecp256k1 } from "../app/signatures.ts";
import { AUTH_PARAMS, FEE_COLLECTOR, getAccount, requireAccount, setAccount } from "../modules/auth.ts";
import { useGrant } from "../modules/feegrant.ts";
import type { FeePolicy } from "../modules/fees.ts";
import type { ChainProfile } from "../profiles.ts";
import type { Registry } from "./registry.ts";
import { signBytes } from "./sign-bytes.ts";
import type { Signer, Transaction } from "./transaction.ts";

/** Simulation charges for the bytes of a key and a signature that are not there yet. */
const SIMULATED_SIGNATURE_BYTES = 112;

/** The SDK's checks each read the parameters or the account again. The count is fitted to a real chain. */
const REPEATED_READS = 11;

export interface AnteSetup {
  readonly profile: ChainProfile;
  readonly fees: FeePolicy;
  readonly registry: Registry;
}

export function runAnte(ctx: Context, tx: Transaction, signers: readonly Signer[], setup: AnteSetup): void {
  const { profile, registry } = setup;
  if (tx.gasLimit > profile.maxBlockGas) {
    throw sdkErrors.invalidGasLimit(
      `tx gas limit ${tx.fee.gasLimit} exceeds block max gas ${profile.maxBlockGas}`,
    );
  }
  if (tx.body.extensionOptions.length > 0) throw sdkErrors.unknownExtensionOptions();
  if (tx.fee.amount.some(({ amount }) => parseAmount(amount) === undefined)) {
    throw sdkErrors.insufficientFee(`invalid fee provided: ${formatCoins(tx.fee.amount)}`);
  }
  const { timeoutHeight, memo } = tx.body;
  if (timeoutHeight > 0n && ctx.header.height > timeoutHeight) {
    throw sdkErrors.txTimeoutHeight(`block height: ${ctx.height}, timeout height: ${timeoutHeight}`);
  }
  if (Buffer.byteLength(memo) > AUTH_PARAMS.maxMemoCharacters) {
    throw sdkErrors.memoTooLarge(
      `maximum number of characters is ${AUTH_PARAMS.maxMemoCharacters} but received ${Buffer.byteLength(memo)} characters`,
    );
  }
  const unsigned =
    ctx.mode === "simulate" ? signers.filter(({ signature }) => signature.length === 0).length : 0;
  ctx.gas.consume(profile.gasPerTxByte * (tx.bytes.length + unsigned * SIMULATED_SIGNATURE_BYTES), "txSize");

  ctx.gas.consume(REPEATED_READS * profile.gasConfig.readFlat, "ReadFlat");

  deductFee(ctx, tx, signers, setup);
  if (signers.length > AUTH_PARAMS.txSigLimit) {
    throw sdkErrors.tooManySignatures(`signatures: ${signers.length}, limit: ${AUTH_PARAMS.txSigLimit}`);
  }
  for (const [index, signer] of signers.entries()) storePublicKey(ctx, signer, index);
  for (const signer of signers) verifySigner(ctx, tx, signer, registry);
  for (const { address } of signers) {
    const account = requireAccount(ctx, address);
    setAccount(ctx, address, { ...account, sequence: account.sequence + 1n });
  }
}

function deductFee(
  ctx: Context,
  tx: Transaction,
  signers: readonly Signer[],
  { fees, profile }: AnteSetup,
): void {
  const coins = tx.fee.amount.filter(({ amount }) => BigInt(amount) > 0n);
  fees.check(ctx, coins, tx.gasLimit);
  const payer = tx.fee.payer ? ctx.addressBytes(tx.fee.payer) : signers[0]?.address;
  if (!payer) throw sdkErrors.noSignatures();
  const [grantee, granter] = [ctx.addressText(payer), tx.fee.granter];
  if (granter && !profile.feeGrants) throw sdkErrors.invalidRequest("fee grants is not enabled");
  if (granter && granter !== grantee) useGrant(ctx, { granter, grantee }, coins);
  const sourceText = granter || grantee;
  const source = granter ? ctx.addressBytes(granter) : payer;
  if (!getAccount(ctx, source))
    throw sdkErrors.unknownAddress(`fee payer address: ${sourceText} does not exist`);
  if (coins.length > 0) {
    validateCoins(coins);
    ctx.bank.send(ctx, source, FEE_COLLECTOR, coins);
  } else if (ctx.mode === "simulate") {
    fees.simulatePayment?.(ctx);
  }
  ctx.emit("tx", { fee: formatCoins(coins), fee_payer: sourceText });
}

function storePublicKey(
  ctx: Context,
  { address, publicKey, sequence, signature }: Signer,
  index: number,
): void {
  if (publicKey && ctx.mode !== "simulate" && !equalBytes(keyAddress(publicKey), address)) {
    throw sdkErrors.invalidPubKey(
      `pubKey does not match signer address ${ctx.addressText(address)} with signer index: ${index}`,
    );
  }
  const account = requireAccount(ctx, address);
  if (publicKey && !account.pubKey) {
    const pubKey = { typeUrl: PubKey.typeUrl, value: PubKey.encode({ key: publicKey }).finish() };
    setAccount(ctx, address, { ...account, pubKey });
  }
  ctx.emit("tx", { acc_seq: `${account.address}/${sequence}` });
  ctx.emit("tx", { signature: toBase64(signature) });
}

function verifySigner(ctx: Context, tx: Transaction, signer: Signer, registry: Registry): void {
  ctx.gas.consume(Number(AUTH_PARAMS.sigVerifyCostSecp256k1), "ante verify: secp256k1");
  const { pubKey, sequence, accountNumber } = requireAccount(ctx, signer.address);
  if (!pubKey && ctx.mode !== "simulate") throw sdkErrors.invalidPubKey("pubkey on account is not set");
  if (signer.sequence !== sequence) {
    throw sdkErrors.wrongSequence(`account sequence mismatch, expected ${sequence}, got ${signer.sequence}`);
  }
  if (!pubKey || ctx.mode === "simulate" || ctx.mode === "recheck") return;
  const message = signBytes(tx, signer, { chainId: ctx.chainId, accountNumber, registry });
  if (!verifySecp256k1(PubKey.decode(pubKey.value).key, message, signer.signature)) {
    const rest =
      signer.mode === SignMode.SIGN_MODE_DIRECT
        ? ` and chain-id (${ctx.chainId}): (unable to verify single signer signature)`
        : `, sequence (${sequence}) and chain-id (${ctx.chainId})`;
    throw sdkErrors.unauthorized(
      `signature verification failed; please verify account number (${accountNumber})${rest}`,
    );
  }
}
