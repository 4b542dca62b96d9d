// The media types of files, images and the clipboard.
/// <reference path="generated/mediaTypes" />

type ImageType = "image/png" | "image/jpeg" | "image/webp" | string;
type DraggedType = "text/plain" | "text/html" | "text/uri-list" | string;
type ClipboardType = "text/plain" | "text/html" | "image/png" | string;

/** @incomplete */
declare global {
    interface BlobPropertyBag { type: BareMediaType }
    interface Blob { type: BareMediaType }
    interface HTMLCanvasElement {
        toDataURL(type: ImageType): void;
        toBlob(callback: unknown, type: ImageType): void;
    }
    interface ImageEncodeOptions { type: ImageType }
    interface DataTransfer {
        getData(format: DraggedType): void;
        setData(format: DraggedType): void;
        clearData(format: DraggedType): void;
        types: (DraggedType | "Files")[];
    }
    interface DataTransferItem { kind: "file" | "string" | string; type: BareMediaType }
    interface ClipboardItem { getType(type: ClipboardType): void; types: ClipboardType[] }
    var ClipboardItem: {
        new (items: Record<ClipboardType, unknown>): void;
        supports(type: ClipboardType): void;
    };
}
