// The literals that a pattern does not absorb keep their place in the list and in hover.
type Topic = "start" | "user.add" | "stop" | `user.${string}`;
declare const top/*2*/ic: Topic;
topic === "/*1*/";
//? 1 offers-in-order ["start", "user.add", "stop"]
//? 2 hover ["`\"start\"`, `\"user.add\"`, `\"stop\"`"]
