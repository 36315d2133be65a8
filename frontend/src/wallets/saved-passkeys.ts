import type { Shelf } from "../state/shelf.ts";
import type { SavedPasskey } from "./types.ts";

const FOLDER = "passkey/";

export function savedPasskeys(shelf: Shelf): SavedPasskey[] {
  return shelf
    .names(FOLDER)
    .sort()
    .flatMap(
      (name) => shelf.read<SavedPasskey>(name, (saved) => Boolean(saved.name && saved.passkey?.id)) ?? [],
    );
}

export function savePasskey(shelf: Shelf, saved: SavedPasskey): void {
  shelf.write(FOLDER + saved.passkey.id, saved);
}

export function forgetPasskey(shelf: Shelf, saved: SavedPasskey): void {
  shelf.remove(FOLDER + saved.passkey.id);
}
