// A folder outside the checkout, where commands run as they would for someone who has only Node and git.
import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { type Process, ROOT, startProcess } from "../../e2e/support/command.ts";
import { checkoutFiles } from "./checkout.ts";

/** What `npm run` and Vitest add to the environment. A user's own npm settings stay. */
const INHERITED =
  /^(npm_(package|lifecycle)_|npm_config_(local_prefix|loglevel)$|INIT_CWD$|NODE_(PATH|ENV|OPTIONS)$|VITEST)/;

export class Sandbox {
  readonly #running = new Set<Process>();

  private constructor(readonly dir: string) {}

  static async create(): Promise<Sandbox> {
    return new Sandbox(await realpath(await mkdtemp(join(tmpdir(), "sealgate-install-"))));
  }

  start(cwd: string, command: string, ...args: string[]): Process {
    const started = startProcess(command, args, { cwd, env: this.#environment() });
    this.#running.add(started);
    return started;
  }

  /** Gives the standard output, or throws all that the command printed. */
  async run(cwd: string, command: string, ...args: string[]): Promise<string> {
    const { code, stdout, stderr } = await this.start(cwd, command, ...args).ended;
    if (code !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${code}:\n${stdout}${stderr}`);
    return stdout;
  }

  /** Commits a copy of the work tree to a new repository, and gives its folder. */
  async repository(): Promise<string> {
    const folder = join(this.dir, "repository");
    for (const file of checkoutFiles()) await cp(join(ROOT, file), join(folder, file));
    const settings = ["user.name=check", "user.email=check@localhost", "commit.gpgsign=false"];
    await this.run(folder, "git", "init", "--quiet", "--template=");
    await this.run(folder, "git", "add", "--all");
    const flags = settings.flatMap((setting) => ["-c", setting]);
    await this.run(folder, "git", ...flags, "commit", "--quiet", "--no-verify", "--message=The work tree");
    return folder;
  }

  /** Gives the tarball's path. */
  async pack(folder: string): Promise<string> {
    const output = await this.run(folder, "npm", "pack", "--pack-destination", this.dir);
    return join(this.dir, output.trim().split("\n").at(-1) ?? "");
  }

  /** A new, empty project with these installed. */
  async project(name: string, ...packages: string[]): Promise<string> {
    const folder = join(this.dir, name);
    await mkdir(folder);
    await writeFile(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    await this.run(folder, "npm", "install", ...packages);
    return folder;
  }

  async remove(): Promise<void> {
    await Promise.all([...this.#running].map((started) => started.stop()));
    await rm(this.dir, { recursive: true, force: true, maxRetries: 3 });
  }

  #environment(): Record<string, string | undefined> {
    const inherited = Object.keys(process.env).filter((name) => INHERITED.test(name));
    const path = (process.env.PATH ?? "")
      .split(delimiter)
      .filter((folder) => !folder.includes("node_modules"));
    return {
      ...Object.fromEntries(inherited.map((name) => [name, undefined])),
      PATH: path.join(delimiter),
      // Rust's own library and the dependencies take minutes to compile, and the checkout has them already.
      CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR || join(ROOT, "gateway-contract/target"),
      // As variables, these also reach the npm that prepares a git dependency.
      npm_config_prefer_offline: "true",
      npm_config_audit: "false",
      npm_config_fund: "false",
      // secretjs brings an optional native addon. Without Node's headers, which node-gyp would
      // otherwise download, its build fails as it does on a machine with no compiler.
      npm_config_nodedir: join(this.dir, "no-headers"),
    };
  }
}
