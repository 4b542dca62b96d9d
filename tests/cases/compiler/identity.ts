// Whatever upstream decides by identity comes out as it does for plain string, in the origin checker too.
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type IsUnion<T, U = T> = T extends unknown ? ([U] extends [T] ? false : true) : never;
type Side = "left" | string;
type Edge = "top" | string;
type Box<T> = { item: T };
type Same = Equal<Side, string>;
type Arrays = IsUnion<Side[] | Edge[] | string[]>;
type Boxes = IsUnion<Box<Side> | Box<string>>;
type Maps = IsUnion<Record<Side, 1> | Record<string, 1>>;
type Ordered = number | Side | undefined;
type Met = (Side | undefined) & (Edge | undefined);
type Merged = (Side[] | Edge[])[number];
type Keyed = Equal<keyof { [key: Side]: 1 }, string | number>;
