/// <reference path="generated/mediaTypes" />

type Accepted = "image/*" | "image/png" | "image/jpeg" | "application/pdf" | "video/*" | "audio/*" | ".pdf" | ".csv" | ".json" | BareMediaType;
