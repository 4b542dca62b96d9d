// WebCrypto. An algorithm that needs parameters is offered as an object's `name` alone.

type Hash = "SHA-256" | "SHA-384" | "SHA-512" | "SHA-1" | string;
type Aes = "AES-GCM" | "AES-CBC" | "AES-CTR" | string;
type Curve = "P-256" | "P-384" | "P-521" | string;
type WithHash = "HMAC" | "RSA-OAEP" | "RSA-PSS" | "RSASSA-PKCS1-v1_5" | string;
type PlainSignature = "HMAC" | "RSASSA-PKCS1-v1_5" | "Ed25519" | string;
type PlainImport = Aes | "PBKDF2" | "HKDF" | "AES-KW" | "Ed25519" | "X25519";

type Digest = Hash | { name: Hash };
type Cipher = "RSA-OAEP" | { name: Aes | "RSA-OAEP" } | string;
type Wrapping = "AES-KW" | Cipher | { name: "AES-KW" | string };
type Signature = PlainSignature | { name: PlainSignature | "ECDSA" | "RSA-PSS"; hash: Digest };
type Derivation = { name: "PBKDF2" | "HKDF" | "ECDH" | "X25519" | string; hash: Digest };
type Derived = { name: Aes | "HMAC" | "AES-KW"; hash: Digest };
type Import = PlainImport | { name: "HMAC" | PlainImport | WithHash | "ECDSA" | "ECDH"; hash: Digest; namedCurve: Curve };

type Generation =
    | "Ed25519" | "X25519" | string
    | { name: Aes | WithHash | "ECDSA" | "ECDH" | "Ed25519" | "X25519" | "AES-KW"; hash: Digest; namedCurve: Curve };

interface Methods {
    digest(algorithm: Digest): void;
    encrypt(algorithm: Cipher): void;
    decrypt(algorithm: Cipher): void;
    sign(algorithm: Signature): void;
    verify(algorithm: Signature): void;
    generateKey(algorithm: Generation): void;
    importKey(format: unknown, data: unknown, algorithm: Import): void;
    deriveBits(algorithm: Derivation): void;
    deriveKey(algorithm: Derivation, base: unknown, derived: Derived): void;
    wrapKey(format: unknown, key: unknown, wrapping: unknown, algorithm: Wrapping): void;
    unwrapKey(format: unknown, key: unknown, unwrapping: unknown, algorithm: Wrapping, unwrapped: Import): void;
}

/** Chrome has no keys of 192 bits. */
interface AesKey { length: 256 | 128 | number }

/** @incomplete */
declare global {
    interface SubtleCrypto extends Methods {}
    interface AesKeyGenParams extends AesKey {}
    interface AesDerivedKeyParams extends AesKey {}
}

/** @incomplete */
declare module "node:crypto" {
    namespace webcrypto {
        interface SubtleCrypto extends Methods {}
        interface AesKeyGenParams extends AesKey {}
        interface AesDerivedKeyParams extends AesKey {}
    }
}
