// No hint for a value that is plainly meant, nor for a key, nor from another union's literals.
declare function region(name: "eu-west-1" | string): void;
declare function color(value: "#eee" | "red" | "light" | string): void;
declare function header(name: "content-type" | "accept" | string): void;
declare function method(name: "POST" | string): void;
declare function read(what: "record" | string): void;
declare function read(what: "recode" | "recrod" | string, raw?: boolean): void;
declare function plain(text: string): void;
region("eu-/*1*/west-9");
color("#e/*2*/ef");
color("re/*3*/x");
color("ri/*4*/ght");
header("Content-/*5*/Type");
header("Acc/*6*/ept");
method("po/*7*/st");
read("rec/*8*/rod");
plain("lig/*9*/th");
const sent: Record<"content-type" | string, string> = { "content-/*10*/tpye": "" };
//? 1 hint-lacks ["Did you mean"]
//? 2 hint-lacks ["Did you mean"]
//? 3 hint-lacks ["Did you mean"]
//? 4 hint-lacks ["Did you mean"]
//? 5 hint-lacks ["Did you mean"]
//? 6 hint-lacks ["Did you mean"]
//? 7 hint-lacks ["Did you mean"]
//? 8 hint-lacks ["Did you mean"]
//? 9 hint-lacks ["Did you mean"]
//? 10 hint-lacks ["Did you mean"]
