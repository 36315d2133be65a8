import type { ReactNode } from "react";

const STAGES = [
  {
    title: "You sign and seal",
    text: "Your wallet signs the ballot, and this page encrypts it to the gateway's key.",
  },
  {
    title: "Anyone can carry it",
    text: "It travels in an Osmosis transfer or with a sponsor. Neither can read or alter it.",
  },
  {
    title: "Only the result comes out",
    text: "The gateway counts it on Secret Network. Rough shares hide more than exact totals, and tellers keep node operators out.",
  },
];

export function HowItWorks(): ReactNode {
  return (
    <section className="stack how-it-works">
      <h2>How a ballot is protected</h2>
      <ol className="tiles">
        {STAGES.map(({ title, text }) => (
          <li key={title} className="stage">
            <h3>{title}</h3>
            <p className="small muted">{text}</p>
          </li>
        ))}
      </ol>
    </section>
  );
}
