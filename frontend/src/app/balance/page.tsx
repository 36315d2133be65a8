import type { Metadata } from "next";

export const metadata: Metadata = { title: "Balance" };
export { BalancePage as default } from "../../features/balance/balance-page.tsx";
