export { type Clerk, type ClerkOptions, startClerk } from "./start.ts";
