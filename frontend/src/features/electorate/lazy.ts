// What pages show of an electorate, loaded only for one that has a list.
import dynamic from "next/dynamic";

export const ListStatus = dynamic(async () => (await import("./list-status.tsx")).ListStatus, { ssr: false });
export const MisstatedWarning = dynamic(async () => (await import("./list-status.tsx")).MisstatedWarning, {
  ssr: false,
});
