// @types: vite/client
import.meta.env.MODE === "/*1*/";
//? 1 includes ["development"]
import.meta.env./*2*/;
//? 2 includes ["VITE_API", "MODE"]
// @filename: /.env.sample
export VITE_API="secret"
