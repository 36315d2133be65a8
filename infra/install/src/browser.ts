import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium } from "playwright-core";

const PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="/page.js"></script>';

/** Serves a script with its network file, and gives the text of the `output` element that it adds. */
export async function outputInBrowser(
  executablePath: string,
  script: string,
  network: object,
): Promise<string | null> {
  const files: Record<string, [string, string]> = {
    "/page.js": ["text/javascript", script],
    "/network.json": ["application/json", JSON.stringify(network)],
  };
  const server = createServer(({ url = "" }, response) => {
    const [type, body] = files[url] ?? ["text/html", PAGE];
    response.writeHead(200, { "content-type": type }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const crash = new Promise<never>((_resolve, reject) => page.on("pageerror", reject));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return await Promise.race([page.locator("output").textContent({ timeout: 180_000 }), crash]);
  } finally {
    await browser.close();
    server.close();
  }
}
