import type { Network } from "@sealgate/sdk";

/** Named JSON values in one of the browser's storages, kept apart for each deployment. */
export interface Shelf {
  read<Value>(name: string, isValid: (value: Partial<Value>) => boolean): Value | undefined;
  write(name: string, value: unknown): void;
  remove(name: string): void;
  names(prefix: string): string[];
}

const FORMAT_VERSION = 1;

export function createShelf(network: Network, storage: () => Storage): Shelf {
  // Each run of the simulator is a new world at the same addresses; only its key tells them apart.
  const run = network.simulator ? `${network.gateway.encryptionKey.slice(0, 16)}/` : "";
  const folder = `sealgate/v${FORMAT_VERSION}/${network.secret.chainId}/${network.gateway.address}/${run}`;
  return {
    read: <Value>(name: string, isValid: (value: Partial<Value>) => boolean) =>
      attempt(() => {
        const value: Value | null = JSON.parse(storage().getItem(folder + name) ?? "null");
        return value !== null && isValid(value) ? value : undefined;
      }),
    write: (name, value) => attempt(() => storage().setItem(folder + name, JSON.stringify(value))),
    remove: (name) => attempt(() => storage().removeItem(folder + name)),
    names: (prefix) =>
      (attempt(() => Object.keys(storage())) ?? [])
        .filter((key) => key.startsWith(folder + prefix))
        .map((key) => key.slice(folder.length)),
  };
}

/** Storage may be switched off, full or damaged. The app then works on without it. */
function attempt<Value>(access: () => Value): Value | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
