//! The zoom on a canvas.

pub mod animation;
pub mod canvas;
mod canvas_pen;
pub mod gestures;
pub mod paint;
