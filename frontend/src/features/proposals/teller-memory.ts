// What this browser has signed as a teller. Unlike the app's other storage, it may not fail in silence.
import type { TellerMemory } from "@sealgate/sdk";

const DATABASE = "sealgate-teller";
const VERSION = 1;
const STORE = "signed";

export const tellerMemory: TellerMemory = {
  async keepFirst(key, value) {
    try {
      const database = await openDatabase();
      return await keepFirst(database, key, value).finally(() => database.close());
    } catch (cause) {
      const advice = "Allow this site to store data, or sign with the command line";
      throw new Error(`This browser cannot record what you sign, so nothing was signed. ${advice}`, {
        cause,
      });
    }
  },
};

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, VERSION);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** One transaction, so two tabs take turns, and one that completes only once it is on disk. */
function keepFirst(database: IDBDatabase, key: string, value: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(STORE, "readwrite", { durability: "strict" });
    const store = transaction.objectStore(STORE);
    const earlier = store.get(key);
    earlier.onsuccess = () => earlier.result ?? store.add(value, key);
    transaction.oncomplete = () => resolve(String(earlier.result ?? value));
    transaction.onabort = () => reject(transaction.error);
  });
}
