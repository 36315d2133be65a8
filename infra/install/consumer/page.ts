import { vote } from "./vote.js";

const textContent = await vote(await (await fetch("/network.json")).text(), 2);
document.body.append(Object.assign(document.createElement("output"), { textContent }));
