// In the true branch of a conditional type, every form of string is known to extend the tested type.
type Key = "id" | string;
type Name = "name" | string;
type Values<T> = Key extends keyof T ? T[Name] : never;
type Found = Values<Record<string, 1>>;
