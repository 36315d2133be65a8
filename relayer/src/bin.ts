#!/usr/bin/env node
import { relayerCommand } from "./cli/command.ts";

await relayerCommand().name("sealgate-relayer").parseAsync();
