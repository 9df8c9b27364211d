//! The zoom on a canvas.

pub mod animation;
pub mod canvas;
pub mod gestures;
pub mod paint;
