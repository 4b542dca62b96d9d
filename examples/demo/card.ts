interface Card {
    borderColor: "black" | "red" | string;
    headers: Record<"accept" | "content-type" | string, string>;
}

/** @suggest {"asc" | "desc"} order */
declare function list(order: string): Card[];

export const card: Card = {
    borderColor: "",
    headers: { "": "" },
};

list("");
