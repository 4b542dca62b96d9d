// What may hold a changed copy of a suggested value gets no hint. What holds the value itself does.
// @lib: es2022, dom
declare function rename(key: string): string;
export function press(event: KeyboardEvent, isLoose: boolean) {
    let lowered = event.key;
    lowered = lowered.toLowerCase();
    const again = lowered;
    if (again === "/*1*/enter") return;
    if ((isLoose ? event.key.toLowerCase() : event.key) === "/*2*/escape") return;
    let renamed = event.key;
    if (isLoose) renamed = rename(renamed);
    switch (renamed) { case "/*3*/Left": return; }
    const read = () => (isLoose ? event.key.toLowerCase() : event.key);
    if (read() === "/*4*/enter") return;
    let kept = event.key;
    if (isLoose) kept = "Tab";
    if (kept === "/*5*/enter") return;
}
//? 1 hint-lacks ["Did you mean"]
//? 2 hint-lacks ["Did you mean"]
//? 3 hint-lacks ["deprecated"]
//? 4 hint-lacks ["Did you mean"]
//? 5 hint ["Enter"]
