// Pointer, mouse and input events, media queries, and the codes that close a `WebSocket`.
// @byMember
/// <reference path="shared/media.d.ts" />

type PointerType = "mouse" | "touch" | "pen" | string;

type Button =
    /** Main button */
    | 0
    /** Middle button */
    | 1
    /** Secondary button */
    | 2
    /** Back button */
    | 3
    /** Forward button */
    | 4
    | number;

type InputKind =
    | "insertText" | "deleteContentBackward" | "deleteContentForward" | "insertParagraph" | "insertLineBreak"
    | "insertFromPaste" | "insertCompositionText" | "historyUndo" | "historyRedo" | "insertReplacementText"
    | "insertFromDrop" | "insertFromYank" | "insertTranspose" | "insertLink" | "insertOrderedList" | "insertUnorderedList"
    | "insertHorizontalRule" | "deleteByCut" | "deleteByDrag" | "deleteContent" | "deleteWordBackward"
    | "deleteWordForward" | "deleteSoftLineBackward" | "deleteSoftLineForward" | "deleteHardLineBackward"
    | "deleteHardLineForward" | "formatBold" | "formatItalic" | "formatUnderline" | "formatStrikeThrough" | "formatIndent"
    | "formatOutdent" | "formatRemove" | string;

/** A script may send only this one, or a code of its own from 3000 to 4999. */
type SentCloseCode = /** Normal closure */ 1000 | number;

type CloseCode =
    | SentCloseCode
    /** Abnormal closure */
    | 1006
    /** Going away */
    | 1001
    /** Protocol error */
    | 1002
    /** Unsupported data */
    | 1003
    /** No status received */
    | 1005
    /** Invalid payload */
    | 1007
    /** Policy violation */
    | 1008
    /** Message too big */
    | 1009
    /** Internal error */
    | 1011
    /** Service restart */
    | 1012
    /** Try again later */
    | 1013
    /** Bad gateway */
    | 1014
    /** TLS handshake failed */
    | 1015;

/** @incomplete */
declare global {
    interface PointerEvent { pointerType: PointerType }
    interface PointerEventInit { pointerType: PointerType }
    interface MouseEvent { button: Button }
    interface MouseEventInit { button: Button }
    interface InputEvent { inputType: InputKind }
    interface InputEventInit { inputType: InputKind }
    interface CloseEvent { code: CloseCode }
    interface WebSocket { close(code: SentCloseCode): void }
    interface Window { matchMedia(query: MediaQuery): void }
    function matchMedia(query: MediaQuery): void;
}

/** @incomplete */
declare module "react" {
    interface MouseEvent { button: Button }
}
