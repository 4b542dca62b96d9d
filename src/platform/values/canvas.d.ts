// The colours of a canvas.
// @byMember
/// <reference path="generated/colors" />

/** @incomplete */
declare global {
    interface CanvasFillStrokeStyles { fillStyle: Color; strokeStyle: Color }
    interface CanvasShadowStyles { shadowColor: Color }
    interface CanvasGradient { addColorStop(offset: number, color: Color): void }
}
