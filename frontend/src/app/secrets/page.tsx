import type { Metadata } from "next";

export const metadata: Metadata = { title: "Secrets" };
export { SecretsPage as default } from "../../features/secrets/secrets-page.tsx";
