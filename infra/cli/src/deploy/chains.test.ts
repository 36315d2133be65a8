import { parseAmount } from "@sealgate/sdk";
import { expect, it } from "vitest";
import mainnet from "../../presets/mainnet.json" with { type: "json" };
import { loadChains } from "./chains.ts";

// The hashes are the chain registry's own, so a slip in a trace shows.
it.each([
  ["USDC", "498A0751C798A0D9A389AA3691123DADA57DAA4FE165D5C75894505B876BA6E4", 6],
  ["USDC.axl", "D189335C6E4A68B513C10AB227BF1C1D38C746766278BA3EEB4FB14124F1D858", 6],
  ["ATOM", "27394FB092D2ECCD56123C74F36E4C1F926001CEADA9CA97EA622B25F41E5EB2", 6],
  ["TIA", "D79E7D83AB399BFFF93433E54FAA480C191248FC556924A2A8351AE2638B3877", 6],
  ["SCRT", "0954E1C28EB7AF5B72D24F3BC2B47BBB2FDF91BDDFD57B74B99E133AED40972A", 6],
  ["INJ", "64BA6E31FE887D66C6F8F31C7B1A80C7CA179239677B4088BB55F5EA07DBE273", 18],
  ["AKT", "1480B8FD20AD5FCAE81EA87584D269547DD4D436843C1D20F15E00EB64743EF4", 6],
  ["stOSMO", "D176154B0C63D1F9C6DCFB4F70349EBF2E2B5A87A05902F57A6AE92B863E9AEC", 6],
  ["stATOM", "C140AFD542AE77BD7DCC83F13FDD8C5E5BB8C4929785E6EC2F4C636F98F17901", 6],
])("mainnet's %s is Osmosis's ibc/%s", (symbol, hash, decimals) => {
  expect(parseAmount(`1 ${symbol}`, mainnet)).toEqual(
    parseAmount(`${10n ** BigInt(decimals)} ibc/${hash}`, mainnet),
  );
});

it("a preset's tokens go with its chains", async () => {
  const url = "http://127.0.0.1:1";
  const endpoints = { sourceRpc: url, sourceRest: url, secretRpc: url, secretRest: url };
  expect((await loadChains({ chains: "mainnet", ...endpoints })).tokens).toEqual(mainnet.tokens);
});
