pub mod document;
pub mod open;
pub mod samples;
pub mod shared;
pub mod window;

pub use document::{Document, Opening};
pub use open::{FileAction, Files};
pub use samples::Sample;
pub use shared::Shared;
pub use window::Line;
