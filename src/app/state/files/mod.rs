//! Files and samples, as they are read.

pub mod document;
pub mod image_kind;
pub mod samples;
pub mod shared;
pub mod window;

pub use document::{Document, OpenFile};
pub use image_kind::ImageKind;
pub use samples::Sample;
pub use shared::{Shared, WholeText};
pub use window::Line;
