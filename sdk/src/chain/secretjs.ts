// Only `loadSecretjs` imports this: secretjs's entry point is close to a megabyte in a browser.
export {
  MsgExecuteContract,
  MsgInstantiateContract,
  MsgMigrateContract,
  MsgStoreCode,
  SecretNetworkClient,
} from "secretjs";
