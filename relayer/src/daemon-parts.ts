// What the workspace's other daemon, the clerk, shares with this one. The published package does not offer it.
export { messageOf } from "./errors.ts";
export { HttpError, type HttpRoute, readBody, serve } from "./http/server.ts";
export { LOG_LEVELS, loggerFor } from "./log.ts";
export { lockFolder } from "./queue/folder-lock.ts";
export { RateLimit } from "./sponsor/rate-limit.ts";
export { deferred, Mutex, pause, within } from "./wait.ts";
