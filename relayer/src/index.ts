export { relayerCommand } from "./cli/command.ts";
export { loadConfig, parseConfig } from "./config/load.ts";
export { renderConfig } from "./config/render.ts";
export type { Config, ConfigInput } from "./config/schema.ts";
export { type ChannelOptions, createChannel } from "./create-channel.ts";
export { ConfigError, RelayerError } from "./errors.ts";
export type { RunOptions } from "./log.ts";
export { prepareQueue } from "./queue/open.ts";
export { type Relayer, startRelayer } from "./start.ts";
