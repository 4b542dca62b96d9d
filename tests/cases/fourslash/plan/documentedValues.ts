// A value has its docs however it is spelled, and so has each value of a documented alias.
type Old = "ftp" | "gopher";
type Mask = /** Only the owner. */ | 0o700 | /** @deprecated */ 0xfff | number;
type Scheme = "https" | /** @deprecated Not secure. */ Old | string;
const masks: Mask[] = [0o7/*1*/00, 0xf/*2*/ff];
const scheme: Scheme = "go/*3*/pher";
//? 1 hover ["Only the owner."]
//? 2 hint ["deprecated"]
//? 3 hover ["Not secure."]
//? 3 hint ["deprecated"]
