export const PRICING = {
  first_price: { label: "First price", text: "The highest bidder pays their own bid." },
  second_price: {
    label: "Second price",
    text: "The highest bidder pays the second-highest bid, or the reserve.",
  },
} as const;
