// An enum must stand beside the alias and fit it. Its deprecated members are struck through.
declare namespace Sdk {
    enum KnownTier {
        /** @deprecated */
        Cold = "cold",
        Hot = "hot",
    }
    type Tier = string;
    enum KnownPort { Web = 80 }
    type Port = number;
    enum KnownCode { Ok = 200 }
    type Code = string;
    type Other = string;
}
declare enum KnownOther { Far = "far" }
const tier: Sdk.Tier = "co/*1*/ld", code: Sdk.Code = "/*2*/", other: Sdk.Other = "/*3*/";
declare const /*4*/port: Sdk.Port;
//? 1 offers-in-order ["hot", "cold"]
//? 1 hint ["deprecated"]
//? 2 offers []
//? 3 offers []
//? 4 hover ["KnownPort"]
