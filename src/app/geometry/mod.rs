//! The geometry of nested intervals: where each box is, to any depth. No browser types.
//!
//! Every string is a box, and its children tile it. The view runs from 0 at the top to 1 at the
//! bottom. Floating point could not place a box a thousand symbols deep within the whole, so we never
//! try: a [`Camera`] knows where one box near the view is, and the rest are found from that one.

pub mod camera;
pub mod extent;
pub mod flight;
pub mod layout;
pub mod size;
pub mod steering;
pub mod tree;

pub use camera::Camera;
pub use extent::Extent;
pub use flight::Crossing;
pub use layout::{Limits, Placed};
pub use size::Size;
pub use steering::{AutoSpeed, Motion, Pointer};
pub use tree::Tree;
